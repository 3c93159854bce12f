import { isDate } from '../../fields/dates';

/** A date in a form that `readDay` takes. One with no year is given `ANY_YEAR`. */
export interface PrintedDate {
  written: string;
  hasYear: boolean;
}

/** A leap year, so that 29 February passes. */
const ANY_YEAR = 2024;

const WEEKDAY = /^(\p{L}+\.?,|mon|tue|wed|thu|fri|sat|sun|\p{L}+day) (?=\S+ )/iu;
const NUMBERS = /^(\d{4}|\d\d?)([./ -])(\d\d?)(?:\2(\d\d|\d{4}|\d))?\.?$/;
const DAY_FIRST =
  /^(\d\d?)(?:st|nd|rd|th|er|\.)?[ /-]?(?:de )?(\p{L}{3,12})\.?(?:,?[ /-]?(?:de )?'?(\d\d|\d{4}))?$/iu;
const MONTH_FIRST = /^(\p{L}{3,12})\.?[ -]?(\d\d?)(?:st|nd|rd|th)?(?:,? (\d{4}))?$/iu;

function spelt(text: string): PrintedDate | undefined {
  const [, first, mark, second, third] = NUMBERS.exec(text) ?? [];
  if (first) {
    if (mark === ' ' && first.length + (second?.length ?? 0) !== 4) return undefined;
    const parts = [first, second, third ?? ANY_YEAR];
    return { written: parts.join(mark === '.' ? '.' : '/'), hasYear: !!third };
  }
  const [dayFirst, monthFirst] = [DAY_FIRST.exec(text), MONTH_FIRST.exec(text)];
  const [day, month, year] = dayFirst?.slice(1) ?? [2, 1, 3].map((at) => monthFirst?.[at]);
  if (!day) return undefined;
  const fullYear = year?.padStart(4, '20') ?? ANY_YEAR;
  return { written: `${day} ${month} ${fullYear}`, hasYear: !!year };
}

/** The date that a text is, from end to end. */
export function printedDate(text: string): PrintedDate | undefined {
  const plain = text
    .replace(WEEKDAY, '')
    .replace(/(?<=\d) ?([./-]) ?(?=\d)/g, '$1')
    .replace(/[年月년월] ?/g, '/')
    .replace(/[日일,]$/, '');
  const date = spelt(plain);
  return date && isDate(date.written) ? date : undefined;
}

const WITHIN =
  /(?<![\d./-])\d{1,4}([./-]) ?\d\d?\1 ?\d{1,4}(?![\d/]|\.\d)|\b\d\d?(?:st|nd|rd|th|er|\.)?[ /-]?(?:de )?\p{L}{3,12}\.?,?[ /-]?(?:de )?(?:\d{4}|\d\d(?![\d.,:]))|\p{L}{3,12}\.? \d\d?(?:st|nd|rd|th)?,? \d{4}|\d{4}[年년] ?\d\d?[月월] ?\d\d?/giu;

/** The dates with a year that a sentence holds. */
export function fullDatesIn(text: string): string[] {
  const found = text.replace(/\s+/g, ' ').match(WITHIN) ?? [];
  return found.flatMap((each) => printedDate(each)?.written ?? []);
}
