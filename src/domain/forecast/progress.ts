import { dayNumber } from '../calendar';
import { deadlineOf } from './forecast';
import type { ScenarioForecast, Timing } from './forecast';
import type { CheckIn, Money } from '../plan/plan';
import { Projection } from './projection';
import type { Arrival } from './projection';
import { round } from '../round';

export interface Progress {
  checkIn: CheckIn;
  aheadBy: Money;
  outlook: Arrival;
  /** Null on or after the deadline. */
  neededFromNow: Money | null;
  missing: Money;
}

export function inDateOrder(checkIns: CheckIn[]): CheckIn[] {
  return [...checkIns].sort((a, b) => dayNumber(a.date) - dayNumber(b.date));
}

export function progressAt(plan: Timing, followed: ScenarioForecast, checkIn: CheckIn): Progress {
  const planned = followed.projection.balanceOn(dayNumber(checkIn.date), followed.deposit);
  const restarted = new Projection(plan, checkIn.balance, checkIn.date);
  return {
    checkIn,
    aheadBy: round(checkIn.balance - planned),
    outlook: restarted.arrival(followed.deposit),
    neededFromNow: checkIn.date < deadlineOf(plan) ? restarted.neededDeposit() : null,
    missing: Math.max(plan.goal.amount - checkIn.balance, 0),
  };
}
