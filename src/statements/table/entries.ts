import { max } from 'd3-array';
import { countWhere } from '../common/counting';
import { isUnused, readEitherWay } from '../fields/amounts';
import type { DecimalMark } from '../fields/amounts';
import { nameWords, typeInWords } from '../fields/bank-words';
import { textOf } from '../common/cell-text';
import { fold } from '../common/fold';
import { BALANCE_OR_TOTAL, NO_DATE } from '../common/reading';
import type { Entry } from '../common/reading';
import { remembering } from '../common/remembering';
import type { Row } from '../common/transaction';
import type { AmountColumns } from './amount-column';
import { NOT_POSTED } from './booking';
import type { Status } from './booking';
import { cellOf, numbersOf } from './columns';
import type { Column } from './columns';
import type { Dates } from './date-column';
import type { TextColumns } from './description-column';
import type { Table } from './table';
import { BALANCE_LINE, TOTAL_LINE } from './words';

export interface TableEntry extends Entry {
  /** The running balance after the row, or NaN. */
  balance: number;
  /** Its memo is the first name on the lines below it. */
  isContinued?: boolean;
}

/** What each column of a table was found to be. */
export interface Layout extends AmountColumns, TextColumns {
  dates: Dates;
  status: Status;
  mark: DecimalMark;
  balance: Column | undefined;
  /** Money out has a column of its own, so its sign there does not matter. */
  isPaired: boolean;
  currency: string | null;
}

const FOOTER_ROWS = 4;
const PENDING_IN_TEXT = /^\W*pending *[-:*\])]|[-([] *pending\W*$/i;
/** Every line of a balance or total holds one of these, and few payees do. */
const MAY_BE_SUMMARY = /bal|sald|solde|konto|total|turno|ive|apgro|apyv/i;

const opensPending = (row?: Row): boolean =>
  /^pending( transactions)?:?$/i.test(row?.cells.join('') ?? '');

/** Reads the signed value as written, or with money out negative where it has its own column. */
function valueReader({ amount, moneyIn, mark, isPaired }: Layout): (row: Row) => number {
  const read = remembering((cell: string) => (isUnused(cell) ? 0 : readEitherWay(cell, mark)));
  if (!isPaired) return (row) => read(cellOf(row, amount));
  // An amount against its column's usual sign is a reversal.
  const [outSign = 1, inSign = 1] = [amount, moneyIn].map((column) =>
    column && countWhere(numbersOf(column), (value) => value < 0) * 2 > column.filled ? -1 : 1,
  );
  return (row) => read(cellOf(row, moneyIn)) * inSign - read(cellOf(row, amount)) * outSign;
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
      entry.reason = BALANCE_OR_TOTAL;
  }
}

/** Takes into a record the name or the amount from an undated row below it, if that is a part of it. */
function continues(record: TableEntry, next: TableEntry, dateCell: string): boolean {
  const hasName = (text: string): boolean => nameWords(text).length > 0;
  // A name on a line of its own falls in the first column, but so does a heading.
  const isAlone = next.source.cells.length === 1 && !hasName(record.payee);
  const text = isAlone ? textOf(next.source) : next.payee || next.memo;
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
  let inPending = opensPending(above.at(-1));
  /** The transaction that a line of text alone would continue. */
  let last: TableEntry | undefined;
  let lastDay = NaN;

  function whyNotBooked({ source, day, payee, memo }: TableEntry): string | undefined {
    const text = payee || memo || (source.cells.find((cell) => /\p{L}{4}/u.test(cell)) ?? '');
    if (MAY_BE_SUMMARY.test(text) && BALANCE_LINE.test(fold(text))) return BALANCE_OR_TOTAL;
    if (!day && names.length && `${source.cells}` === `${names}`) return 'Repeated header';
    if (!day && countWhere(source.cells, Boolean) === 1) inPending = opensPending(source);
    const state =
      day && (inPending || PENDING_IN_TEXT.test(text)) ? NOT_POSTED : status.stateOf(source);
    if (state && (day || state !== NOT_POSTED)) return `Not booked: ${state}`;
    return day ? undefined : NO_DATE;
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
      balance: balance ? readEitherWay(balance, mark) : NaN,
    };
    entry.reason = whyNotBooked(entry);
    entries.push(entry);
    if (entry.reason !== NO_DATE) {
      last = entry.day ? entry : undefined;
      lastDay = entry.day || lastDay;
    } else if (last && continues(last, entry, cellOf(source, dates.column))) {
      entry.reason = 'Part of the row above';
    } else if (entry.value && !cellOf(source, dates.column)) {
      // Some banks give the date only on a day's first row. It counts if the balance agrees.
      entry.day = lastDay;
      last = entry;
    } else last = undefined;
  }
  markFooter(entries);
  return entries;
}
