import { dateOfDay, monthsFrom } from '../calendar';
import type { IsoDate } from '../calendar';
import { LAST_DATE, RANGES } from './limits';
import type { Plan } from './plan';

/** The first and the last day that a goal's deadline may be. */
export function deadlineRange({
  goal,
  monthLength,
}: Pick<Plan, 'goal' | 'monthLength'>): Record<'first' | 'last', IsoDate> {
  const { end } = monthsFrom(goal.start, monthLength);
  const last = dateOfDay(end(RANGES.months.max));
  return { first: dateOfDay(end(0) + 1), last: last < LAST_DATE ? last : LAST_DATE };
}
