import say from '#messages/habit-entry';
import { DAY_NAME } from './named-days';
import { ORDINAL, WHOLE } from './number-words';
import { UNIT } from './periods';
import { END, START } from './unread-text';
import type { UnreadText } from './unread-text';

const COUNT = `(?:once|twice|${WHOLE})`;
const COUNTED = `(?:times|[x×]|${UNIT})`;
const FEW = '(?:a few|few|a couple(?: of)?|couple(?: of)?|several|many|most|some)';

type Why =
  | 'biweekly'
  | 'bimonthly'
  | 'biannual'
  | 'weeksOrDaysOfMonth'
  | 'twoMeanings'
  | 'halfMonthly'
  | 'notOneNumber'
  | 'notWhole';

const UNCLEAR: [pattern: string, why: Why][] = [
  ['bi[- ]?weekly', 'biweekly'],
  ['bi[- ]?monthly', 'bimonthly'],
  ['bi[- ]?(?:annual(?:ly)?|yearly)', 'biannual'],
  [`every (?!first|1st)${ORDINAL} ${DAY_NAME}${END}(?! (?:of|in) )`, 'weeksOrDaysOfMonth'],
  ['half[- ]?monthly', 'halfMonthly'],
  ['(?:tri|semi)[- ]?weekly|tri[- ]?monthly', 'twoMeanings'],
  [
    String.raw`(?<!\p{Sc})(?:every |between )?${COUNT}(?:[-–/]| [-–] (?=${WHOLE} ?(?:times|x))(?<!\d\d [-–] )| (?:or|to|and) )(?:twice|${WHOLE} ?${COUNTED})`,
    'notOneNumber',
  ],
  [`(?:every )?${FEW} (?:${COUNTED}|${DAY_NAME})`, 'notOneNumber'],
  [`(?:up to|at least|at most) ${COUNT}(?: ?${COUNTED})|${WHOLE}[+] ?${COUNTED}`, 'notOneNumber'],
  [`${DAY_NAME} or ${DAY_NAME}|every ${UNIT} or (?:so|${WHOLE})`, 'notOneNumber'],
  [
    '(?:almost|nearly) (?:every \\p{L}+|daily)|sometimes|occasionally|now and (?:then|again)',
    'notOneNumber',
  ],
  [String.raw`every \d+[.,]\d+ ?${UNIT}|(?<!\p{Sc})\d[.,]\d ?(?:times|x(?! ?\d)|days)`, 'notWhole'],
];

/** Takes out phrases that do not settle how often, and says why the first one does not. */
export function takeUnclearRhythm(line: UnreadText): string | undefined {
  return UNCLEAR.flatMap(([pattern, why]) =>
    line.take(`${START}(?:${pattern})${END}`).map(({ typed }) => say[why]({ text: typed })),
  )[0];
}
