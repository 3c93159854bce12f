import type { MonthLength } from '../calendar';
import type { Line, Money, Prices } from '../plan/plan';
import { servingPrice } from '../plan/price-list';
import { round } from '../round';

export type Period = 'week' | 'year' | MonthLength;

/** A year of 365.25 days has 487/112 weeks to a month, so these weights keep sums whole. */
const UNITS_PER = { week: 487, month: 112 };

const SHARE_OF_UNITS: Record<Period, [number, number]> = {
  week: [1, 487],
  calendar: [1, 112],
  'four-weeks': [4, 487],
  year: [3, 28],
};

/** An exact measure of cost in which weekly and monthly lines can be added before rounding. */
export function costUnits(prices: Prices, lines: Line[]): number {
  return lines.reduce(
    (sum, line) => sum + servingPrice(prices, line) * line.perDay * line.days * UNITS_PER[line.per],
    0,
  );
}

export function costPer(period: Period, units: number): Money {
  const [times, divisor] = SHARE_OF_UNITS[period];
  return round((units * times) / divisor);
}

/** Each cost is rounded first, so that the figures on the screen add up. */
export function savingsPer(period: Period, currentUnits: number, changedUnits: number): Money {
  return costPer(period, currentUnits) - costPer(period, changedUnits);
}
