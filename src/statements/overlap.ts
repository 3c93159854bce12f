import type { Guesses } from './guesses';
import { count, distinct, groupBy, ranked } from './lists';
import type { Export, Payment } from './payment';

/** One layout may give the day of purchase and another the day of posting. */
const LAGS = [0, 1, -1, 2, -2, 3, -3, 4, -4];

/** Pairs payments one to one, so that two real coffees on a day need two twins. */
function twins(
  later: Payment[],
  earlier: Payment[],
  keyOf: (payment: Payment) => unknown,
  lag: number,
): Payment[] {
  const waiting = groupBy(earlier.toReversed(), keyOf);
  return later.filter((payment) => {
    const queue = waiting.get(keyOf(payment)) ?? [];
    const next = (): number => queue.at(-1)?.day ?? Infinity;
    while (next() < payment.day + Math.min(lag, 0)) queue.pop();
    return next() <= payment.day + Math.max(lag, 0) && queue.pop();
  });
}

/** Two exports of one account agree on most of their shared days; two accounts only by chance. */
function compare(later: Export, earlier: Export): { repeats: Payment[]; sameAccount: boolean } {
  const isShared = ({ day }: Payment): boolean =>
    [later.span, earlier.span].every((span) => span && day >= span[0] && day <= span[1]);
  const shared = Math.min(count(later.payments, isShared), count(earlier.payments, isShared));
  if (!shared) return { repeats: [], sameAccount: false };

  const [ours = [], theirs = []] = [later, earlier].map(({ payments }) =>
    ranked(payments, ({ day }) => -day),
  );
  const exact = twins(ours, theirs, ({ amount, merchant }) => `${amount} ${merchant?.key}`, 0);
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
export function settleOverlap(file: Export, earlier: Export[], guesses: Guesses): Set<Payment> {
  const alike = earlier
    .map((other) => compare(file, other))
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
  const sources = overlapping.length ? overlapping : alike;
  return new Set(isOnce ? sources.flatMap(({ repeats }) => repeats) : []);
}
