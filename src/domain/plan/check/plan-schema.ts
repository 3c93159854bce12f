import * as v from 'valibot';
import { isIsoDate } from '../../calendar';
import { FIRST_DATE, LAST_DATE, MOST, RANGES, isWithin, nameFits } from '../limits';
import type { Range } from '../limits';
import type { FieldRule } from './fault';
import { KINDS, PERS } from '../plan';
import { isRecord } from '../../same';

type Schema<T> = v.GenericSchema<unknown, T>;

/** Valibot can only carry text with an issue, so a broken rule travels as JSON. */
const broken = (rule: FieldRule): string => JSON.stringify(rule);
export const ruleIn = ({ message }: v.BaseIssue<unknown>): FieldRule => JSON.parse(message);

const bounds = ({ min, max }: Range): Record<keyof Range, string> => ({
  min: String(min),
  max: String(max),
});

/** One test and one rule for a field, whether it has the wrong type or the wrong value. */
const textThat = (test: (text: string) => boolean, rule: FieldRule): Schema<string> =>
  v.pipe(v.string(broken(rule)), v.check(test, broken(rule)));

const number = (
  range: Range,
  code: 'notNumber' | 'notWholeNumber' | 'notMoney' = 'notWholeNumber',
): Schema<number> =>
  v.custom<number>(
    (value) =>
      typeof value === 'number' &&
      isWithin(value, range) &&
      (code === 'notNumber' || value % 1 === 0),
    broken({ code, ...bounds(range) }),
  );

const oneOf = (...options: string[]): Schema<string> =>
  textThat((text) => options.includes(text), { code: 'notOneOf', options: options.join(', ') });

const object = <E extends v.ObjectEntries>(
  entries: E,
): Schema<v.InferOutput<v.ObjectSchema<E, undefined>>> =>
  v.object(entries, ({ input }) => broken({ code: input === undefined ? 'missing' : 'notObject' }));

const list = <T>(entry: Schema<T>, most: number, least = 0): Schema<T[]> =>
  v.pipe(
    v.custom<unknown[]>(
      (value) => Array.isArray(value) && isWithin(value.length, { min: least, max: most }),
      broken({ code: 'notList', ...bounds({ min: least, max: most }) }),
    ),
    v.array(entry),
  );

const money = (range: Range): Schema<number> => number(range, 'notMoney');
const id = v.string(broken({ code: 'notText' }));
const yesOrNo = v.boolean(broken({ code: 'notBoolean' }));
const name = textThat(nameFits, { code: 'notName', most: MOST.nameLength });
const date = textThat((text) => isIsoDate(text) && text >= FIRST_DATE && text <= LAST_DATE, {
  code: 'notDate',
  min: FIRST_DATE,
  max: LAST_DATE,
});

const line = {
  item: id,
  size: id,
  extraShots: number(RANGES.extraShots),
  perDay: number(RANGES.perDay),
  days: number(RANGES.days),
  per: oneOf(...PERS),
  every: v.optional(number(RANGES.every)),
  renews: v.optional(date),
};

const eventAmount = v.pipe(
  money(RANGES.event),
  v.check((amount) => amount !== 0, broken({ code: 'zero' })),
);

const transfers = object({ count: number(RANGES.goal), amount: money(RANGES.amount) });

const daysOfMonth = v.pipe(
  list(number(RANGES.dayOfMonth), MOST.paydaysPerMonth, 1),
  v.check((days) => new Set(days).size === days.length, broken({ code: 'repeatedDay' })),
);

const paydays = v.lazy((value): Schema<unknown> => {
  const per = oneOf('week', 'month');
  return isRecord(value) && value.per === 'month'
    ? object({ per, days: daysOfMonth })
    : object({ per, every: number(RANGES.paydayWeeks), from: date });
});

/** Checked as a Map, because valibot's record passes over keys such as "constructor". */
const changes = v.pipe(
  v.custom<Record<string, unknown>>(isRecord, broken({ code: 'notObject' })),
  v.transform((record) => new Map(Object.entries(record))),
  v.map(id, list(object(line), MOST.lines)),
);

/** The fields of a plan of either version. `format` and `version` are checked before these. */
export const planSchema = object({
  currency: textThat((text) => /^[A-Z]{3}$/.test(text), { code: 'notCurrency' }),
  monthLength: oneOf('calendar', 'four-weeks'),
  goal: object({
    name,
    amount: money(RANGES.goal),
    months: number(RANGES.months),
    deadline: v.optional(date),
    doneOn: v.optional(date),
    start: date,
    alreadySaved: money(RANGES.amount),
    otherDepositPerMonth: money(RANGES.amount),
    apyPercent: number(RANGES.percent, 'notNumber'),
    inflationPercent: number(RANGES.percent, 'notNumber'),
  }),
  prices: object({
    extraShot: money(RANGES.price),
    items: list(
      object({
        id,
        name,
        group: name,
        takesShots: yesOrNo,
        sizes: list(object({ id, name, price: money(RANGES.price) }), MOST.sizes, 1),
        merchant: v.optional(id),
        kind: v.optional(oneOf(...KINDS)),
      }),
      MOST.items,
    ),
  }),
  habits: list(
    object({
      id,
      ...line,
      attachment: v.optional(oneOf('easy', 'normal', 'love', 'keep')),
      owner: v.optional(name),
    }),
    MOST.habits,
  ),
  scenarios: list(object({ id, name, oneOffCost: money(RANGES.amount), changes }), MOST.scenarios),
  following: v.nullable(id),
  checkIns: list(
    object({ date, balance: money(RANGES.amount), unconfirmed: v.optional(transfers) }),
    MOST.checkIns,
  ),
  moreGoals: v.optional(
    list(
      object({ id, name, amount: money(RANGES.goal), deadline: date, doneOn: v.optional(date) }),
      MOST.moreGoals,
    ),
  ),
  events: v.optional(
    list(object({ id, name, date, amount: eventAmount, paidFor: v.nullish(id) }), MOST.events),
  ),
  paydays: v.optional(paydays),
  merchantMoves: v.optional(list(object({ key: id, into: id }), MOST.merchantMoves)),
  followedFrom: v.optional(object({ date, oneOffPaid: yesOrNo })),
});
