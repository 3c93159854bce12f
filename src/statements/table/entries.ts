import { max } from 'd3-array';
import { countWhere } from '../common/counting';
import { isUnused, readEitherWay } from '../fields/amounts';
import type { DecimalMark } from '../fields/amounts';
import { nameWords, typeInWords } from '../fields/bank-words';
import { textOf } from '../common/cell-text';
import { HEAD_ROWS } from '../formats/grid';
import { fold } from '../common/fold';
import type { Entry, Reason } from '../common/reading';
import { remembering } from '../common/remembering';
import type { Row } from '../common/transaction';
import type { AmountColumns } from './amount-column';
import { dropFalseZeros } from './balance-links';
import type { Status } from './booking';
import { cellOf, numbersOf } from './columns';
import type { Column } from './columns';
import type { Dates } from './date-column';
import type { TextColumns } from './description-column';
import { isBareNumbers } from './scale';
import type { Table } from './table';
import { BALANCE_LINE, TOTAL_LINE } from './words';

export interface TableEntry extends Entry {
  /** The running balance after the row, or NaN. */
  balance: number;
}

/** What each column of a table was found to be. */
export interface Layout extends AmountColumns, TextColumns {
  dates: Dates;
  status: Status;
  mark: DecimalMark;
  balance: Column | undefined;
  /** How many of the amounts' units make one of the currency. */
  scale: number;
  currency: string | null;
}

const FOOTER_ROWS = 4;
const PENDING_IN_TEXT = /^\W*pending *[-:*\])]|[-([] *pending\W*$/i;
/** Every line of a balance or total holds one of these, and few payees do. */
const MAY_BE_SUMMARY = /bal|sald|solde|konto|total|turno|ive|apgro|apyv/i;

const opensPending = (row?: Row): boolean =>
  /^pending( transactions)?:?$/i.test(row?.cells.join('') ?? '');

/** Reads the signed value as written, or with money out negative where it has its own column. */
function valueReader({
  amount,
  moneyIn,
  balance,
  mark,
  isPaired,
  scale,
}: Layout): (row: Row) => number {
  const read = remembering((cell: string) =>
    isUnused(cell) ? 0 : readEitherWay(cell, mark) / scale,
  );
  // An amount against its column's usual sign is a reversal.
  const [outSign = 1, inSign = 1] = [amount, moneyIn].map((column) =>
    column && countWhere(numbersOf(column), (value) => value < 0) * 2 > column.filled ? -1 : 1,
  );
  return (row) => {
    const [first, second] = [cellOf(row, amount), cellOf(row, moneyIn)];
    const value = isPaired ? read(second) * inSign - read(first) * outSign : read(first);
    if (value !== 0 || /\d/.test(first + second)) return value;
    // A row with no figure at all has lost its amount, unless it is a balance or money in.
    const isBlank = !/\p{L}/u.test(first + second);
    return isBlank && (cellOf(row, balance) || (isPaired && !moneyIn)) ? 0 : NaN;
  };
}

/** "Total" is also a petrol station, so it is a total only at the foot, and if nothing is larger. */
function markFooter(entries: TableEntry[]): void {
  for (const entry of entries.slice(-FOOTER_ROWS)) {
    const text = fold(
      entry.payee || (entry.source.cells.find((cell) => /\p{L}{4}/u.test(cell)) ?? ''),
    );
    if (!TOTAL_LINE.test(text)) continue;
    const sameWay = entries.filter(({ value, reason }) => value * entry.value > 0 && !reason);
    const isLargest = Math.abs(entry.value) >= (max(sameWay, ({ value }) => Math.abs(value)) ?? 0);
    const isRepeated = entries.slice(0, -FOOTER_ROWS).some(({ payee }) => payee === entry.payee);
    if (entry.reason || text.includes(' ') || (isLargest && !isRepeated))
      entry.reason = 'balanceOrTotal';
  }
}

/** Takes into a record the name or the amount from an undated row below it, if that is a part of it. */
function continues(
  record: TableEntry,
  next: TableEntry,
  dateCell: string,
  isUsual: boolean,
): boolean {
  const hasName = (text: string): boolean => nameWords(text).length > 0;
  // A name on a line of its own falls in the first column, but so does a heading.
  const isAlone =
    countWhere(next.source.cells, Boolean) === 1 &&
    !!dateCell &&
    (isUsual || !hasName(record.payee));
  const text =
    (!isAlone && (next.payee || next.memo)) ||
    (isAlone || isUsual ? (next.source.cells.find(hasName) ?? textOf(next.source)) : '');
  const awaitsAmount = !record.value && !record.reason && !TOTAL_LINE.test(fold(text));
  if ((dateCell && !isAlone) || !(next.value ? awaitsAmount : text)) return false;
  if (next.value) [record.value, record.balance, next.balance] = [next.value, next.balance, NaN];
  if (hasName(text) && !record.isContinued) [record.memo, record.isContinued] = [text, true];
  return true;
}

/** Makes an entry of every row, with the reason where its words show that it is no transaction. */
export function entriesOf({ names, above, rows }: Table, layout: Layout): TableEntry[] {
  const { dates, status, mark, currency } = layout;
  const valueOf = valueReader(layout);
  const typeOf = remembering(typeInWords);
  const entries: TableEntry[] = [];
  const head = rows.slice(0, HEAD_ROWS);
  const hasSecondLines =
    countWhere(head, (row) => !dates.dayOf(row)) * 2.5 > head.length && head.length > 5;
  const balanceScale = layout.balance && isBareNumbers(layout.balance) ? layout.scale : 1;
  let inPending = opensPending(above.at(-1));
  /** The transaction that a line of text alone would continue. */
  let last: TableEntry | undefined;
  let lastDay = NaN;

  function whyNotBooked(entry: TableEntry): Reason | undefined {
    const { source, day, payee, memo } = entry;
    const text = payee || memo || (source.cells.find((cell) => /\p{L}{4}/u.test(cell)) ?? '');
    if (MAY_BE_SUMMARY.test(text) && BALANCE_LINE.test(fold(text))) return 'balanceOrTotal';
    if (!day && names.length && `${source.cells}` === `${names}`) return 'repeatedHeader';
    if (!day && countWhere(source.cells, Boolean) === 1) inPending = opensPending(source);
    const state = day && (inPending || PENDING_IN_TEXT.test(text)) ? true : status.stateOf(source);
    if (state && state !== true) {
      entry.mark = state;
      return 'markedNotBooked';
    }
    if (state && day) return 'notPosted';
    return day ? undefined : 'noDate';
  }

  for (const source of rows) {
    const balance = cellOf(source, layout.balance);
    const entry: TableEntry = {
      day: dates.dayOf(source),
      value: valueOf(source),
      currency,
      payee: cellOf(source, layout.payee),
      memo: cellOf(
        source,
        layout.memos.find((column) => cellOf(source, column)),
      ),
      type: layout.type ? typeOf(cellOf(source, layout.type)) : null,
      id: null,
      source,
      reason: undefined,
      balance: balance ? readEitherWay(balance, mark) / balanceScale : NaN,
    };
    entry.reason = whyNotBooked(entry);
    entries.push(entry);
    if (entry.reason !== 'noDate') {
      last = entry.day ? entry : undefined;
      lastDay = entry.day || lastDay;
    } else if (last && continues(last, entry, cellOf(source, dates.column), hasSecondLines)) {
      entry.reason = 'partOfRowAbove';
    } else if (entry.value && !cellOf(source, dates.column)) {
      // Some banks give the date only on a day's first row. It counts if the balance agrees.
      entry.day = lastDay;
      last = entry;
    } else last = undefined;
  }
  markFooter(entries);
  if (layout.balance) dropFalseZeros(entries);
  return entries;
}
