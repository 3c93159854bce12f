import { mode } from 'd3-array';
import { isAmount, isUnused } from './amounts';
import { isDate } from './dates';
import type { Guesses, Options } from '../guesses';
import { countWhere, distinct } from '../counting';
import { remembering } from '../remembering';
import type { Row, Table } from './table';
import { fold } from '../fold';

export interface Column {
  index: number;
  label: string;
  /** The header, folded. */
  name: string;
  /** A sample of dated rows, in the same order for every column. */
  cells: string[];
  /** The sample's different values, folded. */
  values: string[];
  /** How many of the sample's cells are in use. */
  filled: number;
  kind: 'date' | 'number' | 'text' | 'empty';
}

const SAMPLE_END = 200;

export function cellOf(row: Row, column: Column | undefined): string {
  return row.cells[column?.index ?? -1] ?? '';
}

/** Sorts the columns by what their cells hold. */
export function columnsOf({ names, rows }: Table): Column[] {
  const holdsDate = remembering(isDate);
  const withDates = rows.filter(
    ({ cells }, index) =>
      (index < SAMPLE_END || index >= rows.length - SAMPLE_END) && cells.some(holdsDate),
  );
  const usual = mode(withDates.map(({ cells }) => cells.length)) ?? 0;
  // With no header, a short line such as "From, 1 August 2026" is still among the rows.
  const sample = withDates.filter(({ cells }) => cells.length > usual * 0.7);
  const width = Math.max(names.length, usual);
  return Array.from({ length: width }, (_, index) => {
    const cells = sample.map((row) => row.cells[index] ?? '');
    const used = cells.filter((cell) => !isUnused(cell));
    const name = fold(names[index] ?? '');
    const mostly = (test: (cell: string) => boolean, share = 0.6): boolean =>
      countWhere(used, test) > used.length * share;
    // Amounts and references can be bare digits that happen to spell a date.
    const dated = mostly(holdsDate, mostly((cell) => /^\d+$/.test(cell)) ? 0.9 : 0.6);
    return {
      index,
      label: names[index] || `Column ${index + 1}${used[0] ? ` (${used[0].slice(0, 30)})` : ''}`,
      name,
      cells,
      values: distinct(distinct(cells).map(fold)).filter(Boolean),
      filled: used.length,
      kind: !used.length ? 'empty' : dated ? 'date' : mostly(isAmount) ? 'number' : 'text',
    };
  });
}

/** Settles which column plays a part. With no guess, the part may stay unfilled. */
export function settleColumn(
  guesses: Guesses,
  part: string,
  guess: Column | undefined,
  columns: Column[],
  doubt?: string | false,
): Column | undefined {
  const options: Options = columns.map(({ index, label }) => [index, label]);
  if (!guess) options.push([-1, 'None']);
  const value = guesses.settle(fold(part), `${part} column`, guess?.index ?? -1, options, doubt);
  return columns.find(({ index }) => `${index}` === value);
}
