import { DAYS_PER_MONTH, DAYS_PER_YEAR } from '../calendar';
import type { MonthLength } from '../calendar';
import type { Line, Money, Per, Prices } from '../plan/plan';
import { servingPrice } from '../plan/price-list';
import { round } from '../round';

export type Period = 'week' | 'year' | MonthLength;

/** A year of 365.25 days has 487/112 weeks to a month, so these weights keep sums whole. */
const UNITS_PER: Record<Per, [number, number]> = {
  day: [3409, 1],
  week: [487, 1],
  month: [112, 1],
  year: [28, 3],
};

const SHARE_OF_UNITS: Record<Period, [number, number]> = {
  week: [1, 487],
  calendar: [1, 112],
  'four-weeks': [4, 487],
  year: [3, 28],
};

export const DAYS_IN: Record<Per, number> = {
  day: 1,
  week: 7,
  month: DAYS_PER_MONTH.calendar,
  year: DAYS_PER_YEAR,
};

/** The share of all days on which a line is bought. */
export function daysADay({ days, per, every = 1 }: Line): number {
  return days / (DAYS_IN[per] * every);
}

/** What a line costs in one of its own periods. For a dated line, that is one payment. */
export function periodCost(prices: Prices, line: Line): Money {
  return servingPrice(prices, line) * line.perDay * line.days;
}

/** A measure of cost in which lines of any rhythm can be added before rounding. */
export function costUnits(prices: Prices, lines: Line[]): number {
  let units = 0;
  for (const line of lines) {
    const [times, divisor] = UNITS_PER[line.per];
    units += round((periodCost(prices, line) * times) / (divisor * (line.every ?? 1)));
  }
  return units;
}

/** The units of the lines that are spread evenly, which leaves out those with a renewal date. */
export function steadyUnits(prices: Prices, lines: Line[]): number {
  return costUnits(
    prices,
    lines.filter((line) => !line.renews),
  );
}

/** What lines cost in a period. Dated lines count only in a year. */
export function costOf(period: Period, prices: Prices, lines: Line[]): Money {
  return costPer(period, (period === 'year' ? costUnits : steadyUnits)(prices, lines));
}

export function costPer(period: Period, units: number): Money {
  const [times, divisor] = SHARE_OF_UNITS[period];
  return round((units * times) / divisor);
}

/** Each cost is rounded first, so that the figures on the screen add up. */
export function savingsPer(period: Period, currentUnits: number, changedUnits: number): Money {
  return costPer(period, currentUnits) - costPer(period, changedUnits);
}
