import { dateOfDay, dayNumber } from '../calendar';
import type { IsoDate } from '../calendar';
import { latestCheckIn } from '../forecast/check-ins';
import { forecastFromNow } from '../forecast/forecast';
import type { ScenarioForecast } from '../forecast/forecast';
import { paydaysBetween } from '../forecast/paydays';
import { withCheckIn } from '../plan/goal-edits';
import type { Money, Plan, Transfers } from '../plan/plan';
import { round } from '../round';
import {
  asBalance,
  confirmedOnly,
  expectedOn,
  followedOf,
  heldOn,
  regularTransfer,
  unpaidOneOff,
} from './balance';
import { transferDays } from './transfer-days';

/** The transfers that the figures count on, and that nobody has said were made. */
export interface DueTransfers extends Transfers {
  /** The day of the last of them. */
  date: IsoDate;
  /** The balance that they make. */
  balance: Money;
  /** Whether the one-off cost is still to come off that balance, which is too small to bear it. */
  owesOneOff: boolean;
}

function sinceTheOpening(
  plan: Plan,
  { projection: { timeline }, worstStatus }: ScenarioForecast,
  today: IsoDate,
): Transfers & { last?: number } {
  const each = regularTransfer(plan);
  const days = paydaysBetween(transferDays(plan), timeline.openingDay + 1, dayNumber(today));
  const last = days.at(-1);
  if (last === undefined || each <= 0 || worstStatus === 'reached') return { count: 0, amount: 0 };
  // Without paydays the deposit arrives evenly, so a balance from mid-month holds a part of it.
  const times = plan.paydays
    ? days.length
    : timeline.monthsAt(last) - timeline.monthsAt(timeline.openingDay);
  return { count: days.length, amount: round(each * times), last };
}

export function dueTransfers(
  plan: Plan,
  today: IsoDate,
  forecast = forecastFromNow(plan, followedOf(plan)),
): DueTransfers | undefined {
  if (plan.following === null) return undefined;
  const settled = latestCheckIn(plan)?.unconfirmed;
  const { count, amount, last } = sinceTheOpening(plan, forecast, today);
  if (!count && !settled) return undefined;
  const date = last === undefined ? forecast.openingDate : dateOfDay(last);
  const expected = expectedOn(plan, date);
  const owed = expected < 0 || last === undefined ? unpaidOneOff(plan) : 0;
  return {
    count: count + (settled?.count ?? 0),
    amount: amount + (settled?.amount ?? 0),
    date,
    balance: asBalance(expected + owed),
    owesOneOff: owed > 0,
  };
}

/** A check-in would otherwise count the one-off cost as paid. */
function stillOwing(date: IsoDate, owes: boolean): Partial<Plan> {
  return owes ? { followedFrom: { date, oneOffPaid: false } } : {};
}

export function withTransfersMade(plan: Plan, due: DueTransfers): Partial<Plan> {
  const { date, balance, owesOneOff } = due;
  const latest = latestCheckIn(plan);
  const agreed = latest?.unconfirmed
    ? withCheckIn(plan, { date: latest.date, balance: latest.balance })
    : plan;
  return { ...withCheckIn(agreed, { date, balance }), ...stillOwing(date, owesOneOff) };
}

/** Checks in the unchanged balance. Money on a date is no transfer, so it still counts. */
export function withTransfersSkipped(plan: Plan, { date }: DueTransfers): Partial<Plan> {
  const known = confirmedOnly(plan);
  return {
    ...withCheckIn(plan, { date, balance: asBalance(heldOn(known, date)) }),
    ...stillOwing(date, unpaidOneOff(known) > 0),
  };
}
