import { isAmount } from '../fields/amounts';
import { cleanCell } from '../common/cell-text';
import { isDate, isDayAndMonth } from '../fields/dates';
import type { Coded } from '../common/phrase';
import type { Row } from '../common/transaction';
import { MOST_LINES, tooManyLines } from './statement-text';

/** The rows of a format that does not say what its columns mean. */
export interface Grid {
  rows: Row[];
  /** What divided the cells, in a text file. */
  separator?: string;
  warnings?: Coded[];
}

export const MOST_COLUMNS = 100;
/** A header is looked for among this many rows. */
export const HEAD_ROWS = 60;

/** Adds a row with its cells cleaned, unless it is blank. */
export function addRow(rows: Row[], line: number, fields: string[]): void {
  const above = rows[rows.length - 1]?.cells;
  // A copy has no spare room, and a cell like the one above shares its text. Both save memory.
  const cells = fields.slice(0, MOST_COLUMNS);
  for (let at = 0; at < cells.length; at++) {
    const field = cells[at] ?? '';
    const same = above?.[at];
    cells[at] = field === same ? same : cleanCell(field);
  }
  if (cells.some(Boolean) && rows.push({ line, cells }) > MOST_LINES) throw tooManyLines();
}

/** Spreadsheets save a date that has lost its format as a count of days, here from 1995 to 2050. */
export const isSerialDate = (cell: string): boolean =>
  /^(3[5-9]|4\d|5[0-4])\d{3}([.,]\d+)?$/.test(cell);

export const looksDated = (cell: string): boolean => isDate(cell) || isDayAndMonth(cell);

export function looksLikeTransaction({ cells }: Row): boolean {
  let date = cells.findIndex(looksDated);
  if (date < 0 && cells.length > 2) date = cells.findIndex(isSerialDate);
  return date >= 0 && cells.some((cell, index) => index !== date && isAmount(cell));
}
