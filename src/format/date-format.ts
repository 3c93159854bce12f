import type { IsoDate } from '../domain/calendar';

const PARTS = {
  day: { day: 'numeric', month: 'short', year: 'numeric' },
  long: { day: 'numeric', month: 'long', year: 'numeric' },
  monthAlone: { month: 'short' },
  anniversary: { day: 'numeric', month: 'short' },
  month: { month: 'short', year: 'numeric' },
  year: { year: 'numeric' },
} as const;

export type DateFormat = (date: IsoDate, detail?: keyof typeof PARTS) => string;

/** Keeps a right-to-left date from reordering the English words and numbers around it. */
function isolated(text: string): string {
  return /[\u0590-\u08ff]/.test(text) ? `\u2067${text}\u2069` : text;
}

export function dateFormat(locale: string): DateFormat {
  const formats: Record<string, Intl.DateTimeFormat> = {};
  return (date, detail = 'day') =>
    isolated(
      (formats[detail] ??= new Intl.DateTimeFormat(locale, {
        ...PARTS[detail],
        timeZone: 'UTC',
        calendar: 'gregory',
        numberingSystem: 'latn',
      })).format(new Date(date)),
    );
}
