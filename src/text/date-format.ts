import type { IsoDate } from '../domain/calendar';

const PARTS = {
  day: { day: 'numeric', month: 'short', year: 'numeric' },
  month: { month: 'short', year: 'numeric' },
  year: { year: 'numeric' },
} as const;

export type DateFormat = (date: IsoDate, detail?: keyof typeof PARTS) => string;

export function dateFormat(locale: string): DateFormat {
  const formats: Record<string, Intl.DateTimeFormat> = {};
  return (date, detail = 'day') =>
    (formats[detail] ??= new Intl.DateTimeFormat(locale, {
      ...PARTS[detail],
      timeZone: 'UTC',
      calendar: 'gregory',
      numberingSystem: 'latn',
    })).format(new Date(date));
}
