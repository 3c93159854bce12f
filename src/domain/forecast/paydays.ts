import { calendarMonthOf, dateOfDay, dayInMonth, dayNumber } from '../calendar';
import type { IsoDate, MonthLength } from '../calendar';
import type { Money, Paydays } from '../plan/plan';

/** Lengths of time in 32nds of a day, in which every month and every gap between paydays is whole. */
const MONTH: Record<MonthLength, number> = { calendar: 974, 'four-weeks': 896 };
const WEEK = 224;

const LONGEST_GAP_DAYS = 31;

function meanGap(paydays: Paydays): number {
  return paydays.per === 'week' ? WEEK * paydays.every : MONTH.calendar / paydays.days.length;
}

/** What is moved each payday for a monthly deposit. It rounds down, so it is never more than is saved. */
export function transferOf(deposit: Money, paydays: Paydays, monthLength: MonthLength): Money {
  return Math.floor((deposit * meanGap(paydays)) / MONTH[monthLength]);
}

/** The smallest monthly deposit that gives a transfer. */
export function depositFor(transfer: Money, paydays: Paydays, monthLength: MonthLength): Money {
  return Math.ceil((transfer * MONTH[monthLength]) / meanGap(paydays));
}

/**
 * The paydays from one day number to another, both included. When a short month puts two paydays
 * on its last day, that day is listed twice, because both transfers are made.
 */
export function paydaysBetween(paydays: Paydays, first: number, last: number): number[] {
  const found: number[] = [];
  if (paydays.per === 'week') {
    const gap = 7 * paydays.every;
    const known = dayNumber(paydays.from);
    const next = known + gap * Math.ceil((first - known) / gap);
    for (let day = next; day <= last; day += gap) found.push(day);
    return found;
  }
  const daysOfMonth = [...paydays.days].sort((a, b) => a - b);
  for (let month = calendarMonthOf(dateOfDay(first)); dayInMonth(month, 1) <= last; month++) {
    for (const dayOfMonth of daysOfMonth) {
      const day = dayInMonth(month, dayOfMonth);
      if (day >= first && day <= last) found.push(day);
    }
  }
  return found;
}

/** The next paydays from a date on, that date included. */
export function nextPaydays(paydays: Paydays, from: IsoDate, count: number): IsoDate[] {
  const first = dayNumber(from);
  return paydaysBetween(paydays, first, first + LONGEST_GAP_DAYS * count)
    .slice(0, count)
    .map(dateOfDay);
}
