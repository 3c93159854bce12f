import { group, median, sum } from 'd3-array';
import { DAYS_PER_MONTH } from '../../domain/calendar';
import type { Money } from '../../domain/plan/plan';
import { round } from '../../domain/round';
import type { MoneyFormat } from '../../text/money-format';
import { countWhere, distinct } from '../counting';
import { ranked } from '../ranking';
import { nameMerchants } from '../merchants/merchant-names';
import { paymentsOf } from '../merchants/payment';
import type { Payment } from '../merchants/payment';
import type { Span, Statement } from '../transaction';
import type { Merchant } from './merchant';
import { billingMonths, describeFrequency, fitFrequency, timesPerMonth } from './rhythm';
import { fold } from '../fold';
import { BILL, ESSENTIAL } from './words';

/** Leaves room under the plan's limit for the habits that it already has. */
const MOST_SUGGESTED = 15;
/** Exports this close together follow on from each other, with a few quiet days between. */
const QUIET_DAYS = 10;

/** Days that the files cover, leaving out a gap between them. */
function coveredDays(spans: Span[]): number {
  let end = -Infinity;
  return sum(
    ranked(spans, ([from]) => -from),
    ([from, to]) => {
      const before = from - end > QUIET_DAYS ? from - 1 : end;
      end = Math.max(end, to);
      return end - before;
    },
  );
}

/**
 * The periods in which a merchant could have shown up. A file without it counts as a quiet spell,
 * unless it runs alongside one with it: that is another account, perhaps over a longer time.
 */
function spanFinder(
  files: (Statement & { payments: Payment[] })[],
): (merchant: Payment['merchant']) => Span[] {
  const all = files.map(({ account, period }) => {
    const payments = files.flatMap((file) => (file.account === account ? file.payments : []));
    return { span: period, merchants: new Set(payments.map(({ merchant }) => merchant)) };
  });
  return (merchant) => {
    const own = all.filter(({ merchants }) => merchants.has(merchant)).map(({ span }) => span);
    const apart = ([from, to]: Span): boolean =>
      own.every(([start, end]) => Math.min(to, end) - Math.max(from, start) < QUIET_DAYS);
    return [...own, ...all.map(({ span }) => span).filter(apart)];
  };
}

/** Fifty of a dollar-sized currency. Elsewhere only the statement can say what is large. */
function largeAmount(payments: Payment[], { currency }: MoneyFormat): Money {
  return /USD|EUR|GBP|CHF|CAD|AUD|NZD|SGD/.test(currency)
    ? 5000
    : 15 * (median(payments, ({ amount }) => amount) ?? 0);
}

/** The merchants that were paid on more than one day, dearest first. */
export function findHabits(statements: Statement[], money: MoneyFormat): Merchant[] {
  const files = statements.map((statement) => ({ ...statement, payments: paymentsOf(statement) }));
  nameMerchants(files.map(({ payments }) => payments));
  const all = files.flatMap(({ payments }) => payments);
  const spansOf = spanFinder(files);
  const large = largeAmount(all, money);

  const found = [...group(all, ({ merchant }) => merchant)].flatMap(([merchant, payments]) => {
    const days = payments.map(({ day }) => day).sort((a, b) => a - b);
    const dayCount = distinct(days).length;
    if (!merchant || dayCount < 2) return [];
    const spans = spansOf(merchant);
    const months = coveredDays(spans) / DAYS_PER_MONTH.calendar;
    const lastDay = Math.max(...spans.map(([, to]) => to));
    const spent = sum(payments, ({ amount }) => amount);
    const usualPrice = round(spent / payments.length);
    // Two payments make a subscription only at one price.
    const isEvidence = dayCount > 2 || payments.every(({ amount }) => amount === usualPrice);
    // A subscription's gaps give its rate: five weeks can hold two monthly payments.
    const billed = isEvidence ? billingMonths(days) : undefined;
    const perMonth = billed ? 1 / billed : payments.length / months;
    const frequency = fitFrequency(perMonth, payments.length / dayCount);
    const isRare = perMonth < 0.5;
    const habitPrice = isRare ? round(usualPrice * perMonth) : usualPrice;

    const price = money.exact(usualPrice);
    const often = isRare
      ? `about every ${round(1 / perMonth)} months`
      : describeFrequency(frequency);
    const sample = payments.slice(0, 7);
    const bills = countWhere(sample, ({ description }) => BILL.test(fold(description)));
    const notes: [applies: boolean, note: string][] = [
      [bills * 2 > sample.length, 'Looks like a bill or a transfer'],
      [ESSENTIAL.test(fold(merchant.name)), 'Looks like an essential or a fee'],
      [usualPrice >= large, 'A large payment, more like a bill or a weekly shop'],
      [isRare, 'Less than monthly, so its cost is spread over the months'],
      [payments.length < 3 && !billed, 'Only two payments'],
      [lastDay - (days.at(-1) ?? 0) > 45 + 20 / perMonth, 'Seems to have stopped'],
    ];
    return {
      ...merchant,
      payments: payments.length,
      spent,
      usualPrice,
      habitPrice,
      frequency,
      rhythm: billed === 1 ? `monthly, ${price}` : `${often} at ${price}`,
      costPerYear: round(habitPrice * timesPerMonth(frequency) * 12),
      note: notes.find(([applies]) => applies)?.[1] ?? null,
    };
  });

  let room = MOST_SUGGESTED;
  // The key breaks ties, so that the order of the rows does not.
  found.sort((a, b) => b.costPerYear - a.costPerYear || (a.key < b.key ? -1 : 1));
  return found.map((merchant) => {
    const note = merchant.note ?? (room-- > 0 ? null : 'Costs less than those ticked');
    return { ...merchant, note, suggested: !note };
  });
}
