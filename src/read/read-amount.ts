import say from '#messages/fields';
import type { Marks } from '../format/money-format';
import { spoken } from '../text/language';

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

/** Turns the digits and marks of Arabic, Persian and East Asian keyboards into the usual ones. */
export function withPlainDigits(text: string): string {
  return text
    .replace(/[０-９．，]/g, (character) => character.normalize('NFKC'))
    .replace(/[٠-٩۰-۹]/g, (digit) => String(digit.charCodeAt(0) % 16))
    .replace(/٫/g, '.');
}

function normalise(text: string): string {
  return withPlainDigits(text.normalize('NFKC'))
    .replace(/\p{Cf}/gu, '')
    .replace(/[’٬]/g, "'")
    .trim();
}

function withoutUnit(text: string, units: string[]): string {
  const lowered = text.toLowerCase();
  for (const unit of units.map((unit) => normalise(unit).toLowerCase())) {
    if (lowered.startsWith(unit)) return text.slice(unit.length).trim();
    // A few currencies have K as their sign, but after a number it means thousands.
    if (lowered.endsWith(unit) && unit !== 'k') return text.slice(0, -unit.length).trim();
  }
  return text.replace(CURRENCY_SIGN, '').trim();
}

/** Either mark can be the decimal one; only "1,500" needs the locale to settle it. */
function splitAtDecimalMark(text: string, marks: Marks): [string, string] {
  const [, whole = '', mark = '', fraction = ''] = /^(.*)([.,])(\d+)$/.exec(text) ?? [];
  const isGroupMark = whole.includes(mark) || (mark === marks.group && GROUPED.test(text));
  return isGroupMark ? [text, ''] : [whole, fraction];
}

/** Only the spoken language's word counts: "mil" is a thousand in Spanish, but a million in English. */
function meansThousands(word: string): boolean {
  if (word === 'k') return true;
  const inWords = new Intl.NumberFormat(spoken().language, {
    notation: 'compact',
    compactDisplay: 'long',
  });
  return inWords.formatToParts(2000).at(-1)?.value.toLowerCase() === word;
}

/** Reads typed or pasted text as a whole number of its smallest step, such as cents. */
export function readAmount(typed: string, style: AmountStyle): Reading<number> {
  if (!typed.trim()) return { problem: say.noNumber() };
  // A mark at the end is a number still being typed or, with a dash, a whole price such as "4.–".
  const text = withoutUnit(normalise(typed), style.units).replace(/(\d)[.,][-–—]{0,2}$/, '$1');
  const [, number = '', word] = /^(.*\d) ?(\p{L}+)$/u.exec(text) ?? [];
  return word && meansThousands(word.toLowerCase())
    ? readNumber(number, { ...style, decimals: style.decimals + 3 })
    : readNumber(text, style);
}

function readNumber(text: string, { decimals, marks }: AmountStyle): Reading<number> {
  if (/^[-−–(].*\d|\d[-−]$/.test(text)) return { problem: say.negative() };
  if (!/^[\d.,' ]*\d$/.test(text)) return { problem: say.notANumber() };

  const [whole, fraction] = splitAtDecimalMark(text, marks);
  if (/\D/.test(whole) && !GROUPED.test(whole)) {
    return { problem: say.unclearSeparators({ example: `1234${marks.decimal}50` }) };
  }
  // Spare zeros are harmless, except that "1.500" may well have meant fifteen hundred.
  const excess = fraction.slice(decimals);
  if (excess && (fraction.length === 3 || Number(excess) > 0)) {
    return { problem: say.tooManyDecimals({ decimals }) };
  }
  const digits = whole.replace(/\D/g, '') + fraction.slice(0, decimals).padEnd(decimals, '0');
  return { value: Number(digits) };
}
