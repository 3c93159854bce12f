import { dayNumber } from '../calendar';
import type { IsoDate } from '../calendar';
import { latestCheckIn, openingAtStart, openingNow } from '../forecast/check-ins';
import type { Opening } from '../forecast/check-ins';
import { withDoneGoals } from '../forecast/claims';
import { CURRENT_HABITS, depositUnder, ledgerOf, paymentOf } from '../forecast/forecast';
import { Projection } from '../forecast/projection';
import { goalsOf } from '../plan/goals';
import { RANGES } from '../plan/limits';
import type { Money, Plan, Scenario } from '../plan/plan';
import { round } from '../round';

export function followedOf({ scenarios, following }: Plan): Scenario {
  return scenarios.find(({ id }) => id === following) ?? CURRENT_HABITS;
}

/** What the followed scenario moves each payday, or each month where there are none. */
export function regularTransfer(plan: Plan): Money {
  return paymentOf(plan, depositUnder(plan, followedOf(plan).changes));
}

/** The nearest amount that a check-in can hold. */
export function asBalance(amount: number): Money {
  return Math.min(Math.max(round(amount), RANGES.amount.min), RANGES.amount.max);
}

/** The plan with only the balances that the person gave or agreed to. */
export function confirmedOnly(plan: Plan): Plan {
  return { ...plan, checkIns: plan.checkIns.filter(({ unconfirmed }) => !unconfirmed) };
}

export function lastBalance(plan: Plan): Opening {
  return latestCheckIn(plan) ?? openingAtStart(plan, 0);
}

/** The events, less the goals that were paid, from one day number to another. Both days count. */
export function datedMoney(plan: Plan, first: number, last: number): Money {
  const paid = goalsOf(plan).flatMap(({ doneOn, amount }) =>
    doneOn ? { date: doneOn, amount: -amount } : [],
  );
  return [...(plan.events ?? []), ...paid]
    .filter(({ date }) => dayNumber(date) >= first && dayNumber(date) <= last)
    .reduce((sum, { amount }) => sum + amount, 0);
}

/** The balance on a day if no transfer has been made since the last one. It can be negative. */
export function heldOn(plan: Plan, date: IsoDate): Money {
  const last = lastBalance(plan);
  return last.balance + datedMoney(plan, dayNumber(last.date) + 1, dayNumber(date));
}

/** The balance on a day if every transfer has been made. A goal's money stays in it until it is done. */
export function expectedOn(plan: Plan, date: IsoDate): Money {
  const scenario = followedOf(plan);
  const opening = openingNow(plan, scenario);
  const ledger = withDoneGoals(ledgerOf(plan, scenario.changes, opening.date), goalsOf(plan));
  const projection = new Projection(ledger, opening.balance, regularTransfer(plan));
  return round(projection.balanceOn(dayNumber(date)));
}

/** The followed scenario's one-off cost, unless the last balance already has it taken out. */
export function unpaidOneOff(plan: Plan): Money {
  return lastBalance(plan).balance - openingNow(plan, followedOf(plan)).balance;
}
