import { group } from 'd3-array';
import { countWhere, distinct } from './common/counting';
import { nameWords } from './fields/bank-words';
import type { Guesses } from './common/guesses';
import type { AccountReading } from './common/reading';
import { remembering } from './common/remembering';
import type { Statement, Transaction } from './common/transaction';

/** An account as one file has it, including the transactions that another file repeats. */
export type Export = Statement & AccountReading;

/** One layout may give the day of purchase and another the day of posting. */
const LAGS = [0, 1, -1, 2, -2, 3, -3, 4, -4];

/** Pairs transactions one to one, so that two real coffees on a day need two twins. */
function twins(
  later: Transaction[],
  earlier: Transaction[],
  keyOf: (transaction: Transaction) => unknown,
  lag: number,
): Transaction[] {
  const waiting = group(earlier.toReversed(), keyOf);
  return later.filter((transaction) => {
    const queue = waiting.get(keyOf(transaction)) ?? [];
    const next = (): number => queue.at(-1)?.day ?? Infinity;
    while (next() < transaction.day + Math.min(lag, 0)) queue.pop();
    return next() <= transaction.day + Math.max(lag, 0) && queue.pop();
  });
}

/** Whether two account numbers are one. Undefined if either is missing, or they are written unalike. */
function numbersAgree({ number: ours }: Export, { number: theirs }: Export): boolean | undefined {
  if (!ours || !theirs || !/\d{4}/.test(ours)) return undefined;
  const shapeOf = (number: string): string => number.replace(/\d/g, '0');
  return shapeOf(ours) === shapeOf(theirs) ? ours === theirs : undefined;
}

/** Two exports of one account agree on most of their shared days; two accounts only by chance. */
function compare(later: Export, earlier: Export): { repeats: Transaction[]; isSame: boolean } {
  const byNumber = numbersAgree(later, earlier);
  const isShared = ({ day }: Transaction): boolean =>
    [later.period, earlier.period].every(([from, to]) => day >= from && day <= to);
  const shared = Math.min(
    ...[later, earlier].map(({ transactions }) => countWhere(transactions, isShared)),
  );
  if (!shared) return { repeats: [], isSame: !!byNumber };

  const [ours = [], theirs = []] = [later, earlier].map(({ transactions }) =>
    transactions.toSorted((a, b) => a.day - b.day),
  );
  // Layouts cut a name at different lengths, so only its start is compared.
  const nameIn = remembering((payee: string) => nameWords(payee).join('').slice(0, 10));
  let repeats = twins(ours, theirs, ({ amount, payee }) => `${amount} ${nameIn(payee)}`, 0);
  for (const lag of LAGS) {
    if (repeats.length === shared || (lag && repeats.length > shared * 0.9)) break;
    // Amounts alone are evidence only when many different ones agree, or the account is the same.
    const loose = twins(ours, theirs, ({ amount }) => amount, lag);
    const isTelling = distinct(loose.map(({ amount }) => amount)).length > 4 || (byNumber && !lag);
    if (isTelling && loose.length > Math.max(repeats.length, shared * 0.8)) repeats = loose;
  }
  return { repeats, isSame: byNumber ?? repeats.length > shared / 2 };
}

/**
 * The transactions of a file's accounts that an earlier file has already counted. An account that
 * is found in an earlier file takes the name that it has there.
 */
export function settleOverlap(
  accounts: Export[],
  earlier: Export[],
  guesses: Guesses,
): Set<Transaction> {
  const all = accounts.flatMap((ours) =>
    earlier.map((theirs) => ({ ours, theirs, ...compare(ours, theirs) })),
  );
  const alike = all.filter(({ repeats }) => repeats.length);
  const overlapping = alike.filter(({ isSame }) => isSame);
  const isOnce =
    alike.length > 0 &&
    guesses.settle('overlap', { code: 'overlap' }, overlapping.length ? 'once' : 'all', [
      ['once', { code: 'countOnce' }],
      ['all', { code: 'countAll' }],
    ]) === 'once';
  const sources = !isOnce ? [] : overlapping.length ? overlapping : alike;
  const following = all.filter(({ isSame, repeats }) => isSame && !repeats.length);
  for (const { ours, theirs } of [...following, ...sources]) ours.account = theirs.account;
  return new Set(sources.flatMap(({ repeats }) => repeats));
}
