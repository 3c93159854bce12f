import type { Figure } from '../text/figures';
import type { Line } from '../text/lines';
import type { Stated } from './printed';
import { overlap } from '../text/word-lines';
import { labelOf } from '../words';
import type { Label } from '../words';

/** A figure's label is the text before it or, in a box of figures side by side, the text above it. */
function labelBeside(figure: Figure, line: Line, above: Line[]): Label | undefined {
  const before = line.cells.findLast(
    ({ left, text }) => left < figure.left && /\p{L}{2}/u.test(text),
  );
  if (before && figure.isApart) return labelOf(before.text);
  if (before) {
    const start = before.text.split(figure.text)[0] ?? '';
    const earlier = line.quoted[line.quoted.indexOf(figure) - 1];
    return labelOf(earlier ? (start.split(earlier.text).at(-1) ?? '').trim() : start);
  }
  const names = above.flatMap(({ cells }) => cells.filter((cell) => overlap(cell, figure) > 0));
  const texts = names.map(({ text }) => text);
  return labelOf(texts.at(-1) ?? '') === 'balance' || texts.length > 1
    ? labelOf(texts.join(' '))
    : labelOf(texts[0] ?? '');
}

/** The figures of a line that is no payment. `above` is the line or two before it. */
export function statedIn(line: Line, above: Line[]): Stated[] {
  const near = above.filter(
    ({ y, page, figures }) => page === line.page && !figures.length && line.y - y < 3.5 * line.size,
  );
  const stated = [...line.figures, ...line.quoted].map((figure) => ({
    figure,
    line,
    label: labelBeside(figure, line, near),
  }));
  // In "Totals and closing balance", only the last figure is the balance.
  return stated.map((each, at) =>
    line.cells.length === 1 &&
    each.label &&
    at < line.figures.length - 1 &&
    each.label !== 'opening'
      ? { ...each, label: 'total' }
      : each,
  );
}
