import say from '#messages/habit-entry';
import type { IsoDate } from '../../domain/calendar';
import { MOST, nameFits } from '../../domain/plan/limits';
import type { Money } from '../../domain/plan/plan';
import type { MoneyFormat } from '../../format/money-format';
import { withPlainDigits } from '../read-amount';
import type { Reading } from '../read-amount';
import { keepNameWords, nameOfOne, readName } from './name';
import { takeNamedDays } from './named-days';
import { takeNumbers } from './numbers';
import { takePeriods } from './periods';
import { takeRenewal } from './renewal';
import { readRhythm } from './rhythm';
import type { HabitRhythm } from './rhythm';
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
}

const LONGEST_LINE = 300;
const TIME_OF_DAY = String.raw`${START}(?:at \d\d?(?:[:.]\d\d)? ?[ap]m|(?:at )?\d\d?(?::\d\d ?(?:[ap]m)?| ?am)|in the (?:morning|afternoon|evening)s?)${END}`;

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

/** Reads a line such as "lunch 12.50 3 times a week", with its parts in any order. */
export function readHabitLine(text: string, money: MoneyFormat, today: IsoDate): HabitLine {
  const tidy = withPlainDigits(text)
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .trim();
  if (tidy.length > LONGEST_LINE) {
    return { problem: say.tooLong() };
  }

  // Each step takes its phrases out of the line, so the more distinctive phrases go first.
  const line = new UnreadText(tidy);
  keepNameWords(line);
  line.take(TIME_OF_DAY);
  const renewal = takeRenewal(line, today);
  const unclear = takeUnclearRhythm(line);
  const namedDays = takeNamedDays(line);
  const periods = takePeriods(line);
  const { price, quantity } = takeNumbers(line, money, periods);
  const { name: words, condition } = readName(line);

  const doubt = unclear ?? problemOf(quantity) ?? (condition && say.condition({ text: condition }));
  const often = doubt
    ? { problem: doubt }
    : readRhythm({ periods, namedDays, quantity: valueOf(quantity) });
  const isNameCounted = valueOf(quantity) && !tidy.startsWith(words);
  const name = checkedName(isNameCounted ? nameOfOne(words) : words);
  const rhythm = valueOf(often);
  const renewing = rhythm && renewal && asRenewing(rhythm);
  const parts = [name, price, often, ...(renewing || !rhythm ? [renewal] : [])];
  const understood: HabitLine = {
    name: valueOf(name),
    price: valueOf(price),
    rhythm: renewing ?? rhythm,
    renews: renewing || !rhythm ? valueOf(renewal) : undefined,
    problem: parts.flatMap((part) => problemOf(part) ?? []).join(' ') || undefined,
  };
  return Object.fromEntries(Object.entries(understood).filter(([, part]) => part !== undefined));
}
