import { group } from 'd3-array';
import type { Money } from '../../domain/plan/plan';
import type { Payment } from '../merchants/payment';
import { billingPeriod } from './billing';
import { periodInDays } from './rhythm';

/** A payee with more payments than this is a shop, and not a few subscriptions. */
const MOST_PAYMENTS = 300;
/** With no earlier bills to go by, a subscription's new price is within this many times its last. */
const LARGEST_CHANGE = 1.6;

const isNear = (one: Money, other: Money): boolean =>
  one < other * LARGEST_CHANGE && other < one * LARGEST_CHANGE;

/** Whether a run of payments at one price takes over where another left off. */
function continues(earlier: Payment[], later: Payment[]): boolean {
  const [last, first] = [earlier.at(-1) as Payment, later[0] as Payment];
  if (first.day <= last.day) return false;
  const period = billingPeriod(earlier) ?? billingPeriod(later);
  const length = period ? periodInDays(period) : 30.4;
  return Math.abs(first.day - last.day - length) < 5;
}

/**
 * The subscriptions among one payee's payments in date order, each on its own day at its own price.
 * Empty unless there are several things to tell apart.
 */
export function separateSeries(payments: Payment[], sellsSubscriptions: boolean): Payment[][] {
  if (payments.length < 4 || payments.length > MOST_PAYMENTS) return [];
  const byPrice = group(payments, ({ amount }) => amount);
  if (!sellsSubscriptions && byPrice.size * 2 > payments.length) return [];
  const runs: Payment[][] = [];
  for (const run of byPrice.values()) {
    const earlier = runs.find((other) => continues(other, run));
    if (earlier) earlier.push(...run);
    else runs.push(run);
  }
  const series = runs.filter((run) => {
    const period = run.length > (sellsSubscriptions ? 1 : 2) && billingPeriod(run);
    const isSteady = new Set(run.map(({ amount }) => amount)).size < run.length;
    return period && isSteady && periodInDays(period) > 27;
  });
  const others = payments.length - series.flat().length;
  const isSeveral = sellsSubscriptions
    ? series.length > 1 || others > 2
    : series.length > 1 && others * 5 < payments.length;
  return isSeveral ? series : [];
}

/** The payments of a subscription that is remembered by its price, also once that has changed. */
export function seriesAt(price: Money, payments: Payment[], otherPrices: Money[]): Payment[] {
  const series = payments.filter(({ amount }) => Math.abs(amount) === price);
  const distance = (from: Money, { amount }: Payment): number => Math.abs(Math.log(amount / from));
  for (const payment of payments.slice(-MOST_PAYMENTS)) {
    const isClosest =
      payment.amount !== price &&
      isNear(price, payment.amount) &&
      otherPrices.every((other) => distance(other, payment) >= distance(price, payment));
    const isDue = (): boolean => {
      const gaps = series.map(({ day }) => Math.abs(day - payment.day));
      return !gaps.length || Math.abs(Math.min(...gaps) - 30.4) < 5;
    };
    if (isClosest && series.length < MOST_PAYMENTS && isDue()) series.push(payment);
  }
  return series;
}
