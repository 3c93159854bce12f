import { remembering } from '../../common/remembering';
import { figuresOf, notationOf } from './figures';
import type { Figure } from './figures';
import type { Piece } from './pdf-text';
import { printedDate } from './printed-dates';
import type { PrintedDate } from './printed-dates';
import { CELL_GAP, wordLinesOf } from './word-lines';
import type { Cell, Word, WordLine } from './word-lines';

export type DateCell = Cell & PrintedDate;

/** A line of a page, divided into its dates, its sums and the text between them. */
export interface Line extends Omit<WordLine, 'words'> {
  /** Counted through the whole file. */
  number: number;
  text: string;
  left: number;
  dates: DateCell[];
  /** The figures that stand by themselves. */
  figures: Figure[];
  /** The figures within its text. */
  quoted: Figure[];
  cells: Cell[];
}

type DateReader = typeof printedDate;

const LONGEST_DATE = 6;

const cellOf = (words: Word[]): Cell => ({
  text: words.map(({ text }) => text).join(' '),
  left: words[0]?.left ?? 0,
  right: words.at(-1)?.right ?? 0,
});

/** How many of some close words make a date, with the date. */
function leadingDate(words: Word[], dateOf: DateReader): [number, DateCell] | undefined {
  if (!words.slice(0, 3).some(({ text }) => /\d/.test(text))) return undefined;
  for (let count = Math.min(words.length, LONGEST_DATE); count > 0; count--) {
    const cell = cellOf(words.slice(0, count));
    const date = dateOf(cell.text);
    if (!date) continue;
    // In "12 MAY 13 MAY", 13 is no year.
    const isTwo =
      count > 2 && words[count] && dateOf(cellOf(words.slice(count - 1, count + 1)).text);
    if (!isTwo || !/^\p{L}/u.test(words[count]?.text ?? '')) return [count, { ...cell, ...date }];
  }
  return undefined;
}

function lineOf(
  { words, ...place }: WordLine,
  all: Figure[],
  number: number,
  dateOf: DateReader,
): Line {
  const figures = all.filter(({ isApart }) => isApart);
  const runs: Word[][] = [];
  let isBroken = true;
  words.forEach((word, at) => {
    const isFigure = figures.some(({ from, to }) => at >= from && at < to);
    if (!isFigure && (isBroken || word.gap > CELL_GAP)) runs.push([]);
    if (!isFigure) runs.at(-1)?.push(word);
    isBroken = isFigure;
  });

  const [dates, cells]: [DateCell[], Cell[]] = [[], []];
  for (const [at, run] of runs.entries()) {
    for (let found; (found = leadingDate(run, dateOf));) {
      const [count, date] = found;
      // Further along a line, a date with text close behind it is part of a description.
      if (at && count < run.length && !/^\d\d?:\d\d/.test(run[count]?.text ?? '')) break;
      dates.push(date);
      run.splice(0, count);
    }
    const cell = cellOf(run);
    if (/[\p{L}\d]/u.test(cell.text)) cells.push(cell);
  }
  const { text, left } = cellOf(words);
  const quoted = all.filter(({ isApart }) => !isApart);
  return { ...place, number, text, left, dates, figures, quoted, cells };
}

export function linesOf(pages: Piece[][], planDecimals: number): Line[] {
  const lines = pages.flatMap(wordLinesOf);
  const figures = figuresOf(lines, notationOf(lines, planDecimals));
  const dateOf = remembering(printedDate);
  return lines.map((line, at) => lineOf(line, figures[at] ?? [], at + 1, dateOf));
}
