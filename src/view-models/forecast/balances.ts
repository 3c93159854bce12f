import { dateOfDay, dayNumber } from '../../domain/calendar';
import { round } from '../../domain/round';
import { nameOf, signed } from '../../text/words';
import { seriesInWords } from '../../text/language';
import type { ChartData } from './chart-data';

export interface TableRow {
  heading: string;
  note?: string;
  cells: { text: string; note?: string }[];
}

/** Each way's balance on a day, and the dated amounts of its month so far. */
export function balancesOn({ months, steps, ways, money, date }: ChartData, day: number): TableRow {
  const [from, to] = [dateOfDay(months.end(months.containing(day) - 1)), dateOfDay(day)];
  return {
    heading: date(to),
    note: seriesInWords(
      steps
        .filter((step) => step.date > from && step.date <= to)
        .map((step) => `${nameOf(step)} ${signed(step.amount, money.short)}`),
    ),
    cells: ways.map(({ forecast }) => ({
      text: money.exact(round(forecast.projection.balanceOn(day))),
    })),
  };
}

/** Months that ended before the latest check-in have no forecast. */
export function firstMonthOf({ months, selected }: ChartData): number {
  const opening = dayNumber(selected.forecast.openingDate);
  const ended = months.endedBy(opening);
  return Math.min(months.end(ended) < opening ? ended + 1 : ended, months.last);
}
