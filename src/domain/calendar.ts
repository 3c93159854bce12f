export type MonthLength = 'calendar' | 'four-weeks';

/** A calendar date as YYYY-MM-DD. These compare correctly as text. */
export type IsoDate = string;

export const MS_PER_DAY = 86_400_000;
export const DAYS_PER_YEAR = 365.25;
export const DAYS_PER_MONTH: Record<MonthLength, number> = { calendar: 30.4375, 'four-weeks': 28 };

/** Days since 1970. All date arithmetic is in UTC, so no time zone can move a day. */
export function dayNumber(date: IsoDate): number {
  return Date.parse(date) / MS_PER_DAY;
}

export function dateOfDay(day: number): IsoDate {
  return new Date(day * MS_PER_DAY).toISOString().slice(0, 10);
}

export function compareDates(a: IsoDate, b: IsoDate): number {
  return Number(a > b) - Number(a < b);
}

export function isIsoDate(text: string): boolean {
  const day = /^\d{4}-\d\d-\d\d$/.test(text) ? dayNumber(text) : NaN;
  return !Number.isNaN(day) && dateOfDay(day) === text;
}

export interface Months {
  /** The day number on which a month ends; month 0 ends on the start. */
  end(month: number): number;
  /** How many whole months have ended by a day; 0 before the start. */
  endedBy(day: number): number;
  /** The month that a day falls in; 1 for any day up to the first month's end. */
  containing(day: number): number;
}

/** Months are always counted from the start, so a short February does not pull later ones back. */
export function monthsFrom(start: IsoDate, length: MonthLength): Months {
  const firstDay = dayNumber(start);
  const firstMonth = calendarMonthOf(start);
  const dayOfMonth = dayOfMonthOf(start);
  const end = (month: number): number =>
    length === 'calendar'
      ? dayInMonth(firstMonth + month, dayOfMonth)
      : firstDay + DAYS_PER_MONTH[length] * month;
  const endedBy = (day: number): number => {
    let month = Math.floor((day - firstDay) / DAYS_PER_MONTH[length]) + 1;
    while (month > 0 && end(month) > day) month--;
    return Math.max(month, 0);
  };
  return { end, endedBy, containing: (day) => endedBy(day - 1) + 1 };
}

const DAYS_BEFORE_MONTH = [0, 31, 59, 90, 120, 151, 181, 212, 243, 273, 304, 334];
const DAYS_BEFORE_1970 = 719162;

function firstDayOf(calendarMonth: number): number {
  const year = Math.floor(calendarMonth / 12);
  const month = calendarMonth - 12 * year;
  // A year's own leap day counts from March on.
  const past = month < 2 ? year - 1 : year;
  const leapDays = Math.floor(past / 4) - Math.floor(past / 100) + Math.floor(past / 400);
  return 365 * (year - 1) + leapDays + (DAYS_BEFORE_MONTH[month] as number) - DAYS_BEFORE_1970;
}

/** Counts months from January of the year 0, so that a period of months is a plain addition. */
export function calendarMonthOf(date: IsoDate): number {
  return 12 * Number(date.slice(0, 4)) + Number(date.slice(5, 7)) - 1;
}

export function dayOfMonthOf(date: IsoDate): number {
  return Number(date.slice(8));
}

/** The day number of a day of a month, or of the month's last day if the month is shorter. */
export function dayInMonth(calendarMonth: number, dayOfMonth: number): number {
  const day = firstDayOf(calendarMonth) + dayOfMonth - 1;
  return dayOfMonth > 28 ? Math.min(day, firstDayOf(calendarMonth + 1) - 1) : day;
}
