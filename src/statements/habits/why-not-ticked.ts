import { median } from 'd3-array';
import type { Money } from '../../domain/plan/plan';
import type { MoneyFormat } from '../../format/money-format';
import type { Trade } from '../merchants/trades/trade';
import type { Statement } from '../common/transaction';
import type { WhyNotTicked } from './merchant';
import type { Rate } from './rate';
import { timesPerYear } from './rhythm';

/** About what a weekly shop costs, in whole units of each currency. */
const LARGE_AMOUNTS: [RegExp, number][] = [
  [/USD|EUR|GBP|CHF|CAD|AUD|NZD|SGD/, 50],
  [/PLN|RON|BRL|ILS|AED|SAR|MYR/, 200],
  [/SEK|NOK|DKK|HKD|CNY/, 500],
  [/CZK|ZAR|MXN/, 1000],
];

const ESSENTIALS: Partial<Record<Trade, WhyNotTicked>> = {
  grocery: 'isGroceries',
  fuel: 'isFuel',
  transit: 'isFares',
  health: 'isHealth',
  household: 'isHousehold',
  bill: 'isFeeOrBill',
  money: 'isMoneyMoved',
};

/** In a currency that is not listed, only the statement can say what is large. */
export function largeAmount(statements: Statement[], { currency, decimals }: MoneyFormat): Money {
  const listed = LARGE_AMOUNTS.find(([currencies]) => currencies.test(currency))?.[1];
  if (listed) return listed * 10 ** decimals;
  const all = statements.flatMap(({ transactions }) => transactions);
  return 15 * (median(all, ({ amount }) => (amount < 0 ? -amount : undefined)) ?? 0);
}

/** Null for something that a person could change, and that the statement shows well enough. */
export function whyNotTicked(
  rate: Rate,
  trade: Trade | undefined,
  large: Money,
): WhyNotTicked | null {
  const { price, frequency, usual, kind, isRegular, hasStopped } = rate;
  if (kind === 'essential') return (trade && ESSENTIALS[trade]) ?? 'isEssential';
  if (!price) return 'allRefunded';
  if (hasStopped) return 'hasStopped';
  const varies = !trade && isRegular && frequency.per === 'month' && kind !== 'subscription';
  if (varies && usual.every(({ transaction }) => transaction.type === 'direct-debit')) {
    return 'isBill';
  }
  const times = timesPerYear(frequency);
  // A dear meal or gym is still a choice, but a dear unknown is likelier to be a bill.
  const isKnownChoice = !!trade && trade !== 'shop' && trade !== 'travel';
  if (price * Math.min(times / 12, 1) >= large * (isKnownChoice ? 5 : 1)) {
    return 'isLarge';
  }
  if (usual.length === 1) {
    return isRegular ? 'rhythmIsGuess' : 'onlyOnePayment';
  }
  if (usual.length === 2 && kind !== 'subscription') return 'onlyTwoPayments';
  return times < 6 && !(isKnownChoice && isRegular) ? 'isRare' : null;
}
