import { extent, pairs, sum } from 'd3-array';
import { countWhere, distinct } from '../common/counting';
import { settleDateOrder } from '../fields/date-order';
import { datesWithin, readDay } from '../fields/dates';
import type { Guesses } from '../common/guesses';
import { narrow, prefer, ranked } from '../common/ranking';
import { remembering } from '../common/remembering';
import type { Row } from '../common/transaction';
import { cellOf, settleColumn } from './columns';
import type { Column } from './columns';
import { titleOf } from './full-dates';
import type { Table } from './table';
import { DATE_NAME } from './words';

export interface Dates {
  column: Column;
  /** NaN where a row has no date that can be read. */
  dayOf(row: Row): number;
}

const shapeOf = (date: string): string => date.replace(/\d+/g, '0').slice(0, 5);

/** A purchase is booked within this many days. */
const MOST_DAYS_APART = 45;

/** Leaves out dates that are not the payments' own, such as the day on which a mandate was signed. */
function nearBooking(dated: Column[], read: (cell: string) => number): Column[] {
  const daysOf = remembering(({ cells }: Column) => cells.map(read));
  const spanOf = (column: Column): number => {
    const [first = 0, last = 0] = extent(daysOf(column));
    return last - first;
  };
  const isInOrder = (column: Column): boolean => {
    const steps = pairs(daysOf(column).filter(Boolean), (a, b) => b - a);
    return steps.every((step) => step >= 0) || steps.every((step) => step <= 0);
  };
  const [booking] = narrow(dated, [
    ({ filled }, rivals) => rivals.every((other) => filled >= other.filled * 0.7),
    isInOrder,
    (column, rivals) => rivals.every((other) => spanOf(column) <= spanOf(other)),
  ]);
  const booked = daysOf(booking as Column);
  const isFar = (day: number, at: number): boolean =>
    Math.abs(day - (booked[at] ?? NaN)) > MOST_DAYS_APART;
  return dated.filter((column) => countWhere(daysOf(column), isFar) * 10 <= column.filled);
}

export function settleDates(table: Table, columns: Column[], guesses: Guesses): Dates | undefined {
  const varied = prefer(
    prefer(
      columns.filter(({ kind }) => kind === 'date'),
      ({ name, values }) => DATE_NAME.test(name) || values.some((value) => /\D/.test(value)),
    ),
    ({ values }) => values.length > 1,
  );
  // A statement's own dates, repeated on each row, change too seldom.
  const dated = varied.filter(({ values }) =>
    varied.every((other) => values.length * 2 >= other.values.length),
  );
  if (!dated[0]) return undefined;

  // A posting date past the 12th settles the order of the purchase dates too, as does a title's.
  const shape = shapeOf(dated[0].values[0] ?? '');
  const inTitle = datesWithin(titleOf(table)).filter((date) => shapeOf(date) === shape);
  const lists = dated.map((column) => distinct(table.rows.map((row) => cellOf(row, column))));
  // Dates that were completed from the title have had their order settled.
  const isSettled = guesses.settings.some(({ id }) => id === 'dateOrder');
  const order = isSettled ? 'ymd' : settleDateOrder(lists, inTitle, guesses);
  const readDate = remembering((date: string) => readDay(date, order));
  // The time is cut off first, so that each day is still read only once.
  const read = (cell: string): number =>
    readDate(cell.length > 12 ? cell.replace(/(?<=\d)[T ]\d\d?:[\d:.]+/, ' 0:00') : cell);

  // The purchase comes before its posting.
  const near = nearBooking(dated, read);
  const byPurchase = ranked(near, ({ cells }) =>
    sum(near, (other) => countWhere(cells, (cell, at) => read(cell) < read(other.cells[at] ?? ''))),
  );
  const column = settleColumn(guesses, 'date', byPurchase[0], columns) as Column;
  const spares = byPurchase.filter((other) => other !== column);
  return {
    column,
    dayOf: (row) =>
      read(
        cellOf(row, column) ||
          cellOf(
            row,
            spares.find((each) => cellOf(row, each)),
          ),
      ),
  };
}
