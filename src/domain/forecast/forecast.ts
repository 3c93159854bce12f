import { dayNumber } from '../calendar';
import type { IsoDate } from '../calendar';
import { MAIN_GOAL, goalsOf } from '../plan/goals';
import type { DueGoal } from '../plan/goals';
import type { Changes, Money, Plan, Scenario } from '../plan/plan';
import { linesUnder } from '../plan/scenario-lines';
import { round } from '../round';
import { STATUSES, arrivalOf, arrivalWhenDone, isOnTime } from './arrival';
import type { Arrival, Status } from './arrival';
import { openingAtStart, openingNow } from './check-ins';
import type { History, Opening } from './check-ins';
import { claimsOf, neededPayment, neededTopUp, projectionFor } from './claims';
import type { Claim } from './claims';
import { costPer, costUnits, savingsPer, steadyUnits } from './cost';
import { netAmounts } from './dated-amounts';
import { Ledger } from './ledger';
import { depositFor, transferOf } from './paydays';
import type { Projection } from './projection';
import { daysToSlip } from './room-to-slip';
import { timelineOf } from './timeline';
import type { Timing } from './timeline';

export { deadlineOf } from '../plan/goals';
export type { Timing };
export type ForecastInput = Timing & Pick<Plan, 'prices' | 'habits'>;
export type LivePlan = ForecastInput & History;

export interface GoalForecast extends DueGoal {
  arrival: Arrival;
  /** How far short the balance is on the deadline; 0 when on time. */
  missing: Money;
  /** Its share of the opening balance, which earlier goals fill first. */
  saved: Money;
}

export interface ScenarioForecast {
  scenario: Scenario;
  costPerWeek: Money;
  savingsPerWeek: Money;
  savingsPerMonth: Money;
  savingsPerYear: Money;
  deposit: Money;
  /** Null when no goal is still ahead, or when no payday comes in time. */
  neededPerMonth: Money | null;
  variancePerMonth: Money | null;
  /** Both are null without paydays. */
  transferPerPayday: Money | null;
  neededPerPayday: Money | null;
  /** The main goal's, as is the arrival. */
  balanceAtDeadline: Money;
  arrival: Arrival;
  /** Every goal, in deadline order. */
  goals: GoalForecast[];
  worstStatus: Status;
  /** Days a month back on current habits that the spare money pays for; "all" when the change is not needed. */
  roomToSlip: number | 'all' | null;
  paybackMonths: number | null;
  openingDate: IsoDate;
  openingBalance: Money;
  /** The whole pot. Each goal leaves it on its day, except the last one that is still open. */
  projection: Projection;
  /** The amount that, added once to the opening balance, makes every goal on time. */
  topUp(): Money;
}

/** A scenario that changes nothing. */
export const CURRENT_HABITS: Scenario = { id: '', name: '', oneOffCost: 0, changes: {} };

/** The events, and the dated payments that some changes save, from the day after an opening on. */
export function ledgerOf(plan: ForecastInput, changes: Changes, openingDate: IsoDate): Ledger {
  const timeline = timelineOf(plan, openingDate);
  const span = { first: timeline.openingDay + 1, last: timeline.lastDay };
  return Ledger.of(timeline, netAmounts(plan, changes, span));
}

export function claimsUnder(plan: ForecastInput, changes: Changes, opening: Opening): Claim[] {
  return claimsOf(goalsOf(plan), ledgerOf(plan, changes, opening.date), opening.balance);
}

export function depositUnder(
  { goal, monthLength, prices, habits }: ForecastInput,
  changes: Changes,
): Money {
  const changed = steadyUnits(prices, linesUnder(changes, habits));
  return savingsPer(monthLength, steadyUnits(prices, habits), changed) + goal.otherDepositPerMonth;
}

/** A projection's payment is the transfer where there are paydays, and otherwise the deposit. */
export function paymentOf({ paydays, monthLength }: Timing, deposit: Money): Money {
  return paydays ? transferOf(deposit, paydays, monthLength) : deposit;
}

function perMonth({ paydays, monthLength }: Timing, payment: Money | null): Money | null {
  return paydays && payment !== null ? depositFor(payment, paydays, monthLength) : payment;
}

/** What is needed each month with current habits and no one-off cost, as first planned. */
export function targetPerMonth(plan: Timing): Money | null {
  const withoutHabits = { ...plan, habits: [], prices: { extraShot: 0, items: [] } };
  return perMonth(plan, neededPayment(claimsUnder(withoutHabits, {}, openingAtStart(plan, 0))));
}

function goalForecasts(claims: Claim[], payment: Money, openingBalance: Money): GoalForecast[] {
  let unclaimed = openingBalance;
  let previous: Arrival | undefined;
  return claims.map((claim) => {
    const { goal, amount } = claim;
    if (goal.doneOn) {
      const arrival = arrivalWhenDone(claim.ledger.timeline, dayNumber(goal.doneOn));
      return { ...goal, arrival, missing: 0, saved: amount };
    }
    const projection = projectionFor(claim, payment);
    // A goal waits for the one before it, unless inflation shrinks the hole that paying that one left.
    const arrival = arrivalOf(
      projection,
      claim,
      projection.timeline.rate >= 0 ? previous : undefined,
    );
    previous = arrival;
    const short = amount - round(projection.balanceOn(claim.dueDay));
    const saved = Math.min(Math.max(unclaimed, 0), amount);
    unclaimed -= amount;
    return { ...goal, arrival, missing: isOnTime(arrival.status) ? 0 : Math.max(short, 1), saved };
  });
}

function roomToSlip(
  plan: ForecastInput,
  changes: Changes,
  variance: Money | null,
  savings: Money,
): ScenarioForecast['roomToSlip'] {
  if (variance === null || variance < 0 || savings <= 0) return null;
  return variance >= savings ? 'all' : daysToSlip(plan, changes, variance);
}

function forecastFrom(opening: Opening, plan: ForecastInput, scenario: Scenario): ScenarioForecast {
  const { goal, monthLength, prices, habits, paydays } = plan;
  const lines = linesUnder(scenario.changes, habits);
  const current = steadyUnits(prices, habits);
  const changed = steadyUnits(prices, lines);
  const savingsPerMonth = savingsPer(monthLength, current, changed);
  const deposit = savingsPerMonth + goal.otherDepositPerMonth;
  const payment = paymentOf(plan, deposit);

  const claims = claimsUnder(plan, scenario.changes, opening);
  const goals = goalForecasts(claims, payment, opening.balance);
  const mainAt = goals.findIndex(({ id }) => id === MAIN_GOAL);
  const main = claims[mainAt] as Claim;
  const { arrival } = goals[mainAt] as GoalForecast;
  const worst = Math.max(...goals.map((each) => STATUSES.indexOf(each.arrival.status)));
  const needed = neededPayment(claims);
  const neededPerMonth = perMonth(plan, needed);
  const variancePerMonth = neededPerMonth === null ? null : deposit - neededPerMonth;
  const worstStatus = STATUSES[worst] as Status;
  const hasPayback = savingsPerMonth > 0 && scenario.oneOffCost > 0;

  return {
    scenario,
    costPerWeek: costPer('week', changed),
    savingsPerWeek: savingsPer('week', current, changed),
    savingsPerMonth,
    savingsPerYear: savingsPer('year', costUnits(prices, habits), costUnits(prices, lines)),
    deposit,
    neededPerMonth,
    variancePerMonth,
    transferPerPayday: paydays ? payment : null,
    neededPerPayday: paydays ? needed : null,
    balanceAtDeadline: round(balanceBeforePaying(main, payment)),
    arrival,
    goals,
    worstStatus,
    roomToSlip:
      worstStatus === 'on-time'
        ? roomToSlip(plan, scenario.changes, variancePerMonth, savingsPerMonth)
        : null,
    paybackMonths: hasPayback ? scenario.oneOffCost / savingsPerMonth : null,
    openingDate: opening.date,
    openingBalance: opening.balance,
    projection: projectionFor(claims.findLast((claim) => !claim.goal.doneOn) ?? main, payment),
    topUp: () => neededTopUp(claims, payment),
  };
}

/** The balance on a goal's deadline. A goal that was done by then is put back, to show what there was. */
function balanceBeforePaying(claim: Claim, payment: Money): number {
  const { doneOn } = claim.goal;
  const ledger = doneOn
    ? claim.ledger.with({ day: dayNumber(doneOn), amount: claim.amount })
    : claim.ledger;
  return projectionFor({ ...claim, ledger }, payment).balanceOn(claim.dueDay);
}

/** A scenario as first planned, from the start. */
export function forecastScenario(plan: ForecastInput, scenario: Scenario): ScenarioForecast {
  return forecastFrom(openingAtStart(plan, scenario.oneOffCost), plan, scenario);
}

/** A scenario from the latest check-in. With no check-in, that is the plan as first made. */
export function forecastFromNow(plan: LivePlan, scenario: Scenario): ScenarioForecast {
  return forecastFrom(openingNow(plan, scenario), plan, scenario);
}

/** The scenarios that arrive first: several on a tie, and none if none arrives. */
export function soonestOf(forecasts: ScenarioForecast[]): ScenarioForecast[] {
  const [first] = forecasts.flatMap(({ arrival }) => arrival.date ?? []).sort();
  return forecasts.filter(({ arrival }) => arrival.date === first);
}
