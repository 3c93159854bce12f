import { greatest, sum } from 'd3-array';
import { countWhere, distinct } from '../common/counting';
import { nameWords, typeInWords } from '../fields/bank-words';
import { isMark } from '../fields/marks';
import { priceFit } from '../fields/price-fit';
import { isShopName } from '../fields/shop-names';
import { HEAD_ROWS, looksDated } from '../formats/grid';
import type { Guesses } from '../common/guesses';
import { ranked } from '../common/ranking';
import { remembering } from '../common/remembering';
import type { Row } from '../common/transaction';
import { cellOf, numbersOf, settleColumn } from './columns';
import type { Column } from './columns';
import { DESCRIPTION_NAME, LABEL_NAME, PAYEE_NAME } from './words';

export interface TextColumns {
  payee: Column | undefined;
  /** Where to look, in turn, when the payee's cell holds no name. */
  memos: Column[];
  /** The bank's own words for the kind of transaction. */
  type: Column | undefined;
}

const isHinted = (name: string): boolean => PAYEE_NAME.test(name) || DESCRIPTION_NAME.test(name);
const isLabel = (name: string): boolean => LABEL_NAME.test(name) && !isHinted(name);

const NAMES_TO_LOOK_UP = 20;
/** Texts that never come again may be names or notes, so their number counts only up to this. */
const MOST_UNREPEATED = 6;

/** Names are many, on every payment, and foretell its price. A heading only tips the scale. */
function scorer(amount: Column): (column: Column) => number {
  const values = numbersOf(amount);
  // Some files name the payer and the payee, so only one side is judged.
  const side = countWhere(values, (value) => value < 0) * 3 > amount.filled ? -1 : 1;
  const isJudged = (_: unknown, at: number): boolean =>
    (values[at] ?? 0) * side > 0 || !amount.filled;
  const nameIn = remembering((cell: string) => nameWords(cell).slice(0, 3).join(' '));
  return ({ name, cells }) => {
    const judged = cells.filter(isJudged);
    const names = judged.map(nameIn);
    const different = distinct(names).filter(Boolean);
    const fit = priceFit(names, values.filter(isJudged));
    const variety = Math.min(different.length, fit === undefined ? MOST_UNREPEATED : Infinity);
    const looked = different.slice(0, NAMES_TO_LOOK_UP);
    const shops = countWhere(looked, isShopName) / (looked.length || 1);
    // People write their notes in lower case, and banks do not write names so.
    const notes = countWhere(judged, (cell) => /^\p{Ll}/u.test(cell)) / (judged.length || 1);
    const weight = PAYEE_NAME.test(name) ? 3 : DESCRIPTION_NAME.test(name) ? 1.3 : 1;
    return (
      (LABEL_NAME.test(name) ? weight / 5 : weight) *
      Math.log(0.4 + variety) *
      (0.25 + (fit ?? 0.25)) *
      (1 + shops / 2 - notes / 2) *
      sum(names, ({ length }) => Math.sqrt(Math.min(length, 12)))
    );
  };
}

/** The column that goes on over a second line in most records, where the name then often stands. */
function continuedColumn(texts: Column[], rows: Row[]): Column | undefined {
  const head = rows.slice(0, HEAD_ROWS);
  const undated = head.filter(({ cells }) => !cells.some(looksDated));
  const namesBelow = (column: Column): string[] =>
    undated.map((row) => cellOf(row, column)).filter(Boolean);
  const continued = texts.filter((column) => namesBelow(column).length * 3 > head.length);
  return greatest(continued, (column) => distinct(namesBelow(column)).length);
}

export function settleTextColumns(
  columns: Column[],
  amount: Column,
  rows: Row[],
  guesses: Guesses,
): TextColumns {
  const candidates = columns.filter(
    ({ kind, name, values }) =>
      kind === 'text' && !values.every(isMark) && (values.length > 3 || !isLabel(name)),
  );
  const texts = candidates.length > 1 ? ranked(candidates, scorer(amount)) : candidates;
  const [best] = texts;
  const continued = continuedColumn(texts, rows);
  // Names on second lines are not scored, so only a column of other names outranks theirs.
  const guess =
    best && isHinted(best.name) && (!continued || best.values.length > 2)
      ? best
      : (continued ?? best);
  const payee = settleColumn(guesses, 'description', guess, columns);
  const type = columns.find(
    (column) =>
      column !== payee &&
      column.kind === 'text' &&
      column.values.length < 25 &&
      !/[ck]ategor/.test(column.name) &&
      countWhere(column.cells, (cell) => cell.length < 32 && typeInWords(cell)) * 2 > column.filled,
  );
  // A column with no header must earn its place by holding several different texts.
  const memos = texts.filter(
    (column) =>
      column !== payee &&
      !LABEL_NAME.test(column.name) &&
      (isHinted(column.name) ||
        /refer|note/.test(column.name) ||
        (!column.name && column.values.length > 2)),
  );
  return { payee, memos, type };
}
