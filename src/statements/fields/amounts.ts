import { directionOfMark, isMark } from './marks';
import { isNotBookedWord } from './status-words';

export type DecimalMark = '.' | ',';

/** An amount taken apart, before the decimal mark is known. */
export interface Written {
  digits: string;
  /** -1 for a minus, brackets or "DR"; 1 for a plus or "CR"; otherwise 0. */
  sign: number;
  /** A currency symbol or code, or nothing. */
  unit: string;
}

const SHAPE = /^(\D{0,8}?)((?:(?<!\p{L})[.,])?\d(?:[\d.,'’ ]*\d)?(?:e[+-]?\d\d?)?)(\D{0,12})$/iu;
const NUMBER: Record<DecimalMark, RegExp> = {
  '.': /^(\d*|[1-9]\d{0,2}(,\d\d)*([,'’ ]\d{3})+)(\.\d+)?(e.+)?$/i,
  ',': /^(\d*|[1-9]\d{0,2}([.'’ ]\d{3})+)(,\d+)?(e.+)?$/i,
};

/** Most cells are as plain as this, and need no taking apart. */
const PLAIN: Record<DecimalMark, RegExp> = { '.': /^-?\d+(\.\d+)?$/, ',': /^-?\d+(,\d+)?$/ };

const GROUPED: Record<DecimalMark, RegExp> = {
  '.': /^-?[1-9]\d{0,2}(,\d{3})+\.\d+$/,
  ',': /^-?[1-9]\d{0,2}([. ]\d{3})+,\d+$/,
};

function numberOf(digits: string, mark: DecimalMark): number {
  return Number(digits.replace(mark === '.' ? /[,'’ ]/g : /[.'’ ]/g, '').replace(',', '.'));
}

/** Brackets after an amount hold its mark or its currency, or a note that changes neither. */
function withoutNote(cell: string): string {
  const [, amount, note = ''] = /^([^([]*\d[^([]*|\(.*\d.*\)) *[([]([^()]*)[)\]]$/.exec(cell) ?? [];
  if (!amount || isNotBookedWord(note)) return cell;
  const isPart = isMark(note) || /^([A-Z]{3}|\p{Sc})$/u.test(note);
  return isPart ? `${amount.trim()} ${note}` : amount.trim();
}

export function splitAmount(cell: string): Written | undefined {
  const [, before = '', digits, after = ''] = SHAPE.exec(withoutNote(cell)) ?? [];
  if (!digits || /[_#@]/.test(before)) return undefined;
  // "12,-" is twelve with no cents, not minus twelve.
  const around = `${before} ${after.replace(/^[.,]-/, '')}`;
  let sign = /[\p{Pd}−(]/u.test(around) ? -1 : Number(around.includes('+'));
  let unit = '';
  // The letters of "C$" and "S/" are part of a symbol, not marks of direction.
  for (const word of around.replace(/\p{L}(?=[$/])/u, '').match(/\p{Sc}|\p{L}+/gu) ?? []) {
    const direction = directionOfMark(word);
    if (direction < 0) sign = -1;
    else if (direction > 0) sign ||= 1;
    else if (word.length > 3 && !/^(euros?|руб\p{L}*)$/iu.test(word)) return undefined;
    else if (unit.length < 3) unit = word;
  }
  return { digits, sign, unit };
}

/** The signed value, or NaN if the cell is not a number with this decimal mark. */
export function readAmount(cell: string, mark: DecimalMark): number {
  if (PLAIN[mark].test(cell)) return Number(mark === '.' ? cell : cell.replace(',', '.'));
  if (GROUPED[mark].test(cell)) return numberOf(cell, mark);
  const written = splitAmount(cell);
  if (!written || !NUMBER[mark].test(written.digits)) return NaN;
  return numberOf(written.digits, mark) * (written.sign || 1);
}

/** Like `readAmount`, but a cell that can only have the other mark, such as 4.75, is read with it. */
export function readEitherWay(cell: string, mark: DecimalMark): number {
  const value = readAmount(cell, mark);
  return Number.isNaN(value) ? readAmount(cell, mark === '.' ? ',' : '.') : value;
}

export function isAmount(cell: string): boolean {
  return !Number.isNaN(readEitherWay(cell, '.'));
}

/** Banks fill an unused cell with nothing, a dash or a zero. */
export function isUnused(cell: string): boolean {
  return /^[\p{Pd}\p{Sc}+0., ]*(e\+00)?$|^(null|n\/a)$/iu.test(cell);
}
