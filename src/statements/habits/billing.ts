import { pairs, sum } from 'd3-array';
import { countWhere } from '../common/counting';
import type { Payment } from '../merchants/payment';
import type { Frequency } from './merchant';
import { onceEvery, periodInDays } from './rhythm';

interface Period {
  frequency: Frequency;
  length: number;
  /** The days by which a payment may be early or late. */
  slack: number;
}

function period(every: number, per: Frequency['per'], slack: number): Period {
  const frequency = onceEvery(every, per);
  return { frequency, length: periodInDays(frequency), slack };
}

const PERIODS = [
  period(1, 'week', 1),
  period(2, 'week', 2),
  period(3, 'week', 2),
  period(1, 'month', 4.9),
  period(6, 'week', 3),
  period(2, 'month', 5),
  period(3, 'month', 7),
  period(6, 'month', 8),
  period(1, 'year', 14),
];

/** The period at which payments in date order repeat, if most of their gaps agree on one. */
export function billingPeriod(payments: Payment[]): Frequency | undefined {
  const gaps = pairs(payments, (a, b) => b.day - a.day);
  // Where most gaps agree, the middle one is among them.
  const middle = Int32Array.from(gaps).sort()[gaps.length >> 1] ?? 0;
  const match = PERIODS.find(({ length, slack }) => Math.abs(middle - length) <= slack);
  if (!match) return undefined;
  // Thirteen payments a year look much like twelve, but never wait for the end of a long month.
  const isFourWeekly =
    gaps.length > 1 &&
    gaps.every((gap) => Math.abs(gap - 28) < 2) &&
    countWhere(gaps, (gap) => gap === 28) * 2 > gaps.length;
  if (isFourWeekly) return onceEvery(4, 'week');

  const { frequency, length, slack } = match;
  const share = countWhere(gaps, (gap) => Math.abs(gap - length) <= slack) / gaps.length;
  // Short periods come about by chance, and extra or missed visits would make the rate wrong.
  const isRegular =
    frequency.per === 'week'
      ? gaps.length > 1 && share >= 0.75 && Math.abs(sum(gaps) / gaps.length / length - 1) < 0.15
      : share >= 0.65 && (gaps.length > 1 || frequency.every !== 2);
  return isRegular ? frequency : undefined;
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
