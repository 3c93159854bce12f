import { withBalanceAfterPaying, withGoalEdited } from '../plan/goal-edits';
import type { DueGoal, GoalId } from '../plan/goals';
import { newId } from '../plan/ids';
import type { CheckIn, Money, MoneyEvent, Plan } from '../plan/plan';

/** Money that has left the savings, and the balance that it left. */
export interface Spending {
  name: string;
  amount: Money;
  left: CheckIn;
}

function withMoneyOut(
  plan: Plan,
  { name, amount, left }: Spending,
  purpose: Pick<MoneyEvent, 'paidFor'>,
): Partial<Plan> {
  const event = { id: newId(), name, date: left.date, amount: -amount, ...purpose };
  return { events: [...(plan.events ?? []), event], ...withBalanceAfterPaying(plan, left) };
}

/** Money that went on something other than a goal. */
export function withWithdrawal(plan: Plan, spending: Spending): Partial<Plan> {
  return withMoneyOut(plan, spending, {});
}

/** The goal shrinks by what left the savings for it, so its date stays where it was. */
export function withPartPaid(plan: Plan, goal: DueGoal, spending: Spending): Partial<Plan> {
  return {
    ...withMoneyOut(plan, spending, { paidFor: goal.id }),
    ...withGoalEdited(plan, goal.id, { amount: goal.amount - spending.amount }),
  };
}

/** What has been paid of a goal in parts. Its `amount` is what is left. */
export function paidOf({ events = [] }: Pick<Plan, 'events'>, id: GoalId): Money {
  return events
    .filter(({ paidFor }) => paidFor === id)
    .reduce((paid, { amount }) => paid + Math.max(-amount, 0), 0);
}
