import type { Line } from '../text/lines';
import type { Cell } from '../text/word-lines';

/**
 * Divides a line that holds two or three rows, as cheques and daily balances do. A row with a value
 * date between its amount and its balance looks the same, but has words.
 */
export function partsOf(line: Line, isHeaderRepeating: boolean): Line[] {
  const { dates, figures, cells } = line;
  if (dates.length < 2 || dates.length !== figures.length) return [line];
  if (!isHeaderRepeating && cells.some(({ text }) => /\p{L}{3}/u.test(text))) return [line];
  const ends = dates.map(({ right }, at) => Math.max(right, figures[at]?.right ?? 0));
  const parts = ends.map((end, at): Line => {
    const isInside = ({ left }: Cell): boolean => left < end && left >= (ends[at - 1] ?? -Infinity);
    const own = {
      dates: dates.filter(isInside),
      cells: cells.filter(isInside),
      figures: figures.filter(isInside),
    };
    const texts = [...own.dates, ...own.cells, ...own.figures].sort((a, b) => a.left - b.left);
    return { ...line, ...own, text: texts.map(({ text }) => text).join(' ') };
  });
  return parts.every((part) => part.dates.length === 1 && part.figures.length === 1)
    ? parts
    : [line];
}
