import { countWhere } from '../../common/counting';
import { splitAmount } from '../../fields/amounts';
import { directionOfMark } from '../../fields/marks';
import { CELL_GAP } from './word-lines';
import type { Cell, Word, WordLine } from './word-lines';

/** A sum of money. Its extent is that of its digits, since marks hang outside their column. */
export interface Figure extends Cell {
  /** In thousandths, so that sums are exact. Never negative. */
  size: number;
  /** -1 for a minus, brackets or "DR"; 1 for a plus or "CR"; otherwise 0. */
  sign: number;
  /** The sign is a word such as "CR", which means the same on a card as on an account. */
  isMarked: boolean;
  unit: string;
  /** It stands by itself, and not in a sentence. */
  isApart: boolean;
  /** The words of its line that it takes up. */
  from: number;
  to: number;
}

export const PARTS_PER_UNIT = 1000;

/** How a statement writes its sums. */
export interface Notation {
  shape: RegExp;
  decimals: number;
}

const UNIT = /^(\p{Lu}{0,3}\p{Sc}|kr\.?|zł|Kč|Ft|lei|Rs\.?|Rp\.?|TL|円|元|원|руб\.?|грн)$/u;
const CODE =
  /^(EUR|USD|GBP|CHF|[CAN][AUZ]D|[SND][EOK]K|PLN|CZK|HUF|RON|INR|BRL|MXN|ZAR|JPY|SGD|AED)$/;
const MARK = /^\(?(cr|dr|db|od|af|bij|[cdhs])\.?\)?$/i;
const SIGN = /^[\p{Pd}−+()]$/u;
const SIGNED_UNIT = /^[\p{Pd}−+(]\p{Lu}{0,3}\p{Sc}$/u;
const AROUND = /^(\D{0,5}?)([.,]?\d(?:[\d.,'’]*\d)?)(\D{0,6})$/;
/** A mark may have a narrow column of its own. */
const MARK_GAP = 3.5;

const isUnit = (text: string): boolean => UNIT.test(text) || CODE.test(text);

/** Goes by the last number of each line, since a date or a time may look like a sum. */
export function notationOf(lines: WordLine[], planDecimals: number): Notation {
  const lasts = lines.map(({ words }) => words.findLast(({ text }) => /\d/.test(text))?.text ?? '');
  const count = (shape: RegExp): number => countWhere(lasts, (text) => shape.test(text));
  const decimals = planDecimals === 3 && count(/\d[.,]\d{3}\D*$/) > count(/[.,]\d\d\D*$/) ? 3 : 2;
  const shapes = [
    `(\\d*|\\d{1,3}(,\\d\\d)*([,'’ ]\\d{3})+)\\.\\d{${decimals}}`,
    `(\\d*|\\d{1,3}([.'’ ]\\d{3})+),\\d{${decimals}}`,
  ];
  const [points = 0, commas = 0] = shapes.map((shape) => count(new RegExp(`^\\D*${shape}\\D*$`)));
  const wholes = count(/^\D{0,3}\d{1,3}([.,]\d{3})+\D{0,3}$|^\D?\d{3}\D?$/);
  if (decimals < 3 && wholes > 3 * (points + commas)) {
    return { shape: /^(0|[1-9]\d{0,2}([.,'’ ]\d{3})*)$/, decimals: 0 };
  }
  return { shape: new RegExp(`^${shapes[Number(commas > points)]}$`), decimals };
}

/** "18.12" at the start of a line is its date. */
const isLeadingDate = (words: Word[], at: number): boolean =>
  at < 2 &&
  words.length > at + 2 &&
  words.slice(0, at + 1).every(({ text }) => /^[0-3]\d\.[01]\d$/.test(text));

function figureEndingAt(
  words: Word[],
  at: number,
  floor: number,
  notation: Notation,
): Figure | null {
  const word = words[at] as Word;
  const textAt = (index: number): string => (index < floor ? '' : (words[index]?.text ?? ''));
  const gapAt = (index: number): number => words[index]?.gap ?? Infinity;
  const isTight = (index: number): boolean => gapAt(index) <= CELL_GAP;
  let [, before = '', digits = '', after = ''] = AROUND.exec(word.text) ?? [];
  if (!digits || !notation.shape.test(digits) || isLeadingDate(words, at)) return null;
  if (!after && isTight(at + 1) && /^\d{3}(\D|$)/.test(textAt(at + 1)) && /^\d+$/.test(digits)) {
    return null;
  }

  let [from, to] = [at, at + 1];
  while (!before && isTight(from) && /^\d{3}(\D|$)/.test(digits)) {
    const [, start = '', thousands] = /^(\D{0,4})(\d{1,3})$/.exec(textAt(from - 1)) ?? [];
    if (!thousands) break;
    [before, digits] = [start, `${thousands} ${digits}`];
    from--;
  }
  const left = (words[from] as Word).left;
  for (let taken = 0; taken < 2; taken++) {
    const text = textAt(from - 1);
    // A dash by itself, further off, fills an empty cell.
    const isOwn = SIGN.test(text) ? isTight(from) : isUnit(text) || SIGNED_UNIT.test(text);
    if (!isOwn) break;
    before = text + before;
    from--;
  }
  for (let taken = 0; taken < 2; taken++) {
    const text = textAt(to);
    const isOfNext = isTight(to + 1) && gapAt(to + 1) <= gapAt(to) && /\d/.test(textAt(to + 1));
    const isOwn = MARK.test(text)
      ? gapAt(to) < MARK_GAP
      : (SIGN.test(text) || isUnit(text)) && gapAt(to) < 1.3 && !isOfNext;
    if (!isOwn) break;
    after += ` ${text}`;
    to++;
  }

  const mark = after.match(/\p{L}+/gu)?.find((text) => MARK.test(text)) ?? '';
  const rest = after.replace(new RegExp(`\\(${mark}\\)|${mark}`), '').replace(/[*†]/g, '');
  const written = /[%/:]/.test(before + rest) ? undefined : splitAmount(`${before}1${rest}`);
  if (!written) return null;
  const byMark = /^od$/i.test(mark) ? -1 : directionOfMark(mark);
  return {
    text: words
      .slice(from, to)
      .map(({ text }) => text)
      .join(' '),
    left,
    right:
      word.right -
      ((word.right - word.left) * (/\D*$/.exec(word.text)?.[0].length ?? 0)) / word.text.length,
    size: Number(digits.replace(/\D/g, '')) * (PARTS_PER_UNIT / 10 ** notation.decimals),
    sign: byMark || written.sign || (rest.includes(')') ? -1 : 0),
    isMarked: !!byMark,
    unit: written.unit,
    isApart: false,
    from,
    to,
  };
}

function figuresIn({ words }: WordLine, notation: Notation): Figure[] {
  const figures: Figure[] = [];
  for (let at = 0; at < words.length; at++) {
    const figure = figureEndingAt(words, at, figures.at(-1)?.to ?? 0, notation);
    if (!figure) continue;
    figures.push(figure);
    at = figure.to - 1;
  }
  return figures;
}

/** The figures of each line. One that a long description touches is known by its column's edge. */
export function figuresOf(lines: WordLine[], notation: Notation): Figure[][] {
  const all = lines.map((line) => figuresIn(line, notation));
  const edges = new Map<number, number>();
  const isAtEdge = ({ right }: Figure): boolean => (edges.get(Math.round(right)) ?? 0) > 2;
  for (const isFirstPass of [true, false]) {
    all.forEach((figures, index) => {
      const isWide = (at: number): boolean => (lines[index]?.words[at]?.gap ?? Infinity) > CELL_GAP;
      figures.forEach((figure, at) => {
        const [last, next] = [figures[at - 1], figures[at + 1]];
        const starts = isWide(figure.from) || (!!last?.isApart && last.to === figure.from);
        const ends = isWide(figure.to) || next?.from === figure.to;
        figure.isApart = ends && (starts || (!isFirstPass && isAtEdge(figure)));
        const edge = Math.round(figure.right);
        if (isFirstPass && figure.isApart) edges.set(edge, (edges.get(edge) ?? 0) + 1);
      });
    });
  }
  return all;
}
