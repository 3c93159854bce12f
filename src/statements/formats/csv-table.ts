import { sum } from 'd3-array';
import Papa from 'papaparse';
import { isAmount } from '../table/amounts';
import { isDate } from '../table/dates';
import type { Guesses, Options } from '../guesses';
import { countWhere } from '../counting';
import { ranked } from '../ranking';
import { mendNumbers } from '../table/mend-rows';
import { cleanCell, textOf } from '../table/table';
import type { Row, Table } from '../table/table';
import { fold } from '../fold';
import { AMOUNT_NAME, DESCRIPTION_NAME, OUT_NAME } from '../table/words';

/** The comma comes last and so loses ties: a decimal comma can pass for a separator. */
const SEPARATORS = { '\t': 'Tab', ';': 'Semicolon', '|': 'Bar', ',': 'Comma' };
const MOST_COLUMNS = 100;
const HEAD = { characters: 15_000, rows: 60 };

function splitRows(whole: string, delimiter: string): Row[] {
  const text = whole
    // A spreadsheet that did not know the separator saves each line as one quoted cell.
    .replace(/^"((?:[^"\n]|""){9,999})"$/gm, (_, line) => line.replaceAll('""', '"'))
    // Papa Parse sees a quote only straight after the separator.
    .replace(new RegExp(`[${delimiter}] +"`, 'g'), `${delimiter}"`);
  const rows: Row[] = [];
  const add = (line: number, fields: string[]): void => {
    const cells = fields.slice(0, MOST_COLUMNS).map(cleanCell);
    if (cells.some(Boolean)) rows.push({ line, cells });
  };
  let [line, start] = [1, 0];
  Papa.parse<string[]>(text, {
    delimiter,
    newline: '\n',
    step({ data, errors, meta }) {
      const lines = text.slice(start, meta.cursor).split('\n');
      // A stray opening quote swallows the fields and rows after it, so those are split plainly.
      if (errors.length && data.some((field) => field.includes(delimiter))) {
        lines.forEach((raw, index) => add(line + index, raw.replaceAll('"', '').split(delimiter)));
      } else add(line, data);
      line += lines.length - 1;
      start = meta.cursor;
    },
  });
  return rows;
}

function isTransaction({ cells }: Row): boolean {
  const date = cells.findIndex(isDate);
  return date >= 0 && cells.some((cell, index) => index !== date && isAmount(cell));
}

/** The fullest row of plain words near the top. A preamble may hold a transaction's lookalike. */
function guessHeader(head: Row[]): Row | undefined {
  const transactions = head.filter(isTransaction);
  const last = transactions.slice(0, 3).at(-1) ?? head.at(-1);
  const width = countWhere(last?.cells ?? [], Boolean);
  const candidates = head.filter(
    ({ line, cells }) =>
      line < (last?.line ?? 0) &&
      countWhere(cells, Boolean) > Math.max(1, width / 2) &&
      !cells.some((cell) => isDate(cell) || /^\P{L}*\d\P{L}*$/u.test(cell)),
  );
  const hints = [/dat/, AMOUNT_NAME, OUT_NAME, DESCRIPTION_NAME];
  return ranked(
    candidates.reverse(),
    (row) =>
      countWhere(row.cells, Boolean) +
      3 * countWhere(hints, (hint) => hint.test(fold(textOf(row)))),
  )[0];
}

export function csvTable(text: string, guesses: Guesses): Table {
  const start = text.slice(0, HEAD.characters);
  const [likeliest = ','] = ranked(Object.keys(SEPARATORS), (separator) =>
    sum(
      splitRows(start, separator).slice(0, HEAD.rows),
      (row) => Number(isTransaction(row)) * HEAD.rows + Number(row.cells.some(isDate)),
    ),
  );
  const separator = guesses.settle('separator', 'Separator', likeliest, Object.entries(SEPARATORS));
  const opening = splitRows(start, separator);
  // A large file that opens with no date is no statement, and need not be split to learn that.
  const rows = opening.some(({ cells }) => cells.some(isDate))
    ? splitRows(text, separator)
    : opening;

  const head = rows.slice(0, HEAD.rows);
  const guess = guessHeader(head)?.line ?? 0;
  const options: Options = head
    .filter(({ line }, index) => index < 20 || line <= guess)
    .map((row) => [row.line, `Line ${row.line}: ${textOf(row).slice(0, 40)}`]);
  const header = Number(guesses.settle('header', 'Header', guess, [[0, 'None'], ...options]));
  const names = head.find(({ line }) => line === header)?.cells ?? [];
  const body = rows.filter(({ line }) => line > header);
  if (separator === ',') mendNumbers(body, names.length);
  return { names, above: head.filter(({ line }) => line < header), rows: body };
}
