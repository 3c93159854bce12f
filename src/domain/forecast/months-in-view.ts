import { dayNumber, monthsFrom } from '../calendar';
import type { IsoDate, Months } from '../calendar';
import { goalsOf } from '../plan/goals';
import type { Plan } from '../plan/plan';
import { latestCheckIn } from './check-ins';
import type { ScenarioForecast } from './forecast';
import { HORIZON_MONTHS } from './timeline';
import type { Timing } from './timeline';

/** An arrival this many times further off than the last deadline would squash the months that matter. */
const FURTHEST_STRETCH = 2.5;

export interface MonthsInView extends Months {
  last: number;
}

/** The months that the chart and the tables cover: the deadlines, the check-ins and near arrivals. */
export function monthsInView(
  plan: Timing & Pick<Plan, 'checkIns'>,
  forecasts: ScenarioForecast[],
): MonthsInView {
  const months = monthsFrom(plan.goal.start, plan.monthLength);
  const monthOf = (date: IsoDate): number => months.containing(dayNumber(date));
  const needed = Math.max(
    ...goalsOf(plan).map(({ deadline }) => monthOf(deadline)),
    monthOf(latestCheckIn(plan)?.date ?? plan.goal.start),
  );
  const arrivals = forecasts
    .flatMap(({ goals }) => goals)
    .map(({ arrival }) => (arrival.date ? monthOf(arrival.date) : 0))
    .filter((month) => month <= Math.ceil(FURTHEST_STRETCH * needed));
  return { ...months, last: Math.min(Math.max(needed, ...arrivals) + 1, HORIZON_MONTHS) };
}
