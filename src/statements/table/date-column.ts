import { sum } from 'd3-array';
import { cellOf, settleColumn } from './columns';
import type { Column } from './columns';
import { DATE_ORDERS, readDay } from './dates';
import type { DateOrder } from './dates';
import type { Guesses } from '../guesses';
import { countWhere, distinct } from '../counting';
import { prefer, ranked } from '../ranking';
import { remembering } from '../remembering';
import type { Row } from './table';

const LABELS = { dmy: 'Day first', mdy: 'Month first', ymd: 'Year first' };

function settleOrder(cells: string[], guesses: Guesses): DateOrder {
  const all = DATE_ORDERS.map((order) => {
    const days = cells.map((cell) => readDay(cell, order));
    const read = days.filter(Boolean).sort((a, b) => a - b);
    return { order, days, read: read.length, span: (read.at(-1) ?? 0) - (read[0] ?? 0) };
  });
  const plausible = all.filter(({ read }) => all.every((other) => read >= other.read * 0.7));
  // Taking the day of "31.10.26" for its year scatters a statement over decades.
  const compact = plausible.filter(({ order, span }) =>
    plausible.every(
      (other) => (order === 'ymd') === (other.order === 'ymd') || span <= other.span * 2 + 300,
    ),
  );
  const [best, ...others] = ranked(compact, ({ read }) => read);
  const rival = others.find(({ days, read }) =>
    days.some((day, at) => day && (read === best?.read ? day !== best.days[at] : !best?.days[at])),
  );
  const example = cells.find((_, at) => rival?.days[at] && rival.days[at] !== best?.days[at]);
  const isIso = cells.every((cell) => /^\d{4}\D/.test(cell));
  return guesses.settle(
    'dateOrder',
    'Date order',
    isIso || !best ? 'ymd' : best.order,
    Object.entries(LABELS),
    !!example && `The dates fit more than one order of day and month. How is ${example} written?`,
  ) as DateOrder;
}

/** Returns a reader of each row's day number, which is NaN where it has none. */
export function settleDates(
  columns: Column[],
  rows: Row[],
  guesses: Guesses,
): { date: Column; dayOf: (row: Row) => number } | undefined {
  const varied = prefer(
    prefer(
      columns.filter(({ kind }) => kind === 'date'),
      ({ name, values }) => /dat/.test(name) || values.some((value) => /\D/.test(value)),
    ),
    ({ values }) => values.length > 1,
  );
  // A statement's own dates, repeated on each row, change too seldom.
  const dated = varied.filter(({ values }) =>
    varied.every((other) => values.length * 2 >= other.values.length),
  );
  if (!dated.length) return undefined;

  // A posting date past the 12th settles the order of the purchase dates too.
  const cells = distinct(dated.flatMap((column) => rows.map((row) => cellOf(row, column))));
  const order = settleOrder(
    distinct(cells.map((cell) => cell.replace(/[T ]\d\d?:[\d:.]+/, ' '))).filter(Boolean),
    guesses,
  );
  const read = remembering((cell: string) => readDay(cell, order));

  // The purchase comes before its posting.
  const byPurchase = ranked(dated, ({ cells }) =>
    sum(dated, (other) =>
      countWhere(cells, (cell, at) => read(cell) < read(other.cells[at] ?? '')),
    ),
  );
  const date = settleColumn(guesses, 'Date', byPurchase[0], columns) as Column;
  const sources = [date, ...byPurchase];
  return {
    date,
    dayOf: (row) => read(sources.map((column) => cellOf(row, column)).find(Boolean) ?? ''),
  };
}
