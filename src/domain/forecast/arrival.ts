import { dateOfDay, dayNumber } from '../calendar';
import type { IsoDate } from '../calendar';
import type { Money } from '../plan/plan';
import { round } from '../round';
import type { Entry } from './ledger';
import type { Projection } from './projection';
import { HORIZON_MONTHS } from './timeline';
import type { Timeline } from './timeline';

/** Floating point may land a hair under a goal that exact arithmetic meets. */
const RELATIVE_SLACK = 1e-14;

/** From the best to the worst. */
export const STATUSES = ['reached', 'on-time', 'late', 'never'] as const;
export type Status = (typeof STATUSES)[number];

export interface Arrival {
  status: Status;
  /** Counted from the plan's start, to one decimal. */
  months: number | null;
  date: IsoDate | null;
}

/** An amount that is wanted by a day number. */
export interface Target {
  amount: Money;
  dueDay: number;
}

interface Crossing {
  day: number;
  /** Tenths of a month from the plan's start. */
  tenths: number;
}

export function isOnTime(status: Status): boolean {
  return status === 'reached' || status === 'on-time';
}

function slackOf({ ledger }: Projection, { amount }: Target): number {
  return RELATIVE_SLACK * Math.max(amount, ledger.largest);
}

/** Looks at each day of a month. `wanted` is the target plus the money out still to come. */
function crossingIn(
  month: number,
  projection: Projection,
  target: Target,
  wantedAtFirst: number,
): Crossing | undefined {
  const { ledger, timeline, transfer } = projection;
  const { entries } = ledger;
  const { paydays = [] } = timeline;
  const { fromDay, days, from, drift } = projection.leg(month);
  const slack = slackOf(projection, target);
  let entry = ledger.countBy(fromDay);
  let payday = timeline.paydaysBy[month - 1] as number;
  let wanted = wantedAtFirst;
  let stepped = from;

  for (let passed = 1; passed <= days; passed++) {
    const day = fromDay + passed;
    const gap = wanted - stepped;
    for (; paydays[payday] === day; payday++) stepped += transfer;
    for (; entries[entry]?.day === day; entry++) {
      const { amount } = entries[entry] as Entry;
      stepped += amount;
      if (amount < 0 && day <= target.dueDay) wanted += amount;
    }
    const balance = passed < days ? stepped + (drift * passed) / days : projection.balanceAt(month);
    if (balance < wanted - slack) continue;

    // An even rise meets the target during the day, and a step meets it at the day's close.
    const byClose = (10 * passed) / days;
    const tenthsOfLeg = drift > 0 ? Math.min((10 * gap) / drift, byClose) : byClose;
    const legShare = days / (timeline.end(month) - timeline.end(month - 1));
    return { day, tenths: 10 * (month - legShare) + tenthsOfLeg * legShare };
  }
  return undefined;
}

/** The first day whose closing balance covers the target and the money out up to its due day. */
function firstCrossing(
  projection: Projection,
  target: Target,
  firstMonth: number,
  lastMonth: number,
): Crossing | undefined {
  const { ledger, timeline, opening, deposit, transfer } = projection;
  const { entries } = ledger;
  const { ends, paydaysBy, rate, openingDay } = timeline;
  const slack = slackOf(projection, target);
  const dueEntries = ledger.countBy(target.dueDay);
  let wanted = target.amount + ledger.moneyOut(dueEntries);
  if (opening >= wanted) return { day: openingDay, tenths: 10 * timeline.monthsAt(openingDay) };

  let from = projection.balanceAt(firstMonth - 1);
  let entry = ledger.countBy(timeline.end(firstMonth - 1));
  wanted -= ledger.moneyOut(Math.min(entry, dueEntries));
  for (let month = firstMonth; month <= lastMonth; month++) {
    const wantedAtFirst = wanted;
    const paydays = (paydaysBy[month] as number) - (paydaysBy[month - 1] as number);
    let gains = Math.max(from * rate + deposit, 0) + Math.max(transfer * paydays, 0);
    for (; entry < entries.length; entry++) {
      const { day, amount } = entries[entry] as Entry;
      if (day > (ends[month] as number)) break;
      if (amount > 0) gains += amount;
      else if (day <= target.dueDay) wanted += amount;
    }
    // Only a month whose gains could close the gap is looked at day by day.
    if (from + gains + 1 >= wantedAtFirst - slack) {
      const crossing = crossingIn(month, projection, target, wantedAtFirst);
      if (crossing) return crossing;
    }
    from = projection.balanceAfter(month, entry);
  }
  return undefined;
}

/** `notBefore` is an arrival that this one is known not to precede, so that the search can start there. */
export function arrivalOf(projection: Projection, target: Target, notBefore?: Arrival): Arrival {
  if (notBefore?.status === 'never') return notBefore;
  const { timeline } = projection;
  const firstMonth = timeline.monthOf(
    notBefore?.date ? dayNumber(notBefore.date) : timeline.openingDay,
  );
  const crossing = firstCrossing(projection, target, firstMonth, HORIZON_MONTHS);
  if (!crossing) return { status: 'never', months: null, date: null };
  const { day, tenths } = crossing;
  const status =
    day === timeline.openingDay ? 'reached' : day <= target.dueDay ? 'on-time' : 'late';
  return { status, months: round(tenths) / 10, date: dateOfDay(day) };
}

/** A goal that is done was reached on that day, whatever the balance says. */
export function arrivalWhenDone(timeline: Timeline, day: number): Arrival {
  return {
    status: 'reached',
    months: round(10 * timeline.monthsAt(day)) / 10,
    date: dateOfDay(day),
  };
}

/** Whether the arrival is on time, without looking past the due day. */
export function meetsTarget(projection: Projection, target: Target): boolean {
  const { timeline } = projection;
  const lastDay = Math.max(target.dueDay, timeline.openingDay);
  if (projection.balanceOn(lastDay) >= target.amount) return true;
  const crossing = firstCrossing(
    projection,
    target,
    timeline.firstMonth,
    timeline.monthOf(lastDay),
  );
  return !!crossing && crossing.day <= lastDay;
}
