import { sum } from 'd3-array';
import { settleColumn } from './columns';
import type { Column } from './columns';
import type { Guesses } from '../guesses';
import { distinct } from '../counting';
import { ranked } from '../ranking';
import { remembering } from '../remembering';
import { DESCRIPTION_NAME, isMark, LABEL_NAME, PAYEE_NAME } from './words';

const isHinted = (name: string): boolean => PAYEE_NAME.test(name) || DESCRIPTION_NAME.test(name);
const isLabel = (name: string): boolean => LABEL_NAME.test(name) && !isHinted(name);

/** Merchants' names are many, wordy and on every row. A header only tips the scale. */
function describes({ name, cells }: Column): number {
  const nameIn = remembering((cell: string) => cell.replace(/\S*\d\S*|[^\p{L} ]/gu, '').trim());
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
    columns.filter(
      ({ kind, name, values }) =>
        kind === 'text' && !values.every(isMark) && (values.length > 3 || !isLabel(name)),
    ),
    describes,
  );
  const chosen = settleColumn(guesses, 'Description', texts[0], columns);
  const spare = texts.find((column) => column !== chosen && isHinted(column.name));
  return [chosen ?? [], spare ?? []].flat();
}
