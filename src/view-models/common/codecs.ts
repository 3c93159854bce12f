import say from '#messages/fields';
import { isIsoDate } from '../../domain/calendar';
import type { IsoDate } from '../../domain/calendar';
import { FIRST_DATE, LAST_DATE, MOST, RANGES, isWithin, nameFits } from '../../domain/plan/limits';
import type { Range } from '../../domain/plan/limits';
import type { Line } from '../../domain/plan/plan';
import { wordsForCurrency } from '../../read/currency-words';
import type { DateFormat } from '../../format/date-format';
import type { Marks, MoneyFormat } from '../../format/money-format';
import { readAmount } from '../../read/read-amount';
import type { Reading } from '../../read/read-amount';

/** How one kind of value is shown in a field and read back. */
export interface Codec<T> {
  show(value: T): string;
  read(text: string): Reading<T>;
  /** Present for numbers, which are typed through a mask. */
  marks?: Marks;
}

const PERCENT_DECIMALS = 10;

function within(range: Range, reading: Reading<number>, allowed: () => string): Reading<number> {
  return 'value' in reading && !isWithin(reading.value, range) ? { problem: allowed() } : reading;
}

export function moneyCodec(money: MoneyFormat, range: Range): Codec<number> {
  const style = { ...money, units: wordsForCurrency(money) };
  return {
    marks: money.marks,
    show: money.bare,
    read: (text) =>
      within(range, readAmount(text, style), () =>
        say.moneyRange({ min: money.short(range.min), max: money.short(range.max) }),
      ),
  };
}

/** What a whole number counts. A period stands for the days in it. */
export type Counted =
  'months' | 'shots' | 'perDay' | 'dayOfMonth' | 'number' | Pick<Line, 'per' | 'every'>;

function countRange(range: Range, counted: Counted): string {
  return typeof counted === 'string'
    ? say[`${counted}Range`](range)
    : say.daysRange({ ...range, per: counted.per, every: counted.every ?? 1 });
}

export function countCodec(marks: Marks, range: Range, counted: Counted): Codec<number> {
  return {
    marks,
    show: String,
    read: (text) =>
      within(range, readAmount(text, { decimals: 0, marks, units: [] }), () =>
        countRange(range, counted),
      ),
  };
}

export function percentCodec({ decimal }: Marks): Codec<number> {
  // No percentage reaches a thousand, so "4,125" has three decimals in any locale.
  const marks = { decimal, group: '' };
  return {
    marks,
    show: (value) =>
      value
        .toFixed(PERCENT_DECIMALS)
        .replace(/\.?0+$/, '')
        .replace('.', decimal),
    read(text) {
      const steps = readAmount(text, { decimals: PERCENT_DECIMALS, marks, units: ['%'] });
      if ('problem' in steps) return steps;
      return within(RANGES.percent, { value: steps.value / 10 ** PERCENT_DECIMALS }, () =>
        say.percentRange(RANGES.percent),
      );
    },
  };
}

export const optionalNameCodec: Codec<string> = {
  show: String,
  read: (text) =>
    nameFits(text.trim())
      ? { value: text.trim() }
      : { problem: say.longName({ most: MOST.nameLength }) },
};

export const nameCodec: Codec<string> = {
  show: String,
  read: (text) => (text.trim() ? optionalNameCodec.read(text) : { problem: say.noName() }),
};

export function dateCodec(
  format: DateFormat,
  first = FIRST_DATE,
  last = LAST_DATE,
): Codec<IsoDate> {
  return {
    show: String,
    read(text) {
      if (!isIsoDate(text)) return { problem: say.noDate() };
      if (text < first) return { problem: say.tooEarly({ date: format(first) }) };
      return text > last ? { problem: say.tooLate({ date: format(last) }) } : { value: text };
    },
  };
}

/** Adds a test to a codec. `problemWith` gives a message, or nothing for a good value. */
export function refusing<T>(codec: Codec<T>, problemWith: (value: T) => string): Codec<T> {
  return {
    ...codec,
    read(text) {
      const reading = codec.read(text);
      const problem = 'value' in reading && problemWith(reading.value);
      return problem ? { problem } : reading;
    },
  };
}

export function orEmpty(codec: Codec<string>): Codec<string> {
  return { ...codec, read: (text) => (text ? codec.read(text) : { value: '' }) };
}
