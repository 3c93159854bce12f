import { depositUnder, paymentOf } from '../forecast/forecast';
import type { Habit, Money, Plan } from '../plan/plan';
import { changeOf } from '../plan/scenario-lines';
import { followedOf } from './balance';

export interface TransferPart {
  /** Empty for what is nobody's in particular, which includes the other deposit. */
  owner: string;
  habits: Habit[];
  amount: Money;
}

/** "Sam" and "sam " are one person. */
const personOf = ({ owner = '' }: Habit): string => owner.trim().normalize().toLowerCase();

/**
 * Each person's part of the regular transfer, then the shared part. Empty if no habit says whose it
 * is. A part is what its habits add to the transfer of those before, so the parts add up exactly.
 */
export function transferParts(plan: Plan): TransferPart[] {
  const people = [...new Set(plan.habits.map(personOf))].filter(Boolean);
  if (!people.length) return [];
  const { changes } = followedOf(plan);
  const countedIds = new Set<string>();
  let before = 0;
  return [...people, ''].flatMap((person) => {
    const habits = plan.habits.filter((habit) => personOf(habit) === person);
    for (const habit of habits) countedIds.add(habit.id);
    const counted = Object.entries(changes).filter(([id]) => countedIds.has(id));
    const goal = person ? { ...plan.goal, otherDepositPerMonth: 0 } : plan.goal;
    const soFar = paymentOf(plan, depositUnder({ ...plan, goal }, Object.fromEntries(counted)));
    const amount = soFar - before;
    before = soFar;
    const isEmpty = !person && !amount && !habits.some(({ id }) => changeOf(changes, id));
    return isEmpty ? [] : { owner: habits[0]?.owner?.trim() ?? '', habits, amount };
  });
}
