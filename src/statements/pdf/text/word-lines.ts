import { cleanCell } from '../../common/cell-text';
import type { Piece } from './pdf-text';

/** Text with its extent across the page, in points. */
export interface Cell {
  text: string;
  left: number;
  right: number;
}

export interface Word extends Cell {
  /** The space before it, in units of the text's size. */
  gap: number;
}

export interface WordLine {
  page: number;
  y: number;
  size: number;
  words: Word[];
}

/** A wider gap than a typewriter's space divides two cells. */
export const CELL_GAP = 0.75;
const WORD_GAP = 0.14;
const SAME_LINE = 0.45;
const MOST_WORDS = 300;

export const overlap = (a: Omit<Cell, 'text'>, b: Omit<Cell, 'text'>): number =>
  Math.min(a.right, b.right) - Math.max(a.left, b.left);

/** A piece gives only its whole width, so the places of its inner words are estimates. */
function wordsOf({ text, x, width }: Piece): Cell[] {
  const step = width / text.length;
  // Leaders of dots fill the gap between a label and its figure.
  const spaced = text.replace(/[._]{3,}|(?:\. ){3,}/g, (leader) => ' '.repeat(leader.length));
  return Array.from(spaced.matchAll(/\S+/g), ({ 0: word, index }) => ({
    text: cleanCell(word),
    left: x + index * step,
    right: x + (index + word.length) * step,
  }));
}

function joined(pieces: Piece[], size: number): Word[] {
  const parts = pieces.flatMap(wordsOf).sort((a, b) => a.left - b.left);
  const words: Word[] = [];
  parts.forEach(({ text, left, right }, at) => {
    // Bold may be faked by drawing the text again a hair to the side.
    const isDouble = (other?: Cell): boolean =>
      other?.text === text && left - other.left < (right - left) * 0.45;
    if (!text || isDouble(parts[at - 1]) || isDouble(parts[at - 2])) return;
    const last = words.at(-1);
    const gap = last ? (left - last.right) / size : Infinity;
    if (last && gap < WORD_GAP && gap > -0.5)
      Object.assign(last, { text: last.text + text, right });
    else words.push({ text, left, right, gap });
  });
  return words.slice(0, MOST_WORDS);
}

/** The words of a page in reading order, whatever the order and the pieces they were drawn in. */
export function wordLinesOf(pieces: Piece[], page: number): WordLine[] {
  const lines: { y: number; size: number; pieces: Piece[] }[] = [];
  for (const piece of pieces.toSorted((a, b) => a.y - b.y)) {
    const { y, size } = piece;
    const line = lines.at(-1);
    if (line && y - line.y <= SAME_LINE * Math.min(size, line.size)) {
      line.pieces.push(piece);
      line.size = Math.min(size, line.size);
    } else lines.push({ y, size, pieces: [piece] });
  }
  return lines
    .map(({ y, size, pieces }) => ({ page, y, size, words: joined(pieces, size) }))
    .filter(({ words }) => words.length);
}
