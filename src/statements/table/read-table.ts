import { RANGES } from '../../domain/plan/limits';
import { round } from '../../domain/round';
import type { MoneyFormat } from '../../text/money-format';
import { settleAmountColumn, settleDecimalMark } from './amount-column';
import { isUnused, readAmount } from './amounts';
import { settleBooking } from './booking';
import { cellOf, columnsOf } from './columns';
import { currencyOf } from './currency-note';
import { settleDates } from './date-column';
import { settleDescription } from './description-column';
import { Refusal } from '../guesses';
import type { Guesses } from '../guesses';
import { remembering } from '../remembering';
import { mendDescriptions } from './mend-rows';
import type { Span, Transaction } from '../transaction';
import type { FileReport, LeftOutRow } from '../report';
import { settleSpending } from './spending-sign';
import { EXPORT_ADVICE } from '../formats/statement-text';
import { textOf } from './table';
import type { Row, Table } from './table';

export interface Reading extends Pick<FileReport, 'currency' | 'currencyNote' | 'leftOut'> {
  transactions: Transaction[];
  span?: Span;
}

interface Entry {
  row: Row;
  day: number;
  description: string;
  amount: number;
}

export function leftOutRow(row: Row, reason: string): LeftOutRow {
  return { line: row.line, text: textOf(row), reason };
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
  const moneyIn = others.find(
    ({ kind, cells }) =>
      kind === 'number' &&
      cells.every((cell, at) => isUnused(cell) || isUnused(amountColumn.cells[at] ?? '')),
  );

  mendDescriptions(rows, amountColumn, descriptions[0]);
  const whyNotBooked = settleBooking(table, [...others, dates.date], guesses);
  const amountCells = rows.map((row) => cellOf(row, amountColumn));
  const mark = settleDecimalMark(amountCells, money.decimals, guesses);
  // Cutting to 15 digits stops 1.005 from being rounded as 1.00499….
  const amountOf = remembering((cell: string) =>
    round(Number((readAmount(cell, mark) * 10 ** money.decimals).toPrecision(15))),
  );

  function whyNoAmount({ row, amount }: Entry): string | undefined {
    if (amount && Math.abs(amount) <= RANGES.amount.max) return undefined;
    if (amount !== 0 && !isUnused(cellOf(row, amountColumn))) return 'The amount cannot be read';
    return isUnused(cellOf(row, moneyIn)) ? 'No amount' : 'Money in';
  }

  const leftOut = above.map((row) => leftOutRow(row, 'Above the table'));
  const entries: Entry[] = [];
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
    { entries, amountColumn, others, paired: !!moneyIn, signed, amountOf },
    guesses,
  );
  const { currency, currencyNote } = currencyOf(amountColumn, others, above, money);
  const transactions = entries.map((entry): Transaction => ({
    day: entry.day,
    amount: Math.abs(entry.amount) * (isSpending(entry) ? -1 : 1),
    currency,
    payee: entry.description,
    memo: '',
    type: null,
    id: null,
    source: entry.row,
  }));
  return { transactions, leftOut, span, currency, currencyNote };
}
