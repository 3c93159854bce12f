import say from '#messages/habit-entry';
import { dateOfDay, dayNumber, isIsoDate, monthsFrom } from '../../domain/calendar';
import type { IsoDate } from '../../domain/calendar';
import { FIRST_DATE, LAST_DATE, RANGES } from '../../domain/plan/limits';
import type { Reading } from '../read-amount';
import { WHOLE, numberIn } from './number-words';
import { ADVERB, UNIT, lengthOf } from './periods';
import { END, START } from './unread-text';
import type { Found, UnreadText } from './unread-text';

const MONTHS = (
  'jan(?:uary)? feb(?:ruary)? mar(?:ch)? apr(?:il)? may june? july? aug(?:ust)? ' +
  'sep(?:t|tember)? oct(?:ober)? nov(?:ember)? dec(?:ember)?'
).split(' ');
const MONTH = String.raw`(?<month>${MONTHS.join('|')})${END}\.?`;
const DAY = String.raw`(?<day>\d\d?)(?:st|nd|rd|th)?`;
/** A number that a period follows is the price, as in "renews 3 Oct 2000 a year". */
const YEAR = String.raw`(?:,? (?<year>(?:19|2\d)\d\d)(?! ?(?:/|an? |per |${ADVERB})))?`;

const RENEWS = `(?:(?:which|that|it|and) )?(?:next )?(?:(?:auto-?)?renew(?:s|ing|al|ed)?(?: date| is| due)?|due|(?<=next )(?:payment|bill)):?`;
const LEAD_IN = `${START}${RENEWS} (?:next )?(?:(?:on|every|each) )?(?:the )?`;
/** A month's name makes a date plain enough to need no "renews" before it. */
const OPTIONAL_LEAD_IN = `(?:${LEAD_IN}|${START}(?:on|every|each) (?:the )?|(?<=(?:year|yearly|annually|quarterly),? ))`;

const notADate = (): Reading<IsoDate> => ({ problem: say.noRenewalDay() });

function dateOf(year: number, month: number, day: number): IsoDate | undefined {
  const date = [year, month, day].map((part) => String(part).padStart(2, '0')).join('-');
  return isIsoDate(date) && date >= FIRST_DATE && date <= LAST_DATE ? date : undefined;
}

/** Without a year, it is the next such day. The next 29 February can be eight years away. */
function nextDate(today: IsoDate, month: number, day: number, year?: string): IsoDate | undefined {
  if (year) return dateOf(Number(year.padStart(4, '20')), month, day);
  return Array.from({ length: 9 }, (_, ahead) => dateOf(parseInt(today) + ahead, month, day)).find(
    (date) => date && date >= today,
  );
}

function checked(date: IsoDate | undefined): Reading<IsoDate> {
  return date ? { value: date } : { problem: say.noSuchDate() };
}

function namedDate({ groups: { day, month = '', year } }: Found, today: IsoDate): Reading<IsoDate> {
  const index = MONTHS.findIndex((name) => new RegExp(name, 'i').test(month));
  return checked(nextDate(today, index + 1, Number(day), year));
}

function isoDate({ groups: { year, month, day } }: Found): Reading<IsoDate> {
  return checked(dateOf(Number(year), Number(month), Number(day)));
}

function numericDate({ groups: { first, second, year } }: Found, today: IsoDate): Reading<IsoDate> {
  const dayFirst = nextDate(today, Number(second), Number(first), year);
  const monthFirst = nextDate(today, Number(first), Number(second), year);
  return dayFirst && monthFirst && dayFirst !== monthFirst
    ? { problem: say.dayOrMonthFirst({ text: `${first}/${second}` }) }
    : checked(dayFirst ?? monthFirst);
}

function dateAhead({ groups: { count = '', unit = '' } }: Found, today: IsoDate): Reading<IsoDate> {
  const { per, every } = lengthOf(unit);
  const steps = numberIn(count) * every;
  if (steps > RANGES.every.max) return notADate();
  const months = monthsFrom(today, 'calendar');
  const day = {
    day: dayNumber(today) + steps,
    week: dayNumber(today) + 7 * steps,
    month: months.end(steps),
    year: months.end(12 * steps),
  }[per];
  return { value: dateOfDay(day) };
}

const WORDINGS: [pattern: string, read: (found: Found, today: IsoDate) => Reading<IsoDate>][] = [
  [String.raw`${OPTIONAL_LEAD_IN}(?<year>\d{4})[-/](?<month>\d\d?)[-/](?<day>\d\d?)`, isoDate],
  [`${OPTIONAL_LEAD_IN}${DAY}\\.? ?(?:of )?${MONTH}${YEAR}`, namedDate],
  [`${OPTIONAL_LEAD_IN}${MONTH} (?:the )?${DAY}${YEAR}`, namedDate],
  [
    String.raw`${LEAD_IN}(?<first>\d\d?)[-/.](?<second>\d\d?)(?:[-/.](?<year>\d{4}|\d\d))?(?! ?(?:/|an? |per |${ADVERB}))`,
    numericDate,
  ],
  [`${LEAD_IN}in (?<count>an?|${WHOLE}) ?(?<unit>${UNIT})(?:['’]? time)?`, dateAhead],
  [`${LEAD_IN}today`, (_, today) => ({ value: today })],
  [`${LEAD_IN}tomorrow`, (_, today) => ({ value: dateOfDay(dayNumber(today) + 1) })],
  [`${LEAD_IN}(?:(?:in |this )?${MONTH}${YEAR}|soon|(?<=next )${UNIT}|in [\\p{L} ]+s)`, notADate],
  [`${START}(?:in|every|each) ${MONTH}`, notADate],
];

/** Undefined when the line gives no renewal. "Renews monthly" is a rhythm and is left for that. */
export function takeRenewal(line: UnreadText, today: IsoDate): Reading<IsoDate> | undefined {
  const [first, second] = WORDINGS.flatMap(([pattern, read]) =>
    line.take(pattern + END).map((found) => read(found, today)),
  );
  return second ? { problem: say.twoDates() } : first;
}
