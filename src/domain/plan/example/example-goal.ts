import { decimalsOf } from '../currency';
import { EXAMPLE_CURRENCY, exampleGoal } from './example-plan';
import type { Plan } from '../plan';

/** Whether the person has yet to say what they save for, how much, or by when. */
export function hasExampleGoal({ goal, currency }: Pick<Plan, 'goal' | 'currency'>): boolean {
  const { name, amount, months } = exampleGoal(goal.start);
  // Choosing another currency keeps the number as it is shown.
  const asShown = amount * 10 ** (decimalsOf(currency) - decimalsOf(EXAMPLE_CURRENCY));
  return goal.name === name && goal.amount === asShown && goal.months === months && !goal.deadline;
}
