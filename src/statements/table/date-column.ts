import { sum } from 'd3-array';
import { countWhere, distinct } from '../common/counting';
import { settleDateOrder } from '../fields/date-order';
import { datesWithin, readDay } from '../fields/dates';
import type { Guesses } from '../common/guesses';
import { prefer, ranked } from '../common/ranking';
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
  const byPurchase = ranked(dated, ({ cells }) =>
    sum(dated, (other) =>
      countWhere(cells, (cell, at) => read(cell) < read(other.cells[at] ?? '')),
    ),
  );
  const column = settleColumn(guesses, 'Date', byPurchase[0], columns) as Column;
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
