import { dateOfDay } from '../../calendar';
import { DAYS_IN } from '../../forecast/cost';
import { renewalDays } from '../../forecast/dated-amounts';
import { LAST_DATE, RANGES } from '../../plan/limits';
import type { Line, Per } from '../../plan/plan';
import { lineOf } from '../../plan/scenario-lines';

/** The gaps that people really use. */
const USUAL_GAPS: Record<Per, number[]> = {
  day: [2, 3, 4, 5, 7, 10, 14, 21, 30, 45, 60, 90],
  week: [2, 3, 4, 6, 8, 10, 12, 16],
  month: [2, 3, 4, 6, 9, 12],
  year: [2, 3],
};

/** Servings a day, on average. */
export function frequencyOf({ perDay, days, per, every = 1 }: Line): number {
  return (perDay * days) / (DAYS_IN[per] * every);
}

/** "Every day" as seven days a week, which costs the same and can be cut by the day. */
export function inWholeDays(line: Line): Line {
  const isDaily = line.per === 'day' && line.days === (line.every ?? 1);
  return lineOf(isDaily ? { ...line, per: 'week', every: 1, days: 7 } : line);
}

/** The line half as often, if the format can hold that. A dated line misses its next payment. */
export function halfAsOften(line: Line, openingDay: number): Line[] {
  const { per, every = 1 } = line;
  const halved = { ...line, every: 2 * every };
  if (halved.every > RANGES.every.max) return [];
  if (!line.renews) return [halved];
  const span = { first: openingDay + 1, last: openingDay + 3 * every * DAYS_IN[per] };
  const renews = dateOfDay(renewalDays(line, span)[1] as number);
  return renews <= LAST_DATE ? [{ ...halved, renews }] : [];
}

/** Longer gaps for something that happens once in its period, up to `stretch` times as long. */
export function rarerRhythms(line: Line, stretch: number, openingDay: number): Line[] {
  const { per, every = 1 } = line;
  const halved = halfAsOften(line, openingDay);
  // Any other gap would move a dated payment to a day on which there was none.
  if (line.renews) return halved;
  const gaps = USUAL_GAPS[per].filter(
    (gap) => gap > every && gap <= stretch * every && gap !== 2 * every,
  );
  const sixWeekly: Line[] =
    per === 'month' && every === 1 ? [{ ...line, per: 'week', every: 6 }] : [];
  return [...sixWeekly, ...gaps.map((gap) => ({ ...line, every: gap })), ...halved];
}
