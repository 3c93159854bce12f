import { group } from 'd3-array';
import { distinct } from '../../common/counting';
import { fold } from '../../common/fold';
import { DATE_NAME } from '../../table/words';
import type { Line } from '../text/lines';
import { overlap } from '../text/word-lines';
import type { Cell } from '../text/word-lines';
import { directionOfHeading } from '../words';

/** The names of a table's columns. */
export interface Header {
  cells: Cell[];
  /** The same wherever the header is repeated. */
  key: string;
  left: number;
  /** Its names come twice or more, as above cheques that stand two to a line. */
  isRepeating: boolean;
}

/** The first dated row and the first figure come within this many lines of their header. */
const REACH = 7;

const isWordy = ({ figures, dates, text }: Line): boolean =>
  !figures.length && !dates.length && !/\d\d/.test(text);

/** In any language, a header has one name above the dates and one above the sums. */
function isHeader(line: Line, below: Line[]): boolean {
  const { cells } = line;
  if (!isWordy(line) || cells.length < 2) return false;
  const namesDate = cells.some(({ text }) => text.length < 25 && DATE_NAME.test(fold(text)));
  if (cells.length < 3 && !namesDate) return false;
  const isNamed = (cell: Cell, slack: number): boolean =>
    cells.some((name) => overlap(name, cell) > -slack);
  const date = below.find(({ dates }) => dates.length)?.dates[0];
  const figures = below.flatMap(({ figures }) => figures);
  return !!date && isNamed(date, 10) && figures.some((figure) => isNamed(figure, 40));
}

/** A name may take two lines, as "Paid" above "out". */
function withSecondLines(line: Line, neighbours: Line[]): Cell[] {
  const cells = line.cells.map((cell) => ({ ...cell }));
  for (const other of neighbours) {
    for (const part of other.cells) {
      const cell = cells.find((each) => overlap(each, part) > 0);
      if (!cell) cells.push({ ...part });
      else cell.text = other.y < line.y ? `${part.text} ${cell.text}` : `${cell.text} ${part.text}`;
    }
  }
  return cells.sort((a, b) => a.left - b.left);
}

/** The header that each line is, or null for a second line of one. */
export function findHeaders(lines: Line[]): Map<Line, Header | null> {
  const headers = new Map<Line, Header | null>();
  const known = new Set<string>();
  lines.forEach((line, at) => {
    if (headers.has(line) || !isWordy(line)) return;
    const below = lines.slice(at + 1, at + 1 + REACH).filter(({ page }) => page === line.page);
    if (!known.has(line.text) && !isHeader(line, below)) return;
    known.add(line.text);
    const neighbours = [lines[at - 1], lines[at + 1]].filter(
      (other): other is Line =>
        !!other &&
        isWordy(other) &&
        Math.abs(other.y - line.y) < 1.45 * line.size &&
        (other.cells.at(-1)?.left ?? 0) >= (line.cells.at(-2)?.right ?? 0) - 60 &&
        other.cells.length + Number(other.left > line.left + 150) > 1,
    );
    for (const other of neighbours) headers.set(other, null);
    const cells = withSecondLines(line, neighbours);
    const names = cells.map(({ text }) => fold(text));
    const isRepeating = distinct(names).length * 2 <= names.length;
    headers.set(line, { cells, key: names.join('|'), left: line.left, isRepeating });
  });
  return headers;
}

/** The letterheads and footers that stand at the same height on several pages, outside the rows. */
export function findFurniture(lines: Line[], headers: Map<Line, Header | null>): Set<Line> {
  const outside = [...group(lines, ({ page }) => page).values()].flatMap((page) => {
    const isInTable = (line: Line): boolean =>
      headers.has(line) || (line.figures.length > 0 && line.dates.length > 0);
    const [first, last] = [page.findIndex(isInTable), page.findLastIndex(isInTable)];
    const isClear = (line: Line, at: number): boolean =>
      line.y - (page[at - 1]?.y ?? 0) > 2.5 * line.size;
    const footer = page.findIndex((line, at) => at > last && isClear(line, at));
    return page.filter((_, at) => at < first || (footer >= 0 && at >= footer));
  });
  const alike = group(
    outside.filter(({ figures, text }) => !figures.length && !directionOfHeading(text)),
    ({ y, text }) => `${Math.round(y / 4)} ${text.replace(/\b\d{1,3}\b/g, '')}`,
  );
  return new Set([...alike.values()].filter((same) => same.length > 1).flat());
}
