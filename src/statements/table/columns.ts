import { max, mode } from 'd3-array';
import { countWhere, distinct } from '../common/counting';
import { isAmount, isUnused, readEitherWay } from '../fields/amounts';
import { isDate } from '../fields/dates';
import { commaLead } from '../fields/decimal-mark';
import { fold } from '../common/fold';
import type { Doubt, Guesses, Options } from '../common/guesses';
import type { ColumnName } from '../common/phrase';
import { remembering } from '../common/remembering';
import type { Row } from '../common/transaction';
import type { Table } from './table';
import { BARE_IN_NAME, IN_NAME, OUT_NAME } from './words';

export interface Column {
  index: number;
  label: ColumnName;
  /** Empty where the file has no header. */
  heading: string;
  /** What its heading says it holds. */
  side: 'out' | 'in' | undefined;
  /** The header, folded. */
  name: string;
  /** Its cells in the sample. */
  cells: string[];
  /** The sample's different values, folded. */
  values: string[];
  /** How many of the sample's cells are in use. */
  filled: number;
  kind: 'date' | 'number' | 'text' | 'empty';
}

const SAMPLE_END = 100;

export function cellOf(row: Row, column: Column | undefined): string {
  return (column && row.cells[column.index]) ?? '';
}

/** The dated rows at both ends of a table, from which its columns are guessed. */
export function sampleOf({ rows }: Table): Row[] {
  const ends = [
    ...rows.slice(0, SAMPLE_END),
    ...rows.slice(Math.max(SAMPLE_END, rows.length - SAMPLE_END)),
  ];
  const holdsDate = remembering(isDate);
  const dated = ends.filter(({ cells }) => cells.some(holdsDate));
  const usual = mode(dated, ({ cells }) => cells.length) ?? 0;
  // With no header, a short line such as "From, 1 August 2026" is still among the rows.
  const isFull = ({ cells }: Row): boolean => cells.length > Math.min(usual * 0.7, 2);
  const between = ends.slice(ends.indexOf(dated[0] as Row), ends.indexOf(dated.at(-1) as Row) + 1);
  const withAmounts = between.filter(
    (row) =>
      dated.includes(row) || row.cells.some((cell) => /\d[.,]\d/.test(cell) && isAmount(cell)),
  );
  // A few undated amounts are subtotals, but many show that a day's date is given only once.
  return (withAmounts.length > dated.length * 1.2 ? withAmounts : dated).filter(isFull);
}

function sideOf(name: string, names: string[]): Column['side'] {
  const opening = name.slice(0, name.search(BARE_IN_NAME));
  const isOpposite = (other: string): boolean => other.startsWith(opening) && OUT_NAME.test(other);
  const isIn = IN_NAME.test(name) || (BARE_IN_NAME.test(name) && names.some(isOpposite));
  const isOut = OUT_NAME.test(name);
  return isOut === isIn ? undefined : isOut ? 'out' : 'in';
}

function labelOf(index: number, example?: string): ColumnName {
  const number = index + 1;
  return example
    ? { code: 'columnHolding', number, example: example.slice(0, 30) }
    : { code: 'column', number };
}

/** Sorts the columns by what their cells hold. */
export function columnsOf(names: string[], sample: Row[]): Column[] {
  const holdsDate = remembering(isDate);
  const folded = names.map(fold);
  const width = names.length || (max(sample, ({ cells }) => cells.length) ?? 0);
  const usual = mode(sample, ({ cells }) => cells.length) ?? 0;
  return Array.from({ length: Math.max(width, usual) }, (_, index) => {
    const cells = sample.map((row) => row.cells[index] ?? '');
    const used = cells.filter((cell) => !isUnused(cell));
    const mostly = (test: (cell: string) => boolean, share = 0.6): boolean =>
      countWhere(used, test) > used.length * share;
    // Amounts and references can be bare digits that happen to spell a date.
    const dated = mostly(holdsDate, mostly((cell) => /^\d+$/.test(cell)) ? 0.9 : 0.6);
    return {
      index,
      label: names[index] || labelOf(index, used[0]),
      heading: names[index] ?? '',
      side: sideOf(folded[index] ?? '', folded),
      name: folded[index] ?? '',
      cells,
      values: distinct(distinct(cells).map(fold)).filter(Boolean),
      filled: used.length,
      kind: !used.length ? 'empty' : dated ? 'date' : mostly(isAmount) ? 'number' : 'text',
    };
  });
}

/** A column's sample as numbers, with NaN for a blank. */
export function numbersOf({ cells, values }: Column): number[] {
  const mark = commaLead(values) > 0 ? ',' : '.';
  return cells.map((cell) => readEitherWay(cell, mark));
}

export const looksLikeMoney = ({ values }: Column): boolean =>
  values.some((value) => /\d[.,]\d|^[-−(]|\p{Sc}/u.test(value));

/** Whether no row uses both columns, as with money out and money in. */
export function takeTurns(one: Column, other: Column): boolean {
  return one.cells.every((cell, at) => isUnused(cell) || isUnused(other.cells[at] ?? ''));
}

/** Settles which column plays a part. With no guess, the part may stay unfilled. */
export function settleColumn(
  guesses: Guesses,
  part: 'date' | 'amount' | 'description',
  guess: Column | undefined,
  columns: Column[],
  doubt?: Doubt | false,
): Column | undefined {
  const options: Options = columns.map(({ index, label }) => [index, label]);
  if (!guess) options.push([-1, { code: 'none' }]);
  const value = guesses.settle(part, { code: `${part}Column` }, guess?.index ?? -1, options, doubt);
  return columns.find(({ index }) => `${index}` === value);
}
