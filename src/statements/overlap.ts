import { group } from 'd3-array';
import type { Guesses } from './guesses';
import { countWhere, distinct } from './counting';
import { ranked } from './ranking';
import { fold } from './fold';
import type { Statement, Transaction } from './transaction';

/** One layout may give the day of purchase and another the day of posting. */
const LAGS = [0, 1, -1, 2, -2, 3, -3, 4, -4];

/** Pairs payments one to one, so that two real coffees on a day need two twins. */
function twins(
  later: Transaction[],
  earlier: Transaction[],
  keyOf: (payment: Transaction) => unknown,
  lag: number,
): Transaction[] {
  const waiting = group(earlier.toReversed(), keyOf);
  return later.filter((payment) => {
    const queue = waiting.get(keyOf(payment)) ?? [];
    const next = (): number => queue.at(-1)?.day ?? Infinity;
    while (next() < payment.day + Math.min(lag, 0)) queue.pop();
    return next() <= payment.day + Math.max(lag, 0) && queue.pop();
  });
}

/** Two exports of one account agree on most of their shared days; two accounts only by chance. */
function compare(
  later: Statement,
  earlier: Statement,
): { repeats: Transaction[]; sameAccount: boolean } {
  const isShared = ({ day }: Transaction): boolean =>
    [later.period, earlier.period].every(([from, to]) => day >= from && day <= to);
  const shared = Math.min(
    countWhere(later.transactions, isShared),
    countWhere(earlier.transactions, isShared),
  );
  if (!shared) return { repeats: [], sameAccount: false };

  const [ours = [], theirs = []] = [later, earlier].map(({ transactions }) =>
    ranked(transactions, ({ day }) => -day),
  );
  const exact = twins(
    ours,
    theirs,
    ({ amount, payee }) => `${amount} ${fold(payee).replace(/\P{L}/gu, '').slice(0, 10)}`,
    0,
  );
  let repeats = exact;
  for (const lag of LAGS) {
    if (repeats.length === shared || (lag && repeats.length > shared * 0.9)) break;
    // Amounts alone are evidence only when many different ones agree.
    const loose = twins(ours, theirs, ({ amount }) => amount, lag);
    const isTelling = distinct(loose.map(({ amount }) => amount)).length > 4;
    if (isTelling && loose.length > Math.max(repeats.length, shared * 0.8)) repeats = loose;
  }
  return { repeats, sameAccount: repeats.length > shared / 2 };
}

/** The payments of a file that an earlier file has already counted. */
export function settleOverlap(
  file: Statement,
  earlier: Statement[],
  guesses: Guesses,
): Set<Transaction> {
  const alike = earlier
    .map((other) => ({ ...compare(file, other), account: other.account }))
    .filter(({ repeats }) => repeats.length);
  const overlapping = alike.filter(({ sameAccount }) => sameAccount);
  const isOnce =
    alike.length > 0 &&
    guesses.settle(
      'overlap',
      'Payments also in another file',
      overlapping.length ? 'once' : 'all',
      [
        ['once', 'Same account: count once'],
        ['all', 'Another account: count all'],
      ],
    ) === 'once';
  if (isOnce) file.account = alike[0]?.account ?? file.account;
  const sources = overlapping.length ? overlapping : alike;
  return new Set(isOnce ? sources.flatMap(({ repeats }) => repeats) : []);
}
