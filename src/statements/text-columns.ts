import { cellOf, settleColumn } from './columns';
import type { Column } from './columns';
import type { Guesses } from './guesses';
import { count, distinct, ranked, remembering, sum } from './lists';
import { splitDescription } from './split-description';
import type { Row } from './table';
import { DESCRIPTION_NAME, fold, LABEL_NAME, NOT_BOOKED, PAYEE_NAME } from './words';

/** Merchants' names are many, wordy and on every row. A header only tips the scale. */
function describes({ name, cells }: Column): number {
  const nameIn = remembering((cell: string) => splitDescription(cell).words.join(' '));
  const variety = distinct(cells.map((cell) => nameIn(cell) && cell.replace(/\S*\d\S*/g, '')));
  const weight = PAYEE_NAME.test(name) ? 4 : DESCRIPTION_NAME.test(name) ? 2 : 1;
  return (
    (LABEL_NAME.test(name) ? weight / 5 : weight) *
    Math.log(1 + variety.length) *
    sum(cells, (cell) => Math.sqrt(Math.min(nameIn(cell).length, 12)))
  );
}

/** The chosen column first, then one to fall back on where a row leaves it blank. */
export function settleDescription(columns: Column[], guesses: Guesses): Column[] {
  const texts = ranked(
    columns.filter(({ kind }) => kind === 'text'),
    describes,
  );
  const chosen = settleColumn(guesses, 'Description', texts[0], columns);
  const spare = texts.find(
    (column) =>
      column !== chosen && [PAYEE_NAME, DESCRIPTION_NAME].some((hint) => hint.test(column.name)),
  );
  return [chosen ?? [], spare ?? []].flat();
}

/** The column that marks rows as pending, declined or reverted. All rows are searched: few are. */
export function settleStatus(columns: Column[], rows: Row[], guesses: Guesses): Column | undefined {
  const isUnbooked = remembering((cell: string) => NOT_BOOKED.test(fold(cell)));
  const marked = columns.filter(
    (column) => column.values.length < 10 && count(rows, (row) => isUnbooked(cellOf(row, column))),
  );
  const [guess] = ranked(marked, ({ name }) => Number(/stat/.test(name)));
  return guess && settleColumn(guesses, 'Status', guess, marked);
}
