import say from '#messages/answer';
import { DAYS_PER_MONTH, DAYS_PER_YEAR, dayNumber } from '../domain/calendar';
import type { IsoDate } from '../domain/calendar';

/** Each unit serves up to this many days, so that nobody is told of 49.6 months. */
const UNITS = [
  { unit: 'days', days: 1, upTo: 13 },
  { unit: 'weeks', days: 7, upTo: 52 },
  { unit: 'months', days: DAYS_PER_MONTH.calendar, upTo: 700 },
  { unit: 'years', days: DAYS_PER_YEAR, upTo: Infinity },
] as const;

/** "3 weeks early", "about 4 years late" or "right on time". */
export function timingInWords(arrival: IsoDate, deadline: IsoDate, inDaysUpTo = 0): string {
  const late = dayNumber(arrival) - dayNumber(deadline);
  if (!late) return say.rightOnTime();
  const { unit, days } =
    UNITS.find(({ upTo }) => Math.abs(late) <= Math.max(upTo, inDaysUpTo)) ?? UNITS[3];
  return (late > 0 ? say.late : say.early)({ unit, count: Math.round(Math.abs(late) / days) });
}
