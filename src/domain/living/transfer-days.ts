import { dateOfDay, dayNumber, dayOfMonthOf } from '../calendar';
import type { IsoDate } from '../calendar';
import { nextPaydays } from '../forecast/paydays';
import type { Paydays, Plan } from '../plan/plan';
import { lastBalance } from './balance';

/** The plan's month ends, as a pattern of paydays. */
export function monthEnds({ goal: { start }, monthLength }: Plan): Paydays {
  return monthLength === 'calendar'
    ? { per: 'month', days: [dayOfMonthOf(start)] }
    : { per: 'week', every: 4, from: start };
}

export function transferDays(plan: Plan): Paydays {
  return plan.paydays ?? monthEnds(plan);
}

/** The first day from today on that the arithmetic counts: the last balance holds its own day. */
export function firstCountedDay(plan: Plan, today: IsoDate): number {
  return Math.max(dayNumber(today), dayNumber(lastBalance(plan).date) + 1);
}

export function nextTransferDate(plan: Plan, today: IsoDate): IsoDate {
  const from = dateOfDay(firstCountedDay(plan, today));
  return nextPaydays(transferDays(plan), from, 1)[0] as IsoDate;
}
