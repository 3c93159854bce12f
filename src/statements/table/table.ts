import { countWhere } from '../common/counting';
import { textOf } from '../common/cell-text';
import { isDate } from '../fields/dates';
import { fold } from '../common/fold';
import { HEAD_ROWS, looksLikeTransaction } from '../formats/grid';
import type { Grid } from '../formats/grid';
import type { Guesses, Options } from '../common/guesses';
import { ranked } from '../common/ranking';
import type { Row } from '../common/transaction';
import { AMOUNT_NAME, DATE_NAME, DESCRIPTION_NAME, OUT_NAME } from './words';

/** A grid, divided at its header. */
export interface Table {
  /** Empty when the file has no header. */
  names: string[];
  above: Row[];
  rows: Row[];
}

/** The fullest row of plain words near the top. A preamble may hold a transaction's lookalike. */
function guessHeader(head: Row[]): Row | undefined {
  const widths = head.filter(looksLikeTransaction).map((row) => countWhere(row.cells, Boolean));
  // Lines such as "Opening balance, 1 May, 100.00" are narrower than the rows of the table.
  const usual = widths.toSorted((a, b) => a - b)[widths.length >> 1] ?? 0;
  const full = head.filter(
    (row) => countWhere(row.cells, Boolean) >= usual * 0.7 && looksLikeTransaction(row),
  );
  const last = full.slice(0, 3).at(-1) ?? head.at(-1);
  const width = countWhere(last?.cells ?? [], Boolean);
  const candidates = head
    .slice(0, head.indexOf(last as Row))
    .filter(
      ({ cells }) =>
        countWhere(cells, Boolean) > Math.max(1, width / 2) &&
        !cells.some((cell) => isDate(cell) || /^\P{L}*\d\P{L}*$/u.test(cell)),
    );
  const hints = [DATE_NAME, AMOUNT_NAME, OUT_NAME, DESCRIPTION_NAME];
  const [best] = ranked(
    candidates.toReversed(),
    ({ cells }) =>
      countWhere(cells, Boolean) +
      3 * countWhere(hints, (hint) => cells.some((cell) => hint.test(fold(cell)))),
  );
  // Exports that were joined repeat their header.
  return best && candidates.find((row) => textOf(row) === textOf(best));
}

export function settleHeader({ rows }: Grid, guesses: Guesses): Table {
  const head = rows.slice(0, HEAD_ROWS);
  const guess = guessHeader(head)?.line ?? 0;
  const options: Options = head
    // The lines of a second sheet start again from 1.
    .filter((row) => row === head.find(({ line }) => line === row.line))
    .filter(({ line }, index) => index < 20 || line <= guess)
    .map((row) => [
      row.line,
      { code: 'exampleRow', line: `${row.line}`, text: textOf(row).slice(0, 40) },
    ]);
  const header = Number(
    guesses.settle('header', { code: 'header' }, guess, [[0, { code: 'none' }], ...options]),
  );
  const index = head.findIndex(({ line }) => line === header);
  return {
    names: head[index]?.cells ?? [],
    above: head.slice(0, Math.max(index, 0)),
    rows: rows.slice(index + 1),
  };
}
