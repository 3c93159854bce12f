import { mode } from 'd3-array';
import type { Row } from '../common/transaction';
import type { Column } from './columns';

const joinAt = (cells: string[], index: number, glue: string): unknown =>
  cells.splice(index, 2, cells.slice(index, index + 2).join(glue));

/** Rejoins "-4,75" and "1,450.00" where a comma-separated row left them unquoted. */
export function mendNumbers(rows: Row[], width: number): void {
  for (const { cells } of rows) {
    for (let at = 0; at < width && cells.length > width; at++) {
      const pair = `${cells.slice(at, at + 2)}`;
      // An empty last cell may be only a closing comma, which is too little to join on.
      const pattern = cells.at(-1)
        ? /^[-+(\p{Sc}]*(\d{1,3},\d{3}\.|\d{1,7}(\.\d{3})*,)\d\d\)?$/u
        : /^-\d{1,3},(\d{3}\.)?\d\d$|^\d,\d{3}\.\d\d$/;
      if (pattern.test(pair)) joinAt(cells, at, ',');
    }
  }
}

/** An unquoted separator in a description pushes the later cells along. */
export function mendDescriptions(rows: Row[], amount: Column, description?: Column): void {
  if (!description || description.index > amount.index) return;
  const width = mode(rows.slice(0, 1000), ({ cells }) => cells.length) ?? 0;
  const hasCents = (cell = ''): boolean => /\d[.,]\d/.test(cell);
  for (const { cells } of rows) {
    while (
      cells.length > width &&
      !hasCents(cells[amount.index]) &&
      (/\p{L}/u.test(cells[description.index + 1] ?? '') ||
        (cells.at(-1) && hasCents(cells[amount.index + 1])))
    ) {
      joinAt(cells, description.index, ', ');
    }
  }
}
