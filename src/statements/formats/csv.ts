import { sum } from 'd3-array';
import Papa from 'papaparse';
import { countWhere } from '../common/counting';
import type { Guesses, Options } from '../common/guesses';
import { prefer, ranked } from '../common/ranking';
import type { Row } from '../common/transaction';
import { addRow, HEAD_ROWS, looksDated, looksLikeTransaction } from './grid';
import type { Grid } from './grid';
import { lineFinder } from './statement-text';

/** The comma comes last and so loses ties: a decimal comma can pass for a separator. */
const SEPARATORS: Options = [
  ['\t', { code: 'tab' }],
  [';', { code: 'semicolon' }],
  ['|', { code: 'bar' }],
  [',', { code: 'comma' }],
];
const HEAD_CHARACTERS = 15_000;

function splitRows(whole: string, delimiter: string): Row[] {
  const padding = delimiter === '\t' ? ' ' : ' \t';
  const text = whole
    // A spreadsheet that did not know the separator saves each line as one quoted cell.
    .replace(/^"((?:[^"\n]|""){9,999})"$/gm, (_, line) => line.replaceAll('""', '"'))
    // Papa Parse sees a quote only straight after the separator.
    .replace(new RegExp(`[${delimiter}][${padding}]+"`, 'g'), `${delimiter}"`);
  const rows: Row[] = [];
  const lineAt = lineFinder(text);
  let start = 0;
  Papa.parse<string[]>(text, {
    delimiter,
    newline: '\n',
    // Its quick mode would first split the whole text into lines.
    fastMode: false,
    step({ data, errors, meta }) {
      const line = lineAt(start);
      // A stray opening quote swallows the fields and rows after it, so those are split plainly.
      if (errors.length && data.some((field) => field.includes(delimiter))) {
        const lines = text.slice(start, meta.cursor).replaceAll('"', '').split('\n');
        lines.forEach((raw, index) => addRow(rows, line + index, raw.split(delimiter)));
      } else addRow(rows, line, data);
      start = meta.cursor;
    },
  });
  return rows;
}

/** Cells that begin or end with another separator show that this one only pads them. */
function fitOf(row: Row, separator: string): number {
  const edged = countWhere(row.cells, (cell) => /^[,;|]|[,;|]$/.test(cell));
  const isPadded = edged > (separator === '\t' ? 0 : 1);
  const isWhole = looksLikeTransaction(row) && !isPadded;
  return Number(isWhole) * HEAD_ROWS + Number(row.cells.some(looksDated));
}

export function readCsv(text: string, guesses: Guesses): Grid {
  const start = text.slice(0, HEAD_CHARACTERS);
  const present = prefer(
    SEPARATORS.map(([separator]) => `${separator}`),
    (separator) => start.includes(separator),
  );
  const [likeliest = ','] = ranked(present, (separator) =>
    present.length > 1
      ? sum(splitRows(start, separator).slice(0, HEAD_ROWS), (row) => fitOf(row, separator))
      : 0,
  );
  const separator = guesses.settle('separator', { code: 'separator' }, likeliest, SEPARATORS);
  const opening = splitRows(start, separator);
  // A large file that opens with no date is no statement, and need not be split to learn that.
  const hasDates = opening.some((row) => fitOf(row, separator));
  return { rows: hasDates ? splitRows(text, separator) : opening, separator };
}
