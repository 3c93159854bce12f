import { greatest, group, median } from 'd3-array';
import { countWhere } from '../../common/counting';
import { fold } from '../../common/fold';
import { directionOfMark } from '../../fields/marks';
import { BALANCE_NAME } from '../../table/words';
import type { Figure } from '../text/figures';
import type { PrintedRow, PrintedTable } from './printed';
import { overlap } from '../text/word-lines';
import { directionOfColumn } from '../words';

/** A column of sums. */
export interface Column {
  left: number;
  right: number;
  name: string;
  isNamedBalance: boolean;
  /** -1 if its name says money out, 1 if money in, and otherwise 0. */
  says: number;
  figures: Map<PrintedRow, Figure>;
}

/** The tables that have the same header, such as those of each page, with their columns. */
export interface Layout {
  tables: PrintedTable[];
  columns: Column[];
}

/** A figure this near to the start of the descriptions, in points, is part of one. */
const DESCRIPTION_WIDTH = 90;

function nameOf(column: Column, { header }: PrintedTable): string {
  const cells = (header?.cells ?? []).map(({ text, left, right }) => ({
    text,
    left: left - (header?.left ?? 0),
    right: right - (header?.left ?? 0),
  }));
  const above = greatest(cells, (cell) => overlap(cell, column));
  // A name may be set to the left of its column, and the figures to the right.
  const named =
    above && overlap(above, column) > 0 ? above : cells.findLast(({ left }) => left < column.right);
  return named?.text ?? '';
}

/** A column of marks such as "Debit" and "Credit" gives each row's first figure its sign. */
function takeMarks(rows: PrintedRow[]): void {
  const dated = rows.filter(({ isDated, label }) => isDated && !label);
  const markIn = ({ texts }: PrintedRow): number =>
    texts.findIndex((text) => text.length < 12 && directionOfMark(text));
  if (!dated.slice(0, 50).every((row) => markIn(row) >= 0 && row.texts.length > 1)) return;
  for (const row of rows) {
    const [figure, at] = [row.figures.find(({ size }) => size), markIn(row)];
    if (!figure || figure.sign || at < 0) continue;
    Object.assign(figure, {
      sign: directionOfMark(row.texts.splice(at, 1)[0] ?? ''),
      isMarked: true,
    });
  }
}

function columnsOf(tables: PrintedTable[]): Column[] {
  const placed = tables.flatMap(({ rows, header, isSideBySide }) =>
    rows.flatMap((row) =>
      row.figures.map((figure) => {
        // Facing pages have different margins.
        const shift = header?.left ?? 0;
        const [left, right] = isSideBySide ? [0, 1] : [figure.left - shift, figure.right - shift];
        return { row, figure, left, right, isPayment: row.isDated && !row.label };
      }),
    ),
  );
  const [first] = tables as [PrintedTable];
  const textLeft = median(first.rows, ({ line, isDated }) =>
    isDated ? line.cells[0]?.left : undefined,
  );
  const columns: Column[] = [];
  const byKind = [
    ...placed.filter(({ isPayment }) => isPayment),
    ...placed.filter(({ isPayment }) => !isPayment),
  ];
  for (const { row, figure, left, right, isPayment } of byKind) {
    let column = greatest(columns, (each) => overlap(each, { left, right }));
    if (!column || overlap(column, { left, right }) <= 0) {
      if (!isPayment && figure.left < (textLeft ?? 0) + DESCRIPTION_WIDTH) continue;
      column = { left, right, name: '', isNamedBalance: false, says: 0, figures: new Map() };
      columns.push(column);
    }
    if (isPayment)
      [column.left, column.right] = [Math.min(column.left, left), Math.max(column.right, right)];
    column.figures.set(row, figure);
  }
  for (const column of columns) {
    const last = first.header?.cells.map(({ text }) => text).join(' ') ?? '';
    column.name = first.isSideBySide ? last : nameOf(column, first);
    column.isNamedBalance = BALANCE_NAME.test(fold(column.name));
    column.says = column.isNamedBalance ? 0 : directionOfColumn(column.name);
  }
  return columns.sort((a, b) => a.left - b.left);
}

export function layoutsOf(tables: PrintedTable[]): Layout[] {
  const alike = group(tables, ({ header, isSideBySide }) => `${isSideBySide} ${header?.key}`);
  return Array.from(alike.values(), (same) => {
    takeMarks(same.flatMap(({ rows }) => rows));
    return { tables: same, columns: columnsOf(same) };
  });
}

/** Among figures of which some end in "CR" or "+" and none has a minus, a bare one is the opposite. */
export function bareSignOf(figures: Figure[]): number {
  const having = (sign: number): number =>
    countWhere(figures, (each) => each.size && each.sign === sign);
  return having(1) && !having(-1) ? -1 : 1;
}
