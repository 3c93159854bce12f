import { compareDates } from '../calendar';
import type { IsoDate } from '../calendar';
import { MAIN_GOAL } from './goals';
import type { GoalId } from './goals';
import type { CheckIn, Money, OtherGoal, Plan } from './plan';
import { updateById } from './ids';

type Goals = Pick<Plan, 'goal' | 'moreGoals'>;

export function withGoalEdited(
  { goal, moreGoals = [] }: Goals,
  id: GoalId,
  edit: Partial<Omit<OtherGoal, 'id'>>,
): Partial<Goals> {
  return id === MAIN_GOAL
    ? { goal: { ...goal, ...edit } }
    : { moreGoals: updateById<OtherGoal>(moreGoals, id, edit) };
}

function without<T extends object>(record: T, key: keyof T): T {
  return Object.fromEntries(Object.entries(record).filter(([name]) => name !== key)) as T;
}

export function withDeadline(plan: Goals, id: GoalId, deadline: IsoDate): Partial<Goals> {
  return withGoalEdited(plan, id, { deadline });
}

/** A number of months takes the place of a date, which would otherwise rule over it. */
export function withMonths({ goal }: Goals, months: number): Pick<Plan, 'goal'> {
  return { goal: { ...without(goal, 'deadline'), months } };
}

export function inDateOrder(checkIns: CheckIn[]): CheckIn[] {
  return [...checkIns].sort((a, b) => compareDates(a.date, b.date));
}

/** A check-in replaces the one that ruled its day. */
export function withCheckIn(
  { checkIns }: Pick<Plan, 'checkIns'>,
  checkIn: CheckIn,
): Pick<Plan, 'checkIns'> {
  const replaced = checkIns.findLast(({ date }) => date === checkIn.date);
  return { checkIns: inDateOrder([...checkIns.filter((entry) => entry !== replaced), checkIn]) };
}

/** The day's higher balance stays in front of it, so that the record shows what was reached. */
export function withBalanceAfterPaying(
  plan: Pick<Plan, 'checkIns'>,
  left: CheckIn,
): Pick<Plan, 'checkIns'> {
  const before = plan.checkIns.findLast(({ date }) => date === left.date);
  return before && before.balance > left.balance
    ? { checkIns: inDateOrder([...plan.checkIns, left]) }
    : withCheckIn(plan, left);
}

/** Takes a goal's money out on a date, and checks in with the balance that is left. */
export function withGoalDone(
  plan: Goals & Pick<Plan, 'checkIns'>,
  id: GoalId,
  date: IsoDate,
  balanceLeft: Money,
): Partial<Plan> {
  const { start } = plan.goal;
  const doneOn = date > start ? date : start;
  return {
    ...withGoalEdited(plan, id, { doneOn }),
    ...withBalanceAfterPaying(plan, { date: doneOn, balance: balanceLeft }),
    // No amount counts on the start itself, so the plan would otherwise expect the money to be there.
    ...(doneOn === start && { followedFrom: { date: start, oneOffPaid: true } }),
  };
}

export function withGoalReopened({ goal, moreGoals = [] }: Goals, id: GoalId): Partial<Goals> {
  if (id === MAIN_GOAL) return { goal: without(goal, 'doneOn') };
  return {
    moreGoals: moreGoals.map((other) => (other.id === id ? without(other, 'doneOn') : other)),
  };
}
