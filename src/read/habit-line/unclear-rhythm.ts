import { DAY_NAME } from './named-days';
import { ORDINAL, WHOLE } from './number-words';
import { UNIT } from './periods';
import { END, START } from './unread-text';
import type { UnreadText } from './unread-text';

const COUNT = `(?:once|twice|${WHOLE})`;
const COUNTED = `(?:times|[x×]|${UNIT})`;
const FEW = '(?:a few|few|a couple(?: of)?|couple(?: of)?|several|many|most|some)';

const twoMeanings = (unit: string): string =>
  `can mean twice a ${unit} or every two ${unit}s. Which is it?`;
const NOT_ONE_NUMBER = 'is not one number. How often is it, usually?';

const UNCLEAR: [pattern: string, why: string][] = [
  ['bi[- ]?weekly', twoMeanings('week')],
  ['bi[- ]?monthly', twoMeanings('month')],
  ['bi[- ]?(?:annual(?:ly)?|yearly)', twoMeanings('year')],
  [
    `every (?!first|1st)${ORDINAL} ${DAY_NAME}${END}(?! (?:of|in) )`,
    'can count weeks, or days in a month. Try “every 2 weeks” or “once a month”.',
  ],
  ['(?:tri|semi)[- ]?weekly|tri[- ]?monthly', 'has two meanings. How often is it?'],
  [
    String.raw`(?<!\p{Sc})(?:every |between )?${COUNT}(?:[-–/]| [-–] (?=${WHOLE} ?(?:times|x))(?<!\d\d [-–] )| (?:or|to|and) )(?:twice|${WHOLE} ?${COUNTED})`,
    NOT_ONE_NUMBER,
  ],
  [`(?:every )?${FEW} (?:${COUNTED}|${DAY_NAME})`, NOT_ONE_NUMBER],
  [`(?:up to|at least|at most) ${COUNT}(?: ?${COUNTED})|${WHOLE}[+] ?${COUNTED}`, NOT_ONE_NUMBER],
  [`${DAY_NAME} or ${DAY_NAME}|every ${UNIT} or (?:so|${WHOLE})`, NOT_ONE_NUMBER],
  [
    '(?:almost|nearly) (?:every \\p{L}+|daily)|sometimes|occasionally|now and (?:then|again)',
    NOT_ONE_NUMBER,
  ],
  [
    String.raw`every \d+[.,]\d+ ?${UNIT}|(?<!\p{Sc})\d[.,]\d ?(?:times|x(?! ?\d)|days)`,
    'is not a whole number. Try it over a longer time, as in “3 times a fortnight”.',
  ],
];

/** Takes out phrases that do not settle how often, and says why the first one does not. */
export function takeUnclearRhythm(line: UnreadText): string | undefined {
  return UNCLEAR.flatMap(([pattern, why]) =>
    line.take(`${START}(?:${pattern})${END}`).map(({ text }) => `“${text}” ${why}`),
  )[0];
}
