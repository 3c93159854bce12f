import { dateOfDay, dayNumber } from '../calendar';
import type { IsoDate } from '../calendar';
import { isOnTime } from '../forecast/arrival';
import { latestCheckIn } from '../forecast/check-ins';
import type { GoalForecast, ScenarioForecast } from '../forecast/forecast';
import type { Money, MoneyEvent, Plan } from '../plan/plan';

/** Interest makes what would catch up differ a little from what is missing. */
const INTEREST_SLACK = 1.02;

/** What happened up to this day was known, and allowed for, when the plan was last changed. */
function allowedForUpTo(plan: Plan): IsoDate {
  const changedOn = plan.followedFrom?.date;
  const known = changedOn && latestCheckIn(plan, dateOfDay(dayNumber(changedOn) - 1));
  return known ? known.date : plan.goal.start;
}

/** A later goal that was paid with money that a late one was counting on. */
export function paidOutOfTurn(plan: Plan, { goals }: ScenarioForecast): GoalForecast | undefined {
  const late = goals.findIndex(({ arrival }) => !isOnTime(arrival.status));
  return goals.find(
    ({ doneOn = '' }, at) => late >= 0 && at > late && doneOn > allowedForUpTo(plan),
  );
}

/**
 * The withdrawals that a late plan can be put down to. A bill that is still to come counts only if
 * the plan is on time without it.
 */
export function withdrawalsToBlame(
  plan: Plan,
  forecast: ScenarioForecast,
  aheadBy: Money,
  today: IsoDate,
): MoneyEvent[] {
  const late = forecast.goals.findLast(({ arrival }) => !isOnTime(arrival.status));
  if (!late) return [];
  const since = allowedForUpTo(plan);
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
