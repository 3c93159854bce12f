import { dayNumber, monthsFrom } from '../calendar';
import type { IsoDate, Months } from '../calendar';
import type { ScenarioForecast, Timing } from './forecast';
import type { Plan } from '../plan/plan';
import { HORIZON_MONTHS } from './projection';

/** An arrival this many times later than the first is left out, or it would squash the rest. */
const FURTHEST_STRETCH = 4;
const ALWAYS_IN_VIEW_MONTHS = 36;

export interface MonthsInView extends Months {
  last: number;
}

/** The months that the chart and the tables cover: the deadline, the check-ins and the arrivals. */
export function monthsInView(
  { goal, monthLength, checkIns }: Timing & Pick<Plan, 'checkIns'>,
  forecasts: ScenarioForecast[],
): MonthsInView {
  const months = monthsFrom(goal.start, monthLength);
  const monthOf = (date: IsoDate): number => months.endedBy(dayNumber(date) - 1) + 1;
  const arrivals = forecasts.flatMap(({ arrival }) => (arrival.date ? monthOf(arrival.date) : []));
  const furthest = Math.max(
    FURTHEST_STRETCH * Math.max(goal.months, Math.min(...arrivals)),
    ALWAYS_IN_VIEW_MONTHS,
  );
  const last = Math.max(
    goal.months,
    ...arrivals.filter((month) => month <= furthest),
    ...checkIns.map(({ date }) => monthOf(date)),
  );
  return { ...months, last: Math.min(last + 1, HORIZON_MONTHS) };
}
