import { pairs } from 'd3-array';
import { countWhere } from '../counting';
import type { Payment } from '../merchants/payment';
import type { Frequency } from './merchant';
import { onceEvery, periodInDays } from './rhythm';

/** The usual billing periods, each with the days by which a payment may be early or late. */
const PERIODS: [Frequency, number][] = [
  [onceEvery(1, 'week'), 1],
  [onceEvery(2, 'week'), 2],
  [onceEvery(3, 'week'), 2],
  [onceEvery(1, 'month'), 4.9],
  [onceEvery(6, 'week'), 3],
  [onceEvery(2, 'month'), 5],
  [onceEvery(3, 'month'), 7],
  [onceEvery(6, 'month'), 8],
  [onceEvery(1, 'year'), 14],
];

/** The period at which payments in date order repeat, if most of their gaps agree on one. */
export function billingPeriod(payments: Payment[]): Frequency | undefined {
  const gaps = pairs(payments, (a, b) => b.day - a.day);
  if (!gaps.length || countWhere(gaps, (gap) => gap < 6) * 2 > gaps.length) return undefined;
  // Thirteen payments a year look much like twelve, but never wait for the end of a long month.
  const isFourWeekly =
    gaps.length > 1 &&
    gaps.every((gap) => Math.abs(gap - 28) < 2) &&
    countWhere(gaps, (gap) => gap === 28) * 2 > gaps.length;
  if (isFourWeekly) return onceEvery(4, 'week');
  const meanGap = ((payments.at(-1)?.day ?? 0) - (payments[0]?.day ?? 0)) / gaps.length;
  return PERIODS.find(([frequency, slack]) => {
    const length = periodInDays(frequency);
    const agreeing = countWhere(gaps, (gap) => Math.abs(gap - length) <= slack);
    // Short periods come about by chance, and extra or missed visits would make the rate wrong.
    return frequency.per === 'week'
      ? gaps.length > 1 && agreeing >= gaps.length * 0.75 && Math.abs(meanGap / length - 1) < 0.15
      : agreeing >= gaps.length * 0.65 && (gaps.length > 1 || frequency.every !== 2);
  })?.[0];
}

/** Whether the price stays the same from one payment to the next, but for the odd change. */
export function hasSetPrice(payments: Payment[]): boolean {
  const changes = countWhere(pairs(payments), ([a, b]) => a.amount !== b.amount);
  const prices = new Set(payments.map(({ amount }) => amount)).size;
  return changes < prices + 1 && changes * 2 < payments.length;
}

/** Whether no price is further than a share from the one before it. */
export function pricesWithin(share: number, payments: Payment[]): boolean {
  return pairs(payments).every(([a, b]) => Math.abs(b.amount / a.amount - 1) <= share);
}
