import { DAYS_PER_MONTH, DAYS_PER_YEAR } from '../calendar';
import type { ScenarioForecast } from './forecast';
import type { MonthLength } from '../calendar';
import type { Money } from '../plan/plan';
import { round } from '../round';

export interface Growth {
  balance: Money;
  /** What interest added, less what inflation took. */
  interest: Money;
}

export function growthAfter(
  years: number,
  { projection, deposit }: ScenarioForecast,
  monthLength: MonthLength,
): Growth {
  // A year is not a whole number of four-week months.
  const months = (years * DAYS_PER_YEAR) / DAYS_PER_MONTH[monthLength];
  const before = projection.balanceAt(Math.floor(months), deposit);
  const after = projection.balanceAt(Math.ceil(months), deposit);
  const balance = before + (after - before) * (months % 1);
  return {
    balance: round(balance),
    interest: round(balance - projection.opening - deposit * months),
  };
}
