import type { Row } from './transaction';

/** Longer cells are cut, which bounds the time that any pattern can take on them. */
const LONGEST_CELL = 200;

export function cleanCell(raw: string): string {
  const cell = raw.trim().slice(0, LONGEST_CELL);
  // Letters of Latin-1 are already in their normal form.
  return /[^ -~À-ÿ£]|^[=']/.test(cell)
    ? cell
        .normalize('NFKC')
        // These are invisible marks, and the guards that stop a spreadsheet from changing a value.
        .replace(/\p{Cf}|^'|^="(.*)"$/gu, '$1')
        .replace(/\p{Cc}/gu, '  ')
        .trim()
    : cell;
}

export function textOf({ cells }: Row): string {
  return cells.filter(Boolean).join(' · ');
}
