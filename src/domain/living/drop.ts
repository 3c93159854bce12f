import { dayNumber } from '../calendar';
import { latestCheckIn } from '../forecast/check-ins';
import type { Money, Plan } from '../plan/plan';
import { confirmedOnly, datedMoney, expectedOn, lastBalance, unpaidOneOff } from './balance';

/**
 * How far the latest balance is below the one before it, beyond what the plan knows was spent.
 * Someone who has changed the plan since then has dealt with the drop already.
 */
export function unexplainedDrop(plan: Plan): Money {
  const latest = latestCheckIn(plan);
  if (!latest || latest.unconfirmed) return 0;
  if (latest.date <= (plan.followedFrom?.date ?? plan.goal.start)) return 0;
  const earlier = confirmedOnly({
    ...plan,
    checkIns: plan.checkIns.filter((entry) => entry !== latest),
  });
  const previous = lastBalance(earlier);
  const day = dayNumber(latest.date);
  // Two balances of one day lie on either side of that day's payments.
  const spent = Math.min(datedMoney(plan, Math.min(dayNumber(previous.date) + 1, day), day), 0);
  const lowest = Math.min(
    previous.balance + spent - unpaidOneOff(earlier),
    expectedOn(earlier, latest.date),
  );
  return Math.max(lowest - latest.balance, 0);
}
