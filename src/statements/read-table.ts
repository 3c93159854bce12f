import { RANGES } from '../domain/limits';
import { round } from '../domain/round';
import type { MoneyFormat } from '../text/money-format';
import { settleAmountColumn, settleDecimalMark } from './amount-column';
import { isUnused, readAmount } from './amounts';
import { cellOf, columnsOf } from './columns';
import type { Column } from './columns';
import { currencyOf } from './currency-note';
import { settleDates } from './date-column';
import { Refusal } from './guesses';
import type { Guesses } from './guesses';
import { commonest, remembering } from './lists';
import type { Payment, Span } from './payment';
import type { FileReport, LeftOutRow } from './report';
import { settleSpending } from './spending-sign';
import { EXPORT_ADVICE } from './statement-text';
import { textOf } from './table';
import type { Row, Table } from './table';
import { settleDescription, settleStatus } from './text-columns';
import { BALANCE_LINE, fold, NOT_BOOKED, POSTING_NAME } from './words';

export interface Reading extends Pick<FileReport, 'currency' | 'currencyNote' | 'leftOut'> {
  payments: Payment[];
  span?: Span;
}

export function leftOutRow(row: Row, reason: string): LeftOutRow {
  return { line: row.line, text: textOf(row), reason };
}

/** An unquoted separator in a description or an amount pushes the later cells along. */
function mend({ cells }: Row, width: number, amount: Column, description?: Column): void {
  const joinAt = (index: number, glue: string): unknown =>
    cells.splice(index, 2, cells.slice(index, index + 2).join(glue));
  const before = description && description.index < amount.index ? description.index : NaN;
  while (cells.length > width && /\p{L}/u.test(cells[before + 1] ?? '')) {
    if (readAmount(cells[amount.index] ?? '', '.')) break;
    joinAt(before, ', ');
  }
  const split = /^\D*\d{1,3},\d{3}\.\d\d$/.test(`${cells.slice(amount.index, amount.index + 2)}`);
  if (cells.length > width && split) joinAt(amount.index, ',');
}

export function readTable(table: Table, money: MoneyFormat, guesses: Guesses): Reading {
  const { rows, above, signed } = table;
  const columns = columnsOf(table);
  const dates = settleDates(columns, rows, guesses);
  const rest = columns.filter((column) => column !== dates?.date);
  const amountColumn = dates && settleAmountColumn(rest, guesses);
  if (!dates || !amountColumn) {
    const missing = dates ? 'amounts' : 'transactions with a day, month and year';
    throw new Refusal(`No ${missing} were found in this file. ${EXPORT_ADVICE}`);
  }
  const descriptions = settleDescription(rest, guesses);
  const others = rest.filter((column) => column !== amountColumn && !descriptions.includes(column));
  const status = settleStatus(others, rows, guesses);
  const posting = columns.find(({ kind, name }) => kind === 'date' && POSTING_NAME.test(name));
  const moneyIn = others.find(
    ({ kind, cells }) =>
      kind === 'number' &&
      cells.every((cell, at) => isUnused(cell) || isUnused(amountColumn.cells[at] ?? '')),
  );

  const width = commonest(rows.map(({ cells }) => cells.length)) ?? 0;
  for (const row of rows) {
    if (row.cells.length > width) mend(row, width, amountColumn, descriptions[0]);
  }
  const amountCells = rows.map((row) => cellOf(row, amountColumn));
  const mark = settleDecimalMark(amountCells, money.decimals, guesses);
  // Cutting to 15 digits stops 1.005 from being rounded as 1.00499….
  const amountOf = remembering((cell: string) =>
    round(Number((readAmount(cell, mark) * 10 ** money.decimals).toPrecision(15))),
  );

  function whyNotBooked({ row, day, description }: Payment): string | undefined {
    const text = fold(description);
    const state = cellOf(row, status);
    // "Total" is also a petrol station, so it counts as a footer only on the last row.
    if (BALANCE_LINE.test(text) || (text === 'total' && row === rows.at(-1))) {
      return 'Balance or total';
    }
    if (NOT_BOOKED.test(fold(state))) return `Not booked: ${state}`;
    if (!day) return 'No date that can be read';
    const unposted = posting && !cellOf(row, posting);
    return unposted || /^\W*pending *[-:*\])]/.test(text) ? 'Not booked: pending' : undefined;
  }

  function whyNoAmount({ row, amount }: Payment): string | undefined {
    if (amount && Math.abs(amount) <= RANGES.amount.max) return undefined;
    if (amount !== 0 && !isUnused(cellOf(row, amountColumn))) return 'The amount cannot be read';
    return isUnused(cellOf(row, moneyIn)) ? 'No amount' : 'Money in';
  }

  const leftOut = above.map((row) => leftOutRow(row, 'Above the table'));
  const entries: Payment[] = [];
  let span: Span | undefined;
  for (const row of rows) {
    const day = dates.dayOf(row);
    const description = cellOf(row, descriptions[0]) || cellOf(row, descriptions[1]);
    const entry = { row, day, description, amount: amountOf(cellOf(row, amountColumn)) };
    const notBooked = whyNotBooked(entry);
    const reason = notBooked ?? whyNoAmount(entry);
    if (!notBooked) span = [Math.min(day, span?.[0] ?? day), Math.max(day, span?.[1] ?? day)];
    if (reason) leftOut.push(leftOutRow(row, reason));
    else entries.push(entry);
  }

  const isSpending = settleSpending(
    {
      entries,
      amountColumn,
      others: others.filter((column) => column !== status && /text|empty/.test(column.kind)),
      paired: !!moneyIn,
      signed,
    },
    guesses,
  );
  const payments: Payment[] = [];
  for (const entry of entries) {
    if (isSpending(entry)) payments.push({ ...entry, amount: Math.abs(entry.amount) });
    else leftOut.push(leftOutRow(entry.row, 'Money in'));
  }
  return { payments, leftOut, span, ...currencyOf(amountColumn, others, above, money) };
}
