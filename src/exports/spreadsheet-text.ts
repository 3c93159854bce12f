/** A spreadsheet would run these as formulas, or turn them into numbers or dates. */
const NOT_KEPT_AS_TEXT = /^[\s"]*[=+\-@]|^[\t\r]|^[\d\s.,:/%$()e+-]+$|^(true|false)$/i;
const STARTS_A_FORMULA = /^[\s"]*[=+\-@]/;
const AFTER_A_SEPARATOR = /(?<=[,;|\t\r\n])/;

/**
 * A name as a cell that stays text. A spreadsheet set to another separator ignores our quotes and
 * cuts the name up, so each piece that could then begin a cell is guarded too.
 */
export function spreadsheetText(name: string): string {
  const guarded = name
    .split(AFTER_A_SEPARATOR)
    .map((piece, index) =>
      index && STARTS_A_FORMULA.test(piece.normalize('NFKC')) ? `'${piece}` : piece,
    )
    .join('');
  return NOT_KEPT_AS_TEXT.test(name.normalize('NFKC')) ? `'${guarded}` : guarded;
}
