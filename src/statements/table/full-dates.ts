import { extent, least, mean, range } from 'd3-array';
import { dateOfDay } from '../../domain/calendar';
import { countWhere } from '../common/counting';
import { textOf } from '../common/cell-text';
import { settleDateOrder } from '../fields/date-order';
import { datesWithin, dayFrom, dayOfSerial, isDate, isDayAndMonth, readDay } from '../fields/dates';
import type { DateOrder } from '../fields/dates';
import { fold } from '../common/fold';
import { HEAD_ROWS, isSerialDate } from '../formats/grid';
import type { Guesses } from '../common/guesses';
import { remembering } from '../common/remembering';
import type { Row } from '../common/transaction';
import type { Table } from './table';
import { DATE_NAME } from './words';

/** Any leap year serves to read a day and a month. */
const SOME_YEAR = 2024;

export const titleOf = ({ above }: Table): string => above.map(textOf).join('\n');

/** The middle of the period that a title gives by its dates, its months or only its years. */
function middleOf(title: string, order: DateOrder, months: Set<number>): number | undefined {
  const named = title.match(/\p{L}{3,}\.? (19|20)\d\d\b/gu)?.map((month) => `15 ${month}`) ?? [];
  // A line with two dates is the period, where another date may be that of the export.
  const period =
    title
      .split('\n')
      .map(datesWithin)
      .find(({ length }) => length > 1) ?? [];
  for (const dates of [period, datesWithin(title), named]) {
    const middle = mean(extent(dates, (date) => readDay(date, order)));
    if (middle) return middle;
  }
  const [first, last] = extent(title.match(/(?<![\d-])(19|20)\d\d(?![\d,.]?\d)/g) ?? [], Number);
  if (!first) return undefined;
  const crossesNewYear = last > first || (months.has(12) && months.has(1) && !months.has(7));
  return dayFrom(last, crossesNewYear ? 1 : 7, 2);
}

/** Gives each day and month the year that brings it nearest to the title's period. */
function yearFinder(cells: string[], title: string, guesses: Guesses): (cell: string) => number {
  const withYear = cells.map((cell) => `${cell} ${SOME_YEAR}`);
  const order = settleDateOrder([withYear], datesWithin(title), guesses);
  const days = [...new Set(withYear)].map((cell) => readDay(cell, order)).filter(Boolean);
  const middle = middleOf(
    title,
    order,
    new Set(days.map((day) => Number(dateOfDay(day).slice(5, 7)))),
  );
  if (!middle) return () => NaN;
  const year = Number(dateOfDay(middle).slice(0, 4));
  return (cell) => {
    const candidates = range(year - 1, year + 2).map((each) => readDay(`${cell} ${each}`, order));
    return least(candidates.filter(Boolean), (day) => Math.abs(day - middle)) ?? NaN;
  };
}

/** Writes out in full the dates of a table that has only serial numbers, or days with no year. */
export function completeDates(table: Table, guesses: Guesses): void {
  const { names, rows } = table;
  const head = rows.slice(0, HEAD_ROWS);
  if (countWhere(head, ({ cells }) => cells.some(isDate)) * 3 > head.length) return;
  const columnsHolding = (test: (cell: string) => boolean): number[] =>
    range(Math.max(0, ...head.map(({ cells }) => cells.length))).filter(
      (index) => countWhere(head, ({ cells }) => test(cells[index] ?? '')) * 3 > head.length,
    );
  const rewrite = (columns: number[], dayOf: (cell: string) => number): void => {
    const inFull = remembering((cell: string) => (dayOf(cell) ? dateOfDay(dayOf(cell)) : cell));
    for (const { cells } of rows) {
      for (const index of columns) if (cells[index]) cells[index] = inFull(cells[index]);
    }
  };

  const serials = columnsHolding(isSerialDate).filter((at) =>
    DATE_NAME.test(fold(names[at] ?? '')),
  );
  rewrite(serials, (cell) => (isSerialDate(cell) ? dayOfSerial(parseInt(cell)) : NaN));

  const yearless = columnsHolding(isDayAndMonth);
  // The title may be below the table, or with no header still among its first rows.
  const isDated = ({ cells }: Row): boolean => cells.some(isDayAndMonth);
  const around = [
    ...head.slice(0, head.findIndex(isDated)),
    ...rows.slice(-5).filter((row) => !isDated(row)),
  ];
  const title = titleOf({ ...table, above: [...table.above, ...around] });
  if (!yearless.length || !/(19|20)\d\d|\d[./-]\d+[./-]\d/.test(title)) return;
  const isYearless = remembering(isDayAndMonth);
  const cells = yearless.flatMap((index) => rows.map((row) => row.cells[index] ?? ''));
  const dayOf = yearFinder(cells.filter(isYearless), title, guesses);
  rewrite(yearless, (cell) => (isYearless(cell) ? dayOf(cell) : NaN));
}
