import say from '#messages/habit-entry';
import { RANGES } from '../../domain/plan/limits';
import type { Money } from '../../domain/plan/plan';
import { wordsForCurrency } from '../currency-words';
import type { MoneyFormat } from '../../format/money-format';
import { readAmount } from '../read-amount';
import type { Reading } from '../read-amount';
import { NUMBER_WORD, numberIn } from './number-words';
import { END, START } from './unread-text';
import type { Found, UnreadText } from './unread-text';

const WELL_KNOWN =
  'usd|eur|gbp|chf|cad|aud|nzd|jpy|inr|sek|nok|dkk|pln|dollars?|bucks?|euros?|quid|yen|kr';
const SIGN = String.raw`(?:(?:us|ca?|au?|nz|hk|mx|r|s)(?=\$))?(?!¢)\p{Sc}`;
const DIGITS = String.raw`(?:[1-9]\d{0,2}(?: \d{3})+(?:[.,]\d+)?|\d+(?:[.,'’]\d+)*|[.,]\d+)(?:k|[.,][-–])?`;

/** Every number in the line, with the currency before or after it. */
export function findNumbers(line: UnreadText, money: MoneyFormat): Found[] {
  const own = wordsForCurrency(money).map((word) => word.replace(/[$.()/]/g, '\\$&'));
  const words = `${own.join('|')}|${WELL_KNOWN}`;
  // A sign between two numbers belongs to the one that it touches, as in "Microsoft 365 $9".
  const after = String.raw`(?<after>${SIGN}(?!\d)|(?:${words})(?![\p{L}\d]))|(?<minor>¢|(?:p|pence|c|cents?)${END})`;
  return line.find(
    String.raw`(?:(?<before>${SIGN}|${START}(?:${words})) ?|${START}(?<![\p{L}#]-?|\d:))(?<number>${DIGITS}|${NUMBER_WORD}(?!\p{L}))(?: ?(?:${after})|${END}(?!-\p{L}|[%:]\d?))`,
  );
}

export function hasCurrency({ groups }: Found): boolean {
  return !!(groups.before ?? groups.after ?? groups.minor);
}

function isOwnCurrency(written: string, money: MoneyFormat): boolean {
  const narrowSign = new Intl.NumberFormat('en', {
    style: 'currency',
    currency: money.currency,
    currencyDisplay: 'narrowSymbol',
  })
    .formatToParts(1)
    .find(({ type }) => type === 'currency')?.value;
  const plain = (text = ''): string => text.normalize('NFKC').toUpperCase();
  const [, country = '', sign] = /^([A-Z]*)(\p{Sc})$/u.exec(plain(written)) ?? [];
  return (
    [narrowSign, ...wordsForCurrency(money)].map(plain).includes(plain(written)) ||
    (sign === narrowSign && money.currency.startsWith(country))
  );
}

export function readPrice({ typed: text, groups }: Found, money: MoneyFormat): Reading<Money> {
  const { number = '', before, after, minor } = groups;
  const foreign = [before, after].find((written) => written && !isOwnCurrency(written, money));
  if (foreign || (minor && money.decimals !== 2)) {
    return { problem: say.otherCurrency({ text, currency: money.currency }) };
  }
  // Where thousands are not grouped by spaces, "2 100" is as likely to be two numbers.
  if (/\d \d/.test(number) && !before && /\S/.test(money.marks.group)) {
    return { problem: say.spacedNumber({ text: number }) };
  }
  const digits = /\d/.test(number) ? number : String(numberIn(number));
  const reading = readAmount(digits, { ...money, decimals: minor ? 0 : money.decimals, units: [] });
  if ('problem' in reading)
    return { problem: say.unclearPrice({ text, problem: reading.problem }) };
  return reading.value > RANGES.price.max
    ? { problem: say.highPrice({ most: money.short(RANGES.price.max) }) }
    : reading;
}
