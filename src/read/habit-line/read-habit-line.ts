import say from '#messages/habit-entry';
import lineWords from '#words/lines';
import type { IsoDate } from '../../domain/calendar';
import { MOST, nameFits } from '../../domain/plan/limits';
import type { Money } from '../../domain/plan/plan';
import type { MoneyFormat } from '../../format/money-format';
import { spoken } from '../../text/language';
import { withPlainDigits } from '../read-amount';
import type { Reading } from '../read-amount';
import { Glossary } from './gloss';
import { keepNameWords, nameOfOne, readName } from './name';
import { takeNamedDays } from './named-days';
import { takeNumbers } from './numbers';
import { takePeriods } from './periods';
import { takeRenewal } from './renewal';
import { cluesFor, readRhythm } from './rhythm';
import type { HabitRhythm, UsualRhythm } from './rhythm';
import { isMonthlyService } from './subscriptions';
import { takeUnclearRhythm } from './unclear-rhythm';
import { END, START, UnreadText } from './unread-text';

/** What a line was understood to say. A part that is missing or has two meanings is absent. */
export interface HabitLine {
  name?: string;
  price?: Money;
  rhythm?: HabitRhythm;
  renews?: IsoDate;
  /** What to ask the person. Without a problem, the name, price and rhythm are all there. */
  problem?: string;
  /** The problem is only that the line does not say how often. */
  lacksOnlyRhythm?: true;
  /** The line does not say how often, but names a service that is usually monthly. */
  isTakenAsMonthly?: true;
}

const LONGEST_LINE = 300;
const TIME_OF_DAY = String.raw`${START}(?:at \d\d?(?:[:.]\d\d)? ?[ap]m|(?:at )?\d\d?(?::\d\d ?(?:[ap]m)?| ?am)|in the (?:morning|afternoon|evening)s?)${END}`;
/** Words that change neither the name nor the cost. */
const ASIDE = String.raw`${START}(?:on (?:the|my) way(?: (?:in|home|back|there|to \p{L}+))?|on average|or so|or thereabouts|give or take|typically|normally|generally|i think|i guess)${END}`;

let glossary: Glossary | undefined;

/** Undefined for English, which the grammar reads as it is. */
function spokenGlossary(): Glossary | undefined {
  const words = lineWords[spoken().language];
  if (glossary?.words !== words) glossary = words && new Glossary(words);
  return glossary;
}

function checkedName(name: string): Reading<string> {
  if (!/[\p{L}\p{So}]/u.test(name)) return { problem: say.noName() };
  return nameFits(name) ? { value: name } : { problem: say.longName({ most: MOST.nameLength }) };
}

/** The same cost as one payment a period, which a renewal needs. Short periods have no renewal. */
function asRenewing({ perDay, days, per, every }: HabitRhythm): HabitRhythm | undefined {
  const months = (every * { day: 0, week: 0, month: 1, year: 12 }[per]) / days;
  if (months < 2 || !Number.isInteger(months)) return undefined;
  return days === 1
    ? { perDay, days, per, every }
    : { perDay, days: 1, per: 'month', every: months };
}

function valueOf<T>(reading?: Reading<T>): T | undefined {
  return reading && 'value' in reading ? reading.value : undefined;
}

function problemOf(reading?: Reading<unknown>): string | undefined {
  return reading && 'problem' in reading ? reading.problem : undefined;
}

/**
 * Reads a line such as "lunch 12.50 3 times a week", with its parts in any order. `answer` is used
 * only if the line itself says nothing of how often.
 */
export function readHabitLine(
  text: string,
  money: MoneyFormat,
  today: IsoDate,
  answer?: UsualRhythm,
): HabitLine {
  const tidy = withPlainDigits(text.normalize())
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .trim();
  if (tidy.length > LONGEST_LINE) {
    return { problem: say.tooLong() };
  }

  // Each step takes its phrases out of the line, so the more distinctive phrases go first.
  const glossed = spokenGlossary()?.gloss(tidy, money.currency);
  const line = new UnreadText(
    glossed ?? { text: tidy, typed: ({ start, end }) => tidy.slice(start, end) },
  );
  const ownWords = spokenGlossary()?.words;
  const inOwnWords = glossed?.text === tidy ? undefined : ownWords;
  keepNameWords(line);
  line.take(TIME_OF_DAY);
  const renewal = takeRenewal(line, today);
  const unclear = takeUnclearRhythm(line);
  line.take(ASIDE);
  const namedDays = takeNamedDays(line);
  const periods = takePeriods(line);
  const { price, quantity } = takeNumbers(line, money, periods, inOwnWords?.plurals.length === 0);
  const { name: words, condition } = readName(line, ownWords);

  const doubt = unclear ?? problemOf(quantity) ?? (condition && say.condition({ text: condition }));
  const saysNoRhythm = !doubt && !periods.length && !namedDays.length;
  // A renewal date suggests a yearly fee.
  const isTakenAsMonthly =
    saysNoRhythm && !answer && !renewal && !quantity && isMonthlyService(words);
  const usual = isTakenAsMonthly ? 'monthly' : saysNoRhythm && answer;
  const clues = usual ? cluesFor(usual) : { periods, namedDays };
  const often = doubt ? { problem: doubt } : readRhythm({ ...clues, quantity: valueOf(quantity) });
  const isNameCounted = valueOf(quantity) && !tidy.startsWith(words);
  const name = checkedName(isNameCounted ? nameOfOne(words, inOwnWords) : words);
  const rhythm = valueOf(often);
  const renewing = rhythm && renewal && asRenewing(rhythm);
  const parts = [name, price, often, ...(renewing || !rhythm ? [renewal] : [])];
  const problems = parts.flatMap((part) => problemOf(part) ?? []);
  const understood: HabitLine = {
    name: valueOf(name),
    price: valueOf(price),
    rhythm: renewing ?? rhythm,
    renews: renewing || !rhythm ? valueOf(renewal) : undefined,
    problem: problems.join(' ') || undefined,
    lacksOnlyRhythm: (saysNoRhythm && !usual && problems.length === 1) || undefined,
    isTakenAsMonthly: isTakenAsMonthly || undefined,
  };
  return Object.fromEntries(Object.entries(understood).filter(([, part]) => part !== undefined));
}
