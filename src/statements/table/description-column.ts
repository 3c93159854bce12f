import { group, sum, variance } from 'd3-array';
import { countWhere, distinct } from '../common/counting';
import { isMark, nameWords, typeInWords } from '../fields/bank-words';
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

/** From 0 to 1: how well a row's text foretells its price. A shop's name does so in any language. */
function foretellsPrice(names: string[], prices: number[]): number {
  const logs = prices.map((price) => Math.log(Math.abs(price)));
  const groups = [...group(logs, (_, at) => names[at]).values()].filter(({ length }) => length > 1);
  const within = sum(groups, (same) => (variance(same) ?? 0) * (same.length - 1));
  const repeats = sum(groups, ({ length }) => length - 1);
  return repeats < 4 ? 0.5 : Math.max(1 - within / repeats / (variance(logs) || 1), 0);
}

/** Merchants' names are many, wordy and on every payment. A header only tips the scale. */
function scorer(amount: Column): (column: Column) => number {
  const values = numbersOf(amount);
  // Some files name the payer and the payee, so only the side that has more rows is judged.
  const side = countWhere(values, (value) => value < 0) * 3 > amount.filled ? -1 : 1;
  const isJudged = (_: unknown, at: number): boolean =>
    (values[at] ?? 0) * side > 0 || !amount.filled;
  const nameIn = remembering((cell: string) => nameWords(cell).join(' '));
  return ({ name, cells }) => {
    const names = cells.filter(isJudged).map(nameIn);
    const weight = PAYEE_NAME.test(name) ? 4 : DESCRIPTION_NAME.test(name) ? 2 : 1;
    return (
      (LABEL_NAME.test(name) ? weight / 5 : weight) *
      Math.log(0.4 + distinct(names).filter(Boolean).length) *
      (1 + foretellsPrice(names, values.filter(isJudged))) *
      sum(names, ({ length }) => Math.sqrt(Math.min(length, 12)))
    );
  };
}

/** The column that goes on over a second line in most records, where the name then often stands. */
function continuedColumn(texts: Column[], rows: Row[]): Column | undefined {
  const head = rows.slice(0, HEAD_ROWS);
  const undated = head.filter(({ cells }) => !cells.some(looksDated));
  return texts.find(
    (column) =>
      isHinted(column.name) && countWhere(undated, (row) => cellOf(row, column)) * 3 > head.length,
  );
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
  const guess =
    texts[0] && isHinted(texts[0].name) ? texts[0] : (continuedColumn(texts, rows) ?? texts[0]);
  const payee = settleColumn(guesses, 'Description', guess, columns);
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
