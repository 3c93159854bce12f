import { findFurniture, findHeaders } from './headers';
import type { Header } from './headers';
import type { DateCell, Line } from '../text/lines';
import { isSlight } from './printed';
import type { PrintedAccount, PrintedRow, PrintedTable, Stated } from './printed';
import { fullDatesIn } from '../text/printed-dates';
import { partsOf } from './side-by-side';
import { statedIn } from './stated';
import { accountNumberIn, directionOfHeading, labelOf } from '../words';
import type { Label } from '../words';

/** In units of the text's size. */
const FURTHEST_NEXT_LINE = 2.3;
const HEADING_GAP = 1.6;
const HEADING_LINES = 3;

const textsOf = ({ cells }: Line): string[] => cells.map(({ text }) => text);

/** A shop may be called Total or New Balance. Its row has a date, and may have an amount and a balance. */
function labelOfRow(texts: string[], { figures }: Line, isDated: boolean): Label | undefined {
  const label = labelOf(texts.join(' '));
  if (!isDated) return label;
  const count = figures.filter(({ size }) => size).length;
  if (label === 'total') return count > 2 ? label : undefined;
  return count === 2 && label === 'closing' ? undefined : label;
}

/** Goes down the lines once, and sorts them into accounts, tables and rows. */
class TableFinder {
  readonly accounts: PrintedAccount[] = [];
  private account = this.openAccount(undefined);
  private header?: Header;
  private table?: PrintedTable;
  /** The lines of text since the last table. */
  private headings: string[] = [];
  private date?: DateCell;
  private dateLeft = Infinity;
  private textLeft = Infinity;
  /** The start of a row whose amount is on a later line. */
  private lead?: { texts: string[]; isDated: boolean };
  private amountsComeLast = false;

  takeHeader(header: Header): void {
    if (header.key !== this.header?.key || header.left !== this.header.left) {
      this.dateLeft = this.textLeft = Infinity;
    }
    if (header.key !== this.header?.key) this.amountsComeLast = false;
    this.header = header;
    this.openTable();
  }

  /** A letterhead says whose page this is, and leaves the table open. */
  takeNumber(line: Line): void {
    const number = accountNumberIn(line.text);
    const { account } = this;
    if (!number || number === account.number) return;
    if (!this.hasRows()) account.number = number;
    else if (account.number?.length === number.length) this.openAccount(number);
  }

  take(line: Line, above: Line[], next?: Line): void {
    const date = this.dateOf(line);
    if (line.figures.length) this.takeFigures(line, date, above);
    else if (date) {
      if (!this.table) this.openTable();
      this.noteDate(line, date);
      this.lead = { texts: textsOf(line), isDated: true };
    } else if (!this.continues(line, above.at(-1), next))
      this.takeFree(line, statedIn(line, above));
  }

  private dateOf({ dates: [date], cells, figures, left, size, text }: Line): DateCell | undefined {
    if (!date) return undefined;
    const isLeading = date.left === left;
    const isPeriod = !figures.length && !this.table && fullDatesIn(text).length > 1 && cells.length;
    if (isPeriod || (!isLeading && !figures.length && !this.table)) return undefined;
    const isInColumn = date.left <= this.dateLeft + 1.5 * size;
    return isInColumn || (isLeading && !this.table && figures.length) ? date : undefined;
  }

  private noteDate(line: Line, date: DateCell): void {
    this.date = date;
    this.dateLeft = date.left;
    this.textLeft = Math.min(this.textLeft, line.cells[0]?.left ?? Infinity);
  }

  private takeFigures(line: Line, date: DateCell | undefined, above: Line[]): void {
    const texts = [...(this.lead?.texts ?? []), ...textsOf(line)];
    const isDated = !!date || !!this.lead?.isDated;
    const label = labelOfRow(texts, line, isDated) ?? labelOfRow(textsOf(line), line, !!date);
    const stated = isDated && !label ? [] : statedIn(line, above);
    const isInMargin =
      !date &&
      line.left < this.dateLeft + 2 &&
      this.dateLeft < this.textLeft &&
      this.textLeft < Infinity;
    const isHeading = isInMargin && !label && directionOfHeading(texts.join(' '));
    if (!date && (!this.table || isHeading)) {
      const wasOpen = !!this.table;
      this.takeFree(line, stated);
      this.headings = wasOpen ? [texts.join(' ')] : [];
      return;
    }

    const { header } = this;
    if (this.takeStated(stated)) this.header = header;
    const table = this.table ?? this.openTable();
    if (this.lead?.isDated && this.lead.texts.length && !date) this.amountsComeLast = true;
    const parts = partsOf(line, !!this.header?.isRepeating);
    table.isSideBySide ||= parts.length > 1;
    if (date && !label) this.noteDate(line, date);
    for (const part of parts) {
      table.rows.push({
        line: part,
        date: date ? part.dates[0] : this.date,
        isDated,
        day: NaN,
        texts: date
          ? [...(this.lead?.isDated ? [] : (this.lead?.texts ?? [])), ...textsOf(part)]
          : texts,
        below: [],
        figures: part.figures,
        label,
        isInMargin: isInMargin && !isDated,
      });
    }
    this.lead = undefined;
  }

  /** Adds a line of text to the row that it belongs to, if there is one. */
  private continues(line: Line, above?: Line, next?: Line): boolean {
    if (!this.table || !above) return false;
    const row: PrintedRow | undefined = this.table.rows.at(-1);
    const gap = above.page === line.page ? (line.y - above.y) / line.size : 0;
    const text = line.cells.length > 1 || !line.dates.length ? textsOf(line) : [line.text];
    // A row's date and amount may be centred between two lines of its description.
    const isAboveNext =
      !!next?.figures.length && !next.cells.length && Math.abs(next.y - line.y) < line.size;
    const isIndented = line.left >= Math.min(this.textLeft, this.dateLeft + 2 * line.size) - 3;
    if (!isAboveNext && (!isIndented || (gap > HEADING_GAP && directionOfHeading(line.text))))
      return false;
    if (isAboveNext || this.lead || this.amountsComeLast) {
      if (gap > 2 * FURTHEST_NEXT_LINE) return false;
      (this.lead ??= { texts: [], isDated: false }).texts.push(...text);
      return true;
    }
    if (!row || row.label || gap > FURTHEST_NEXT_LINE) return false;
    row.below.push(text.join(' '));
    return true;
  }

  private takeFree(line: Line, stated: Stated[]): void {
    // A note between a header and its first row is a heading, not the end of a table.
    if (this.table?.rows.length === 0) {
      this.headings = [this.table.heading];
      this.account.tables.pop();
    }
    this.table = this.lead = undefined;
    this.takeNumber(line);
    this.takeStated(stated);
    this.headings = [...this.headings, line.text].slice(-HEADING_LINES);
  }

  /** Another opening balance after some rows starts another account, and gives true. */
  private takeStated(stated: Stated[]): boolean {
    const openings = (list: Stated[]): number[] =>
      list.flatMap(({ label, figure }) => (label === 'opening' ? figure.size : []));
    const [opening] = openings(stated);
    const earlier = opening === undefined ? [] : openings(this.account.stated);
    const isAnother = earlier.length > 0 && !earlier.includes(opening ?? NaN) && this.hasRows();
    if (isAnother) this.openAccount(undefined);
    this.account.stated.push(...stated);
    return isAnother;
  }

  private hasRows(): boolean {
    return this.account.tables.some(
      (table) => !isSlight(table) && table.rows.some(({ isDated, label }) => isDated && !label),
    );
  }

  private openAccount(number: string | undefined): PrintedAccount {
    this.account = { number, tables: [], stated: [] };
    this.accounts.push(this.account);
    this.table = this.header = this.date = undefined;
    this.dateLeft = this.textLeft = Infinity;
    return this.account;
  }

  private openTable(): PrintedTable {
    const { tables } = this.account;
    const { header, headings } = this;
    const last = tables.at(-1);
    const inherited = last?.header?.key === header?.key ? last?.heading : undefined;
    const heading = headings.findLast(directionOfHeading) ?? headings.at(-1) ?? inherited ?? '';
    this.table = { heading, header, rows: [], isSideBySide: !!header?.isRepeating };
    tables.push(this.table);
    this.headings = [];
    return this.table;
  }
}

export function findAccounts(lines: Line[]): PrintedAccount[] {
  const headers = findHeaders(lines);
  const furniture = findFurniture(lines, headers);
  const finder = new TableFinder();
  let above: Line[] = [];
  lines.forEach((line, at) => {
    const header = headers.get(line);
    if (furniture.has(line)) return finder.takeNumber(line);
    if (header) finder.takeHeader(header);
    else if (header === undefined) finder.take(line, above, lines[at + 1]);
    above = [...above.slice(-1), line];
  });
  return finder.accounts.map((account) => ({
    ...account,
    tables: account.tables.filter(({ rows }) => rows.some(({ date }) => date)),
  }));
}
