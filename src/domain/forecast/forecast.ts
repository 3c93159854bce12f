import { DAYS_PER_MONTH, dateOfDay, monthsFrom } from '../calendar';
import type { IsoDate } from '../calendar';
import { costPer, costUnits, savingsPer } from './cost';
import type { Money, Plan, Scenario } from '../plan/plan';
import { Projection } from './projection';
import type { Arrival } from './projection';
import { round } from '../round';
import { linesUnder } from '../plan/scenario-lines';

export type Timing = Pick<Plan, 'goal' | 'monthLength'>;
export type ForecastInput = Timing & Pick<Plan, 'prices' | 'habits'>;

export interface ScenarioForecast {
  scenario: Scenario;
  costPerWeek: Money;
  savingsPerWeek: Money;
  savingsPerMonth: Money;
  savingsPerYear: Money;
  deposit: Money;
  neededPerMonth: Money;
  variancePerMonth: Money;
  balanceAtDeadline: Money;
  arrival: Arrival;
  /** Days a month back on current habits; "all" when the change is not needed. */
  roomToSlip: number | 'all' | null;
  paybackMonths: number | null;
  projection: Projection;
}

export function deadlineOf({ goal, monthLength }: Timing): IsoDate {
  return dateOfDay(monthsFrom(goal.start, monthLength).end(goal.months));
}

export function targetPerMonth(plan: Timing): Money {
  return new Projection(plan, plan.goal.alreadySaved).neededDeposit();
}

export function forecastScenario(plan: ForecastInput, scenario: Scenario): ScenarioForecast {
  const { goal, monthLength, prices, habits } = plan;
  const current = costUnits(prices, habits);
  const changed = costUnits(prices, linesUnder(scenario.changes, habits));
  const savingsPerMonth = savingsPer(monthLength, current, changed);
  const deposit = savingsPerMonth + goal.otherDepositPerMonth;
  const projection = new Projection(plan, goal.alreadySaved - scenario.oneOffCost);
  const neededPerMonth = projection.neededDeposit();
  const variancePerMonth = deposit - neededPerMonth;
  const arrival = projection.arrival(deposit);
  const saves = savingsPerMonth > 0;
  const slipDays =
    variancePerMonth >= savingsPerMonth
      ? 'all'
      : Math.floor((DAYS_PER_MONTH[monthLength] * variancePerMonth) / savingsPerMonth);

  return {
    scenario,
    costPerWeek: costPer('week', changed),
    savingsPerWeek: savingsPer('week', current, changed),
    savingsPerMonth,
    savingsPerYear: savingsPer('year', current, changed),
    deposit,
    neededPerMonth,
    variancePerMonth,
    balanceAtDeadline: round(projection.balanceAt(goal.months, deposit)),
    arrival,
    roomToSlip: saves && arrival.status === 'on-time' ? slipDays : null,
    paybackMonths: saves && scenario.oneOffCost > 0 ? scenario.oneOffCost / savingsPerMonth : null,
    projection,
  };
}

/** The scenarios that arrive first: several on a tie, and none if none arrives. */
export function soonestOf(forecasts: ScenarioForecast[]): ScenarioForecast[] {
  const [first] = forecasts.flatMap(({ arrival }) => arrival.date ?? []).sort();
  return forecasts.filter(({ arrival }) => arrival.date === first);
}
