import { dateOfDay, dayNumber } from '../calendar';
import type { IsoDate } from '../calendar';
import { isOnTime } from '../forecast/arrival';
import { latestCheckIn } from '../forecast/check-ins';
import type { ScenarioForecast } from '../forecast/forecast';
import type { Money, MoneyEvent, Plan } from '../plan/plan';

/** Interest makes what would catch up differ a little from what is missing. */
const INTEREST_SLACK = 1.02;

/**
 * The withdrawals that a late plan can be put down to. Those from before its last change were
 * allowed for then, and a bill that is still to come counts only if the plan is on time without it.
 */
export function withdrawalsToBlame(
  plan: Plan,
  forecast: ScenarioForecast,
  aheadBy: Money,
  today: IsoDate,
): MoneyEvent[] {
  const late = forecast.goals.findLast(({ arrival }) => !isOnTime(arrival.status));
  if (!late) return [];
  const changedOn = plan.followedFrom?.date;
  const known = changedOn && latestCheckIn(plan, dateOfDay(dayNumber(changedOn) - 1));
  const since = known ? known.date : plan.goal.start;
  const withdrawals = (plan.events ?? []).filter(
    ({ date, amount, paidFor }) =>
      amount < 0 && paidFor === undefined && date > since && date <= late.deadline,
  );
  if (!withdrawals.length) return [];
  const unexplained = forecast.topUp() - INTEREST_SLACK * Math.max(-aheadBy, 0);
  if (unexplained <= 0) return [];
  const total = withdrawals.reduce((sum, { amount }) => sum - amount, 0);
  return unexplained <= INTEREST_SLACK * total
    ? withdrawals
    : withdrawals.filter(({ date }) => date <= today);
}
