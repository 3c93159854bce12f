import { max, sum } from 'd3-array';
import type { Money } from '../../domain/plan/plan';
import { countWhere } from '../common/counting';
import type { Payment } from '../merchants/payment';
import type { Merchant } from './merchant';

/** Money in from a merchant longer than this after a purchase is something else, such as pay. */
const REFUND_DAYS = 120;
/** A refund is looked for among this many of the purchases before it. */
const REFUND_REACH = 200;

/** Takes out each purchase that was refunded in full, and totals the refunds that match none. */
export function afterRefunds(history: Payment[]): {
  kept: Payment[];
  refunded: Money;
  partRefunds: Money;
} {
  if (history.every(({ amount }) => amount > 0))
    return { kept: history, refunded: 0, partRefunds: 0 };
  const kept: Payment[] = [];
  let [refunded, partRefunds] = [0, 0];
  for (const payment of history) {
    if (payment.amount > 0) {
      kept.push(payment);
      continue;
    }
    const back = -payment.amount;
    const recent = kept.slice(-REFUND_REACH).filter(({ day }) => payment.day - day <= REFUND_DAYS);
    const whole = recent.findLast(({ amount }) => amount === back);
    if (whole) kept.splice(kept.lastIndexOf(whole), 1);
    else if (recent.some(({ amount }) => amount > back)) partRefunds += back;
    else continue;
    refunded += back;
  }
  return { kept, refunded, partRefunds };
}

/** Leaves out the rare payment that is far above all the others, such as coffee for the office. */
export function withoutOneOffs(payments: Payment[]): Payment[] {
  if (payments.length < 5) return payments;
  const dearest = max(payments, ({ amount }) => amount) ?? 0;
  if (countWhere(payments, ({ amount }) => amount * 5 < dearest) * 2 < payments.length)
    return payments;
  const amounts = Float64Array.from(payments, ({ amount }) => amount)
    .sort()
    .reverse();
  const middle = amounts[amounts.length >> 1] ?? 0;
  for (let count = Math.ceil(payments.length / 30); count > 0; count--) {
    const [least = 0, next = 0] = [amounts[count - 1], amounts[count]];
    if (least > middle * 5 && least > next * 2.5) {
      return payments.filter(({ amount }) => amount < least);
    }
  }
  return payments;
}

/** Where the price stepped from one steady level to another, the step. */
export function latestStep(payments: Payment[], isBilled: boolean): Merchant['rise'] {
  const price = payments.at(-1)?.amount;
  const at = payments.findLastIndex(({ amount }) => amount !== price) + 1;
  const [from, first] = [payments[at - 1]?.amount, payments[at]];
  if (!from || !first) return null;
  if (!isBilled && payments.length - at < 3) return null;
  const earlier = payments.slice(0, at);
  const run = at - 1 - earlier.findLastIndex(({ amount }) => amount !== from);
  const wasPaidBefore = countWhere(earlier, ({ amount }) => amount === price) > 0;
  // A price in another currency wobbles a little each time.
  const isStep = isBilled
    ? run > 1 || at === 1 || Math.abs(first.amount / from - 1) > 0.05
    : run > 2 && run * 2 >= at;
  return isStep && !wasPaidBefore ? { from, day: first.day } : null;
}

export const totalOf = (payments: Payment[]): Money => sum(payments, ({ amount }) => amount);
