import { AFTER_DAY_COUNT, ORDINAL } from './number-words';
import { END, START } from './unread-text';
import type { Found, UnreadText } from './unread-text';

/** The days that a line names, as in "Mon-Fri", "every other Saturday" or "the 1st and 15th". */
export interface NamedDays {
  count: number;
  /** Absent for days of the month. */
  everyWeeks?: number;
}

const WEEK = [
  'mon(?:day)?',
  'tue(?:s|sday)?',
  'wed(?:nesday)?',
  'thu(?:r|rs|rsday)?',
  'fri(?:day)?',
  'sat(?:urday)?',
  'sun(?:day)?',
];
const ALL_DAYS = [0, 1, 2, 3, 4, 5, 6];
const WORKING_DAYS = '(?:week|work|working|business)[ -]?(?:day|night)|m-f';
const WEEKEND = 'week-?end';

export const DAY_NAME = `(?:${[...WEEK, WORKING_DAYS, WEEKEND].join('|')})(?:['’]?s)?`;
const DAY = String.raw`${DAY_NAME}${END}(?!\.com)\.?(?: (?:morning|afternoon|evening|night|day)s?${END})?`;
const UNTIL = '(?: ?[-–—] ?| (?:to|through|thru|till?|until) )';
const AND = '(?:,? (?:and|plus) (?:on )?| ?[,/&+] ?| )';
const DAYS = `${DAY}(?:(?:${UNTIL}|${AND})${DAY})*`;
/** "On 4 working days a week" counts days, and does not name all five. */
const NOT_COUNTED = `(?!(?<=${AFTER_DAY_COUNT} )(?:work|working|business|week) ?(?:day|night)s (?:an?|per|each|every) )`;

const NTH = `(?:${ORDINAL}|last)`;
const IN_MONTH = `${START}(?:(?:on|every|each) )?(?:the )?(?<list>${NTH}(?:${AND}(?:the )?${NTH})*)`;
const OF_MONTH = ` (?:of|in) (?:the|each|every|a) month${END}`;

function daysIn(list: string): number[] {
  const days: number[] = [];
  for (const [text, until] of list.matchAll(new RegExp(`(${UNTIL})?${DAY_NAME}${END}`, 'giu'))) {
    const day = WEEK.findIndex((name) => new RegExp(name, 'i').test(text));
    const from = days.at(-1) ?? day;
    if (day < 0) days.push(...(/end/i.test(text) ? ALL_DAYS.slice(5) : ALL_DAYS.slice(0, 5)));
    else if (!until) days.push(day);
    else days.push(...ALL_DAYS.slice(0, ((day - from + 7) % 7) + 1).map((n) => (from + n) % 7));
  }
  return days;
}

/** "Mon-Wed-Fri" is a list, although "Mon-Fri" is a range. */
function listedDays({ groups: { list = '' } }: Found): number[] {
  return daysIn(/^\p{L}+(-\p{L}+){2,}$/u.test(list) ? list.replaceAll('-', ',') : list);
}

function takeDaysOfMonth(line: UnreadText): NamedDays[] {
  return [
    ...line.take(`${IN_MONTH}(?: ${DAY}| day)?${OF_MONTH}`),
    ...line.take(`${IN_MONTH}(?<=${NTH}${AND}(?:the )?${NTH}|last|first|1st) ${DAY}`),
    ...line.take(String.raw`(?=(?:on|every) )${IN_MONTH}${END}(?! (?!at|for|and)\p{L})`),
  ].map(({ text, groups: { list = '' } }) => ({
    count: (list.match(new RegExp(NTH, 'gi'))?.length ?? 1) * (/week-?end/i.test(text) ? 2 : 1),
  }));
}

function takeDaysOfWeek(line: UnreadText): NamedDays[] {
  const leftOut = line
    .take(
      `${START}(?:except|excluding|but not|but|not|apart from|other than)(?: on| for| at)? (?<list>${DAYS})`,
    )
    .flatMap(listedDays);
  const found = line.take(
    `${START}${NOT_COUNTED}(?:(?<other>every other|alternat(?:e|ing)) |(?<rate>an? |per |/))?(?<list>${DAYS})`,
  );
  if (!found.length && !leftOut.length) return [];
  const days = new Set(found.length ? found.flatMap(listedDays) : ALL_DAYS);
  // "20 a weekend" is the price of the whole weekend, and "at weekends" is both of its days.
  const isOneWeekend = found.some(
    ({ groups }) => groups.rate && /^week-?end$/i.test(groups.list ?? ''),
  );
  const count = isOneWeekend ? 1 : [...days].filter((day) => !leftOut.includes(day)).length;
  const steps = new Set(found.map(({ groups }) => (groups.other ? 2 : 1)));
  return [...(steps.size ? steps : [1])].map((everyWeeks) => ({ count, everyWeeks }));
}

/** More than one result means that the line names its days in ways that do not fit together. */
export function takeNamedDays(line: UnreadText): NamedDays[] {
  return [...takeDaysOfMonth(line), ...takeDaysOfWeek(line)];
}
