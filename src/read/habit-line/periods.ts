import type { Per } from '../../domain/plan/plan';
import { AFTER_DAY_COUNT, NUMBER_WORD, ORDINAL, WHOLE, numberIn } from './number-words';
import { END, START } from './unread-text';
import type { Found, Span, UnreadText } from './unread-text';

export interface Length {
  per: Per;
  every: number;
}

/** One phrase such as "a week", "every ten days" or "three times a month". */
export interface Period extends Length, Span {
  /** How often in the period, where the phrase says so. */
  times?: number;
  /** Whether `times` counts days, as in "5 days a week". */
  countsDays: boolean;
  /** "A week" and "per week" can make a price the week's total. "Every week" does not. */
  isRate: boolean;
}

const PARTS_OF_DAY = 'morning|afternoon|evening|night|lunchtime';
const LENGTHS: [nouns: string, adverbs: string, per: Per, every: number][] = [
  [`day|d|${PARTS_OF_DAY}`, 'daily|nightly|everyday|per diem', 'day', 1],
  ['week|wk|w', String.raw`weekly|wkly|p[./]?w\.?`, 'week', 1],
  ['fortnight', 'fortnightly', 'week', 2],
  [
    '(?:calendar )?month|mth|mnth|mo|mon|m',
    String.raw`monthly|mthly|p[./]?(?:c\.?)?m\.?`,
    'month',
    1,
  ],
  ['quarter|qtr', 'quarterly', 'month', 3],
  ['half[- ]?year', 'half[- ]?yearly|semi[- ]?annual(?:ly)?', 'month', 6],
  ['year|yr|y|annum', String.raw`yearly|annual(?:ly)?|p[./]?a\.?`, 'year', 1],
  ['biennium', 'biennial(?:ly)?', 'year', 2],
];

/** "Mon" is a month only after a slash, and one letter is a unit only there too. */
const NOT_A_WORD = String.raw`(?!(?<!/ ?)(?:mon|[dwmy])s?${END})`;
export const UNIT = `${NOT_A_WORD}(?:${LENGTHS.map(([nouns]) => nouns).join('|')})s?`;
export const ADVERB = `(?:${LENGTHS.map(([, adverbs]) => adverbs).join('|')})`;

const DAYS = `(?:(?:work ?|week ?)?days?|(?:${PARTS_OF_DAY})s?)`;
/** A number straight after a currency sign is a price, whatever follows it. */
const COUNT_START = String.raw`${START}(?<!\p{Sc})`;
/** "Twice", "3 times", "3x" or "x3". */
export const TIMES = String.raw`(?:${COUNT_START}(?<times>once|twice|thrice|${WHOLE}(?= ?-?(?:times?|[x×])(?!\p{L}| ?\p{Sc}?\d)))(?: ?-?(?:times?|[x×]))?|(?<!\p{L})[x×] ?(?<timesAfter>\d+)${END})`;
/** A word such as "shift" or "office" that only says what sort of day it is. */
const SORT_OF_DAY = String.raw`(?!(?:${NUMBER_WORD}|an?|the|my|on|in|at|for|or|to|and|per|each|every|other|half|all|times?|x)\b)(?:business|\p{L}+(?<!s))`;
/** Only once the thing has been named, because "2 spa days a month" is two of a thing. */
const SORTED_DAYS = `${AFTER_DAY_COUNT}(?: ${SORT_OF_DAY}){1,2}`;
const HOW_OFTEN = `(?:(?:${TIMES}|${COUNT_START}(?<days>${WHOLE})(?:${SORTED_DAYS})? ?${DAYS})[ -]?)?`;
const WORD_START = String.raw`(?<!\p{L}(?<!\d ?x))`;
/** In "200 p/w" the p is "per", and not pence. */
const PER_SLASH = String.raw`(?<!\p{L})p/(?=[wm]\b)`;

const PHRASES = [
  String.raw`${HOW_OFTEN}(?:${WORD_START}(?:every|each|(?<alternate>alternat(?:e|ing))|(?<rate>an?|per)|(?<=(?:once|twice|times) )in(?: a)?)[ -]|(?<slash>/)(?<!${PER_SLASH}) ?)(?:single )?(?:(?<every>other|${ORDINAL}|${WHOLE})[ -]?)?(?<unit>${UNIT})\.?${END}`,
  String.raw`${HOW_OFTEN}${WORD_START}(?:${START}(?<every>${WHOLE})-)?(?<unit>${ADVERB})${END}`,
  // People in a hurry write "gym 40 month", but "12 month pass" is a name.
  String.raw`${HOW_OFTEN}(?<=(?:\d|\dx|times) ?)(?<rate>)(?<unit>day|week|wk|month|mo|mth|year|yr)${END}(?![ -]?\p{L})`,
];

export function lengthOf(unit: string): Length {
  const [, , per = 'day', every = 1] =
    LENGTHS.find(([nouns, adverbs]) =>
      new RegExp(`^(?:(?:${nouns})s?|${adverbs})$`, 'iu').test(unit),
    ) ?? [];
  return { per, every };
}

/** The number in a match of `TIMES`. */
export function timesIn({ groups }: Found): number | undefined {
  const times = groups.times ?? groups.timesAfter ?? groups.days;
  return times === undefined ? undefined : numberIn(times);
}

function periodOf(found: Found): Period {
  const { unit = '', every = '1', alternate, days, rate, slash } = found.groups;
  const length = lengthOf(unit);
  return {
    start: found.start,
    end: found.end,
    per: length.per,
    every: length.every * (alternate ? 2 : numberIn(every)),
    times: timesIn(found),
    countsDays: !!days,
    isRate: (rate ?? slash) !== undefined || /^p/i.test(unit),
  };
}

export function takePeriods(line: UnreadText): Period[] {
  const twiceMonthly = line
    .take(`${START}semi[- ]?monthly${END}`)
    .map((found) => ({ ...periodOf(found), ...lengthOf('month'), times: 2 }));
  return [...twiceMonthly, ...PHRASES.flatMap((phrase) => line.take(phrase).map(periodOf))];
}
