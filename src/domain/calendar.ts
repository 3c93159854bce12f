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

export function isIsoDate(text: string): boolean {
  const day = /^\d{4}-\d\d-\d\d$/.test(text) ? dayNumber(text) : NaN;
  return !Number.isNaN(day) && dateOfDay(day) === text;
}

export interface Months {
  /** The day number on which a month ends; month 0 ends on the start. */
  end(month: number): number;
  /** How many whole months have ended by a day; 0 before the start. */
  endedBy(day: number): number;
}

/** Months are always counted from the start, so a short February does not pull later ones back. */
export function monthsFrom(start: IsoDate, length: MonthLength): Months {
  const first = new Date(start);
  const firstDay = dayNumber(start);
  const dayOf = (months: number, day: number): number =>
    Date.UTC(first.getUTCFullYear(), first.getUTCMonth() + months, day) / MS_PER_DAY;
  const end = (month: number): number =>
    length === 'calendar'
      ? Math.min(dayOf(month, first.getUTCDate()), dayOf(month + 1, 0))
      : firstDay + DAYS_PER_MONTH[length] * month;

  return {
    end,
    endedBy(day) {
      let month = Math.floor((day - firstDay) / DAYS_PER_MONTH[length]) + 2;
      while (month > 0 && end(month) > day) month--;
      return Math.max(month, 0);
    },
  };
}
