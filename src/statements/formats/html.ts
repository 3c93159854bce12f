import { countWhere } from '../common/counting';
import type { Row } from '../common/transaction';
import { withoutEntities } from './entities';
import { addRow, looksDated, MOST_COLUMNS } from './grid';
import type { Grid } from './grid';
import { lineFinder } from './statement-text';
import { refuseEntities } from './xml';

/** A comment, script or style with all that it holds, or a tag with its attributes. */
const MARKUP =
  /<!--[^]*?(?:-->|$)|<(script|style|xml)\b[^]*?(?:<\/\1\s*>|$)|<(\/?)([a-z!?][\w:]{0,30})([^<>]*)>/gi;
const BLOCK = /^(p|div|br|h\d|li|caption|title)$/;

function spanOf(attributes: string, pattern: RegExp): number {
  return Math.min(Number(attributes && pattern.exec(attributes)?.[1]) || 1, MOST_COLUMNS);
}

/**
 * Reads every table of a web page as one grid, in which text between the tables is a row of one
 * cell. Banks leave tags unclosed, so each row and cell simply ends where the next begins.
 */
export function readHtml(text: string): Grid {
  refuseEntities(text);
  const rows: Row[] = [];
  let cells: string[] = [];
  /** For each column, how many more rows a cell above reaches down into. */
  let covered: number[] = [];
  let spanningDate = '';
  let [content, width, height] = ['', 0, 1];
  let [rowLine, end] = [1, 0];
  const lineAt = lineFinder(text);

  const closeCell = (): void => {
    const cell = withoutEntities(content.replace(/\s+/g, ' '));
    if (width || cell.trim()) {
      // A date that alone reaches down is that of each row. With more, the rows are one record.
      while (covered[cells.length])
        cells.push(countWhere(covered, Boolean) === 1 ? spanningDate : '');
      if (height > 1) spanningDate = looksDated(cell.trim()) ? cell : '';
      for (let at = 0; at < (width || 1) && cells.length < MOST_COLUMNS; at++) {
        if (height > 1) covered[cells.length] = height;
        cells.push(at ? '' : cell);
      }
    }
    [content, width, height] = ['', 0, 1];
  };
  const closeRow = (): void => {
    closeCell();
    if (cells.length) covered = covered.map((left) => Math.max(left - 1, 0));
    // A page on a single line still needs a number of its own for each row.
    addRow(rows, Math.max(rowLine, (rows.at(-1)?.line ?? 0) + 1), cells);
    cells = [];
  };

  for (const { 0: markup, 2: slash, 3: name = '', 4: attributes = '', index } of text.matchAll(
    MARKUP,
  )) {
    if (index > end) content += text.slice(end, index);
    end = index + markup.length;
    const tag = name.toLowerCase();
    if (tag === 'td' || tag === 'th') {
      closeCell();
      if (slash) continue;
      width = spanOf(attributes, /colspan\W{1,4}(\d+)/i);
      height = spanOf(attributes, /rowspan\W{1,4}(\d+)/i);
    } else if (width && BLOCK.test(tag)) content += ' ';
    else if (tag === 'tr' || tag === 'table' || BLOCK.test(tag)) {
      closeRow();
      if (tag === 'table') covered = [];
      rowLine = lineAt(index);
    }
  }
  content += text.slice(end);
  closeRow();
  return { rows };
}
