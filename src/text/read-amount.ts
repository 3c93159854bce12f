import type { Marks } from './money-format';

export type Reading<T> = { value: T } | { problem: string };

export interface AmountStyle {
  decimals: number;
  marks: Marks;
  /** Words that may stand before or after the number, such as "kr" or "%". */
  units: string[];
}

/** Not the cent sign: 50¢ is not 50 dollars. */
const CURRENCY_SIGN = /^[A-Z]{0,3}(?!¢)\p{Sc}|(?!¢)\p{Sc}$/u;
const GROUPED = /^[1-9]\d{0,2}(\D)(?:(?:\d{3}\1)*|(?:\d\d\1)+)\d{3}$/;

function normalise(text: string): string {
  return text
    .normalize('NFKC')
    .replace(/[٠-٩۰-۹]/g, (digit) => String(digit.charCodeAt(0) % 16))
    .replace(/\p{Cf}/gu, '')
    .replace(/٫/g, '.')
    .replace(/[’٬]/g, "'")
    .trim();
}

function withoutUnit(text: string, units: string[]): string {
  for (const unit of units.map(normalise)) {
    if (text.startsWith(unit)) return text.slice(unit.length).trim();
    if (text.endsWith(unit)) return text.slice(0, -unit.length).trim();
  }
  return text.replace(CURRENCY_SIGN, '').trim();
}

/** Either mark can be the decimal one; only "1,500" needs the locale to settle it. */
function splitAtDecimalMark(text: string, marks: Marks): [string, string] {
  const [, whole = '', mark = '', fraction = ''] = /^(.*)([.,])(\d+)$/.exec(text) ?? [];
  const isGroupMark = whole.includes(mark) || (mark === marks.group && GROUPED.test(text));
  return isGroupMark ? [text, ''] : [whole, fraction];
}

/** Reads typed or pasted text as a whole number of its smallest step, such as cents. */
export function readAmount(
  typed: string,
  { decimals, marks, units }: AmountStyle,
): Reading<number> {
  // A mark at the end is a number that is still being typed.
  const text = withoutUnit(normalise(typed), units).replace(/(\d)[.,]$/, '$1');
  if (!typed.trim()) return { problem: 'Enter a number.' };
  if (/^[-−–(].*\d|\d[-−]$/.test(text)) return { problem: 'This cannot be negative.' };
  if (!/^[\d.,' ]*\d$/.test(text)) return { problem: 'This is not a number. Use digits only.' };

  const [whole, fraction] = splitAtDecimalMark(text, marks);
  if (/\D/.test(whole) && !GROUPED.test(whole)) {
    return { problem: `The separators are unclear. Write it like 1234${marks.decimal}50.` };
  }
  // The zeros in "1.500" are not spare: they may well have meant thousands.
  const excess = fraction.slice(decimals);
  if (excess && (fraction.length === 3 || Number(excess) > 0)) {
    return { problem: decimals ? `Use at most ${decimals} decimals.` : 'Use a whole number.' };
  }
  const digits = whole.replace(/\D/g, '') + fraction.slice(0, decimals).padEnd(decimals, '0');
  return { value: Number(digits) };
}
