import { max } from 'd3-array';
import { goalsOf } from '../plan/goals';
import type { Goal, Plan } from '../plan/plan';
import { latestCheckIn } from './check-ins';

/**
 * Whether the balance has fallen by so much of a goal that it was probably paid for. A fall from
 * before another goal was done, or before the plan was last changed, has its explanation already.
 */
export function looksSpent(plan: Plan, { amount }: Pick<Goal, 'amount'>): boolean {
  const latest = latestCheckIn(plan);
  if (!latest || latest.balance >= amount) return false;
  const since = max(
    [plan.followedFrom?.date, ...goalsOf(plan).map(({ doneOn }) => doneOn)],
    (date) => date,
  );
  const balances = plan.checkIns
    .filter(({ date }) => date >= (since ?? plan.goal.start))
    .filter((entry) => entry === latestCheckIn(plan, entry.date))
    .map(({ balance }) => balance);
  const highest = max(since ? balances : [plan.goal.alreadySaved, ...balances]) ?? 0;
  return highest - latest.balance >= amount / 2;
}
