import type { IsoDate } from '../calendar';
import { goalsOf } from '../plan/goals';
import { updateById } from '../plan/ids';
import type { Goal, Plan } from '../plan/plan';
import { asWritten } from '../plan/version';
import { asBalance, confirmedOnly, followedOf, heldOn, lastBalance } from './balance';
import { balanceDate } from './early-transfer';

export function isFinished(plan: Plan): boolean {
  return goalsOf(plan).every(({ doneOn }) => doneOn);
}

/** The same way of saving from today on, with the money that is left and none of the history. */
export function withNextGoal(plan: Plan, today: IsoDate, wanted: Partial<Goal>): Plan {
  const known = confirmedOnly(plan);
  const alreadySaved = asBalance(heldOn(known, today));
  // A transfer that was made early must not count again on its payday.
  const holdsNextTransfer = balanceDate(known, today) > today;
  const events = plan.events?.filter(({ date, paidFor }) => date > today && paidFor === undefined);
  const goal = { ...plan.goal, deadline: undefined, doneOn: undefined, ...wanted };
  return asWritten({
    ...plan,
    goal: { ...goal, start: today, alreadySaved },
    checkIns: holdsNextTransfer ? [lastBalance(known)] : [],
    // What the followed scenario needed has been bought.
    scenarios: updateById(plan.scenarios, followedOf(plan).id, { oneOffCost: 0 }),
    events: events?.length ? events : undefined,
    moreGoals: undefined,
    followedFrom: undefined,
  });
}

/** What an edit typed over the goal of a finished plan, which means a new goal and no correction. */
export function typedOver(before: Plan, after: Plan, today: IsoDate): Partial<Goal> | undefined {
  const [was, is] = [before.goal, after.goal];
  if (!is.doneOn || before.currency !== after.currency || !isFinished(before)) return undefined;
  if (is.name !== was.name || is.amount !== was.amount) return { name: is.name, amount: is.amount };
  if (is.deadline && is.deadline !== was.deadline) {
    return is.deadline > today ? { deadline: is.deadline } : undefined;
  }
  return is.months !== was.months && is.start === was.start ? { months: is.months } : undefined;
}
