import { compareDates, dateOfDay, monthsFrom } from '../calendar';
import type { IsoDate } from '../calendar';
import { LAST_DATE, RANGES } from './limits';
import type { Money, Plan } from './plan';

type Goals = Pick<Plan, 'goal' | 'monthLength' | 'moreGoals'>;

/** Another goal's id can be any text, so the main goal goes by a value that is not text. */
export const MAIN_GOAL = null;
export type GoalId = string | typeof MAIN_GOAL;

/** The main goal or any other, in one shape. */
export interface DueGoal {
  id: GoalId;
  name: string;
  amount: Money;
  deadline: IsoDate;
  doneOn?: IsoDate;
}

export function deadlineOf({ goal, monthLength }: Goals): IsoDate {
  return goal.deadline ?? dateOfDay(monthsFrom(goal.start, monthLength).end(goal.months));
}

/** Every goal by deadline. On a tie the main goal comes first, and then the list's order holds. */
export function goalsOf(plan: Goals): DueGoal[] {
  const { name, amount, doneOn } = plan.goal;
  const main = {
    id: MAIN_GOAL,
    name,
    amount,
    deadline: deadlineOf(plan),
    ...(doneOn && { doneOn }),
  };
  return [main, ...(plan.moreGoals ?? [])].sort((a, b) => compareDates(a.deadline, b.deadline));
}

/** The first and the last day that a goal's deadline may be. */
export function deadlineRange({ goal, monthLength }: Goals): Record<'first' | 'last', IsoDate> {
  const { end } = monthsFrom(goal.start, monthLength);
  const last = dateOfDay(end(RANGES.months.max));
  return { first: dateOfDay(end(0) + 1), last: last < LAST_DATE ? last : LAST_DATE };
}

/** The first goal whose own date is out of range, as it can be once the start has moved. */
export function strandedGoal(plan: Goals): DueGoal | undefined {
  const { first, last } = deadlineRange(plan);
  return goalsOf(plan)
    .filter(({ id }) => id !== MAIN_GOAL || plan.goal.deadline)
    .find(({ deadline }) => deadline < first || deadline > last);
}
