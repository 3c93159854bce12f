import { dayNumber } from '../calendar';
import { MAIN_GOAL, goalsOf } from '../plan/goals';
import type { CheckIn, Money, Plan, Scenario } from '../plan/plan';
import { round } from '../round';
import type { Arrival } from './arrival';
import { latestCheckIn, openingAtStart, openingNow } from './check-ins';
import type { Opening } from './check-ins';
import { withDoneGoals } from './claims';
import { forecastFromNow, ledgerOf, paymentOf } from './forecast';
import type { LivePlan, ScenarioForecast } from './forecast';
import { Projection } from './projection';

export interface Progress {
  checkIn: CheckIn;
  aheadBy: Money;
  outlook: Arrival;
  /** Null when no goal is still ahead, or when no payday comes in time. */
  neededFromNow: Money | null;
  /** What the main goal still lacks on the day of the check-in. */
  missing: Money;
  /** The followed scenario from the check-in. */
  forecast: ScenarioForecast;
}

/** Where the followed scenario is measured from: its last change, so that the past is not judged anew. */
function baselineOf(plan: LivePlan, { oneOffCost }: Scenario): Opening {
  const { followedFrom } = plan;
  const checkIn = followedFrom && latestCheckIn(plan, followedFrom.date);
  if (!checkIn) return openingAtStart(plan, oneOffCost);
  return { ...checkIn, balance: checkIn.balance - (followedFrom.oneOffPaid ? 0 : oneOffCost) };
}

/** How the followed scenario is going. Undefined until one is followed and there is a check-in. */
export function progressOf(plan: LivePlan & Pick<Plan, 'scenarios'>): Progress | undefined {
  const followed = plan.scenarios.find(({ id }) => id === plan.following);
  const checkIn = latestCheckIn(plan);
  if (!followed || !checkIn) return undefined;

  const forecast = forecastFromNow(plan, followed);
  const baseline = baselineOf(plan, followed);
  const ledger = withDoneGoals(ledgerOf(plan, followed.changes, baseline.date), goalsOf(plan));
  const planned = new Projection(ledger, baseline.balance, paymentOf(plan, forecast.deposit));
  const saved = forecast.goals.find(({ id }) => id === MAIN_GOAL)?.saved ?? 0;
  return {
    checkIn,
    aheadBy: round(openingNow(plan, followed).balance - planned.balanceOn(dayNumber(checkIn.date))),
    outlook: forecast.arrival,
    neededFromNow: forecast.neededPerMonth,
    missing: plan.goal.amount - saved,
    forecast,
  };
}
