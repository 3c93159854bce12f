import { MS_PER_DAY } from '../../domain/calendar';
import { fold } from '../fold';

export type DateOrder = 'dmy' | 'mdy' | 'ymd';
export const DATE_ORDERS: DateOrder[] = ['dmy', 'mdy', 'ymd'];

const LANGUAGES = 'en de fr es it pt nl sv da nb fi pl cs hu ro tr ru uk el id';
const TIME = /t?\d\d?:\d\d[\d:.]* ?([ap]\.?m)?([+-][\d:]+)?/;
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

/** The day number, or NaN. A four-digit first number or a month's name overrules the order. */
export function readDay(cell: string, order: DateOrder): number {
  if (cell.length < 6 || cell.length > 45 || /[^\p{L}\p{M}\p{P}\d +]/u.test(cell)) return NaN;
  const text = fold(cell).replace(TIME, ' ');
  let numbers: string[] = text.match(/\d+/g) ?? [];
  if (/^\d+(t\d+z?)? *$/.test(text)) numbers = splitDigits(numbers[0] ?? '', order);
  const [first = '', second = '', third = ''] = numbers;
  if (!/^((\d\d?|(19|20)\d\d) \d\d?|\d\d? (19|20)\d\d)$/.test(`${first} ${second}`)) return NaN;
  const words = text.match(/\p{L}{3,}/gu) ?? [];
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

  if (!/^(19|20)?\d\d$/.test(`${year}`)) return NaN;
  const fullYear = Number(year) + (Number(year) < 70 ? 2000 : 0);
  const date = new Date(Date.UTC(fullYear, Number(month) - 1, Number(day)));
  const exists = date.getUTCDate() === Number(day) && date.getUTCMonth() + 1 === Number(month);
  return exists ? date.getTime() / MS_PER_DAY : NaN;
}

export function isDate(cell: string): boolean {
  return /\d/.test(cell) && DATE_ORDERS.some((order) => readDay(cell, order));
}
