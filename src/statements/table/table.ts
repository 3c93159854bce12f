import type { Row } from '../transaction';

export type { Row };

/** Every format is brought to this shape, and read from it in one way. */
export interface Table {
  /** Empty when the file has no header. */
  names: string[];
  above: Row[];
  rows: Row[];
  /** The format itself says that spending is negative. */
  signed?: boolean;
}

/** Longer cells are cut, which bounds the time that any pattern can take on them. */
const LONGEST_CELL = 200;

export function cleanCell(raw: string): string {
  const cell = raw.trim().slice(0, LONGEST_CELL);
  return /[^ -~]|^[=']/.test(cell)
    ? cell
        .normalize('NFKC')
        // Invisible marks, and the guards that stop a spreadsheet from reformatting a value.
        .replace(/\p{Cf}|^'|^="(.*)"$/gu, '$1')
        .replace(/\p{Cc}/gu, '  ')
        .trim()
    : cell;
}

export function textOf({ cells }: Row): string {
  return cells.filter(Boolean).join(' · ');
}
