import { DAYS_PER_MONTH, DAYS_PER_YEAR } from '../calendar';
import type { MonthLength } from '../calendar';
import type { Money } from '../plan/plan';
import { round } from '../round';
import type { ScenarioForecast } from './forecast';

export interface Growth {
  balance: Money;
  /** What interest added, less what inflation took. */
  interest: Money;
}

/** The pot some years after the forecast's opening day. */
export function growthAfter(
  years: number,
  { projection }: ScenarioForecast,
  monthLength: MonthLength,
): Growth {
  const { timeline } = projection;
  // A year is not a whole number of four-week months.
  const months =
    timeline.monthsAt(timeline.openingDay) + (years * DAYS_PER_YEAR) / DAYS_PER_MONTH[monthLength];
  const between = (valueAt: (month: number) => number): number => {
    const before = valueAt(Math.floor(months));
    return before + (valueAt(Math.ceil(months)) - before) * (months % 1);
  };
  const balance = between((month) => projection.balanceAt(month));
  const paidIn = between((month) => projection.paidInBy(month));
  return { balance: round(balance), interest: round(balance - paidIn) };
}
