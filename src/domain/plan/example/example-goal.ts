import * as names from '#names';
import { same } from '../../same';
import { decimalsOf } from '../currency';
import { EXAMPLE_CURRENCY, exampleGoal } from './example-plan';
import { isOwnName } from './own-names';
import type { Plan } from '../plan';

type Saving = Pick<Plan, 'goal' | 'currency'>;

/** Whether the person has yet to say what they save for, how much, or by when. */
export function hasExampleGoal({ goal, currency }: Saving): boolean {
  const { amount, months } = exampleGoal(goal.start, currency);
  // Version 1.0 kept the dollar example's number in any currency.
  const asShown =
    exampleGoal(goal.start).amount * 10 ** (decimalsOf(currency) - decimalsOf(EXAMPLE_CURRENCY));
  return (
    isOwnName(names.goal, goal.name) &&
    [amount, asShown].includes(goal.amount) &&
    goal.months === months &&
    !goal.deadline
  );
}

/** Whether nothing else about the goal has been changed either. */
export function hasUntouchedGoal(plan: Saving): boolean {
  const { name, amount, start } = plan.goal;
  return hasExampleGoal(plan) && same(plan.goal, { ...exampleGoal(start), name, amount });
}
