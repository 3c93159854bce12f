import { MS_PER_DAY } from '../../domain/calendar';
import { fold } from '../common/fold';

export type DateOrder = 'dmy' | 'mdy' | 'ymd';
export const DATE_ORDERS: DateOrder[] = ['dmy', 'mdy', 'ymd'];

const LANGUAGES = 'en de fr es it pt nl sv da nb fi pl cs hu ro tr ru uk el id';
const TIME = /t?\d\d?:\d\d[\d:.]* ?([ap]\.?m)?([+-][\d:]+)?/;
/** Most dates are as plain as this, and need no taking apart. */
const PLAIN = /^(\d\d?)[./-](\d\d?)[./-]((?:19|20)\d\d)$/;
const WITH_COLONS = /^(\d{4}|\d\d?):(\d\d?):(\d{4}|(?<=\d{4}:\d+:)\d\d?)\b/;
/** OFX puts the time, its fractions and the zone straight after the day. */
const TIMESTAMP = /^((?:19|20)\d{6})(?:\d{4}|\d{6})?(?:\.\d{3})?(?:\[.*\])?$/;
/** Spreadsheets count days from the end of 1899. */
const SERIAL_OF_1970 = 25_569;
/** A date has at most a weekday, a month and a time zone in words. */
const MOST_WORDS = 3;
let monthNames: Map<string, number> | undefined;

/** The browser already knows the months in every language, so the app need not carry them. */
function listMonthNames(): Map<string, number> {
  const names = new Map([
    ['mrz', 3],
    ['mrt', 3],
  ]);
  for (const language of LANGUAGES.split(' ')) {
    const format = new Intl.DateTimeFormat(language, { day: 'numeric', month: 'long' });
    for (let month = 1; month <= 12; month++) {
      const name = /\p{L}{3,}/u.exec(fold(format.format(new Date(2000, month - 1, 15))))?.[0] ?? '';
      for (let length = name.length; length > 2; length--) {
        const start = name.slice(0, length);
        names.set(start, names.get(start) ?? month);
      }
    }
  }
  return names;
}

function monthOf(word: string): number | undefined {
  return (monthNames ??= listMonthNames()).get(word);
}

/** "20260801", "01082026" or "260801", perhaps with a time straight after. */
function splitDigits(digits: string, order: DateOrder): string[] {
  const pattern =
    order === 'ymd'
      ? /^(\d\d|\d{4})(\d\d)(\d\d)$|^(\d{4})(\d\d)(\d\d)\d{6}$/
      : /^(\d\d)(\d\d)(\d\d|\d{4})$/;
  return pattern.exec(digits)?.slice(1).filter(Boolean) ?? [];
}

/** The day number, or NaN if there is no such day. A short year is from 1970 to 2069. */
export function dayFrom(year: number, month: number, day: number): number {
  const date = new Date(Date.UTC(year + (year < 70 ? 2000 : 0), month - 1, day));
  const exists = date.getUTCDate() === day && date.getUTCMonth() + 1 === month;
  return exists ? Math.round(date.getTime() / MS_PER_DAY) : NaN;
}

/** The day that opens a text such as "20260801120000" or "2026-08-01T12:00", or NaN. */
export function leadingDay(text: string): number {
  const [, year, month, day] = /^((?:19|20)\d\d)-?(\d\d)-?(\d\d)/.exec(text) ?? [];
  return dayFrom(Number(year), Number(month), Number(day));
}

export const dayOfSerial = (serial: number): number => Math.floor(serial + 1e-7) - SERIAL_OF_1970;

/** The day number, or NaN. A four-digit first number or a month's name overrules the order. */
export function readDay(cell: string, order: DateOrder): number {
  const plain = PLAIN.exec(cell);
  if (plain) {
    const [first, second] = [Number(plain[1]), Number(plain[2])];
    const year = Number(plain[3]);
    return order === 'mdy' ? dayFrom(year, first, second) : dayFrom(year, second, first);
  }
  if (cell.length > 8 && TIMESTAMP.test(cell)) return leadingDay(cell);
  if (/^\d{4}-\d\d-\d\d$/.test(cell)) return leadingDay(cell);
  if (cell.length < 6 || cell.length > 45 || /[^\p{L}\p{M}\p{P}\d +]/u.test(cell)) return NaN;
  const text = fold(cell).replace(WITH_COLONS, '$1/$2/$3').replace(TIME, ' ');
  let numbers: string[] = text.match(/\d+/g) ?? [];
  if (/^\d+(t\d+z?)? *$/.test(text)) numbers = splitDigits(numbers[0] ?? '', order);
  const [first = '', second = '', third = ''] = numbers;
  if (!/^((\d\d?|(19|20)\d\d) \d\d?|\d\d? (19|20)\d\d)$/.test(`${first} ${second}`)) return NaN;
  const words = text.match(/\p{L}{3,}/gu) ?? [];
  if (words.length > MOST_WORDS) return NaN;
  const yearFirst = first.length === 4 || (order === 'ymd' && (third || second).length < 4);

  let [year, month, day]: (string | number | undefined)[] = yearFirst
    ? [first, second, third]
    : order === 'mdy'
      ? [third, first, second]
      : [third, second, first];
  if (!third) {
    // The last one, because Tuesday is "mar" in several languages.
    month = words.map(monthOf).findLast(Boolean);
    [year, day] = yearFirst ? [first, second] : [second, first];
  } else if (words.some((word) => !/^...t?$|day$/.test(word))) return NaN;

  return /^(19|20)?\d\d$/.test(`${year}`) ? dayFrom(Number(year), Number(month), Number(day)) : NaN;
}

export function isDate(cell: string): boolean {
  return (
    cell.length > 5 &&
    /\d/.test(cell) &&
    !/^-?\d+[.,]\d+$/.test(cell) &&
    DATE_ORDERS.some((order) => readDay(cell, order))
  );
}

/** "18 Dec", "12/18" or "18.12.", but not "18.12", which is likelier an amount. */
export function isDayAndMonth(cell: string): boolean {
  const shape = /^(\d\d?([/-]\d\d?|\.\d\d?\.|\W{0,2}\p{L}{3,}\.?)|\p{L}{3,}\W{1,2}\d\d?)$/u;
  // The year is a leap year, so that 29 February passes.
  return shape.test(cell) && isDate(`${cell} 2024`);
}

/** The full dates within a sentence such as "Statement for 1 May 2026 to 31/05/2026". */
export function datesWithin(text: string): string[] {
  const pattern =
    /\d{1,4}([./-])\d\d?\1\d{2,4}|\d\d?(?:st|nd|rd|th|\.)?[ -](?:de )?\p{L}{3,}\.?[ -](?:de )?\d{4}|\p{L}{3,}\.? \d\d?,? \d{4}/gu;
  return text.match(pattern)?.filter(isDate) ?? [];
}
