import { difference, max } from 'd3-array';
import { dateOfDay, dayNumber, DAYS_PER_YEAR, monthsFrom } from '../../domain/calendar';
import { LAST_DATE } from '../../domain/plan/limits';
import type { Kind, Money } from '../../domain/plan/plan';
import { round } from '../../domain/round';
import { countWhere } from '../common/counting';
import type { Payment } from '../merchants/payment';
import { isFoodOrDrink, KIND_OF_TRADE } from '../merchants/trades/trade';
import type { Trade } from '../merchants/trades/trade';
import { billingPeriod, hasSetPrice, pricesWithin } from './billing';
import { daysCovered } from './coverage';
import type { Coverage } from './coverage';
import type { Frequency, Merchant } from './merchant';
import { afterRefunds, latestStep, totalOf, withoutOneOffs } from './price';
import { fitFrequency, onceEvery, periodInDays } from './rhythm';
import { mostSay } from './trade-of-row';
import { YEARLY } from './words';

/** What a merchant's payments come to from now on. */
export interface Rate extends Pick<Merchant, 'frequency' | 'rise' | 'oneOff' | 'refunded'> {
  price: Money;
  kind: Kind;
  /** The payments that the rate rests on. */
  usual: Payment[];
  isRegular: boolean;
  hasStopped: boolean;
}

/** A habit has begun within the statement if this many of its usual gaps passed before it. */
const GAPS_BEFORE_NEW = 6;
/** A run of payments shorter than this may be a holiday, so it is not taken for a new habit. */
const SHORTEST_HABIT_DAYS = 14;
/** A yearly fee may renew this much dearer and still be known for the same fee. */
const YEARLY_RISE = 0.35;

const sellsSubscriptions = (trade?: Trade): boolean =>
  !!trade && KIND_OF_TRADE[trade] === 'subscription';

/** Two payments make a rhythm only with more evidence, and one only if it is surely a subscription. */
function regularPeriod(payments: Payment[], trade?: Trade): Frequency | undefined {
  if (payments.length === 1) {
    return sellsSubscriptions(trade)
      ? onceEvery(1, mostSay(YEARLY, payments) ? 'year' : 'month')
      : undefined;
  }
  const period = billingPeriod(payments);
  if (payments.length > 2 || !period) return period;
  const isBilled = sellsSubscriptions(trade) || trade === 'bill';
  return isBilled || pricesWithin(period.per === 'year' ? YEARLY_RISE : 0, payments)
    ? period
    : undefined;
}

/** A subscription's own payments, where its payee also made a sale or two at other prices. */
function withoutExtras(payments: Payment[]): Payment[] {
  const repeated = payments.filter(
    ({ amount }) => countWhere(payments, (other) => other.amount === amount) > 1,
  );
  const period = repeated.length < payments.length && billingPeriod(repeated);
  if (!period) return payments;
  const days = (payments.at(-1)?.day ?? 0) - (payments[0]?.day ?? 0);
  // A last payment at a new price is the subscription's own if it came when it was due.
  const areAllDue = Math.round(days / periodInDays(period)) >= payments.length - 1;
  return areAllDue && billingPeriod(payments) ? payments : repeated;
}

function kindOf(trade: Trade | undefined, payments: Payment[], period?: Frequency): Kind {
  const kind = trade ? KIND_OF_TRADE[trade] : 'treat';
  // Apps bought one by one, or classes paid at the door, cannot be cancelled.
  if (!period) return kind === 'subscription' ? 'treat' : kind;
  const isSteady =
    hasSetPrice(payments) || pricesWithin(period.per === 'year' ? YEARLY_RISE : 0.03, payments);
  if (kind === 'subscription') return isSteady || pricesWithin(0.6, payments) ? kind : 'treat';
  if (kind !== 'treat' || !isSteady || trade === 'taxi') return kind;
  const isCollected = payments.every(({ transaction }) => transaction.type === 'direct-debit');
  if (period.per === 'week') return isCollected && !trade ? 'subscription' : kind;
  // A machine bills on the same date, which a person who visits once a month does not keep to.
  const length = periodInDays(period);
  const punctual = countWhere(
    payments,
    ({ day }, at) =>
      Math.abs(day - (payments[at - 1]?.day ?? day - length) - length) < 3.5 + length / 60,
  );
  const isEnough = payments.length > (isFoodOrDrink(trade) ? 3 : 1);
  return isEnough && punctual >= payments.length * 0.8 ? 'subscription' : kind;
}

/** The next payment of something that is billed every few months or years. */
function withRenewal(period: Frequency, lastPaid: number): Frequency {
  const months = Math.round(periodInDays(period) / periodInDays({ per: 'month' }));
  if (period.per === 'week' || months < 2) return period;
  const next = monthsFrom(dateOfDay(lastPaid), 'calendar').end(months);
  return next > dayNumber(LAST_DATE) ? period : { ...period, renews: dateOfDay(next) };
}

/** The days over which to take a rate: all that the files cover, or a new habit's own. */
function ratedDays(payments: Payment[], dayCount: number, { spans, firstUse }: Coverage): number {
  const first = payments[0]?.day ?? firstUse;
  const ownDays = daysCovered(spans, first);
  const before = daysCovered(spans, firstUse) - ownDays;
  const isNew =
    dayCount > 3 &&
    ownDays >= SHORTEST_HABIT_DAYS &&
    before > Math.max(SHORTEST_HABIT_DAYS, (GAPS_BEFORE_NEW * ownDays) / dayCount);
  return isNew ? ownDays : daysCovered(spans);
}

export function rateOf(history: Payment[], trade: Trade | undefined, coverage: Coverage): Rate {
  const { kept, refunded, partRefunds } = afterRefunds(history);
  const paid = kept.length ? kept : history.filter(({ amount }) => amount > 0);
  const usual =
    sellsSubscriptions(trade) && paid.length < 100 ? withoutExtras(paid) : withoutOneOffs(paid);
  const last = usual.at(-1) as Payment;
  const period = regularPeriod(usual, trade);
  const kind = kindOf(trade, usual, period);
  const isBilled = kind === 'subscription' || (!!period && hasSetPrice(usual) && usual.length > 2);
  const step = latestStep(usual, isBilled);
  const average = Math.max(totalOf(usual) - partRefunds, 0) / usual.length;

  const dayCount = countWhere(usual, ({ day }, at) => day !== usual[at - 1]?.day);
  const perYear = (usual.length * DAYS_PER_YEAR) / ratedDays(usual, dayCount, coverage);
  const frequency = period ?? fitFrequency(perYear, usual.length / dayCount);
  const silence = coverage.lastDay - last.day;
  // A bill has stopped once it has been missed twice, or a rare one once by some weeks.
  const longestSilence = period
    ? Math.max(Math.min(2 * periodInDays(period) - 1, periodInDays(period) + 45), 27)
    : 45 + (0.65 * DAYS_PER_YEAR) / perYear;
  return {
    price: !kept.length ? 0 : isBilled || step ? last.amount : round(average),
    frequency:
      period && (isBilled || kind === 'essential') ? withRenewal(frequency, last.day) : frequency,
    rise: step && step.from < last.amount ? step : null,
    oneOff:
      usual.length < paid.length
        ? (max(difference(paid, usual), ({ amount }) => amount) ?? null)
        : null,
    refunded,
    kind,
    usual,
    isRegular: !!period,
    hasStopped: silence > longestSilence,
  };
}
