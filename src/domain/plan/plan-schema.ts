import * as v from 'valibot';
import { isIsoDate } from '../calendar';
import { FIRST_DATE, LAST_DATE, MOST, RANGES, isWithin, nameFits } from './limits';
import type { Range } from './limits';
import { KINDS, PERS } from './plan';
import { isRecord } from '../same';

type Schema<T> = v.GenericSchema<unknown, T>;

/** One test and one message for a field, whether it has the wrong type or the wrong value. */
const textThat = (test: (text: string) => boolean, message: string): Schema<string> =>
  v.pipe(v.string(message), v.check(test, message));

const number = (range: Range, kind = 'whole number'): Schema<number> =>
  v.custom<number>(
    (value) =>
      typeof value === 'number' && isWithin(value, range) && (kind === 'number' || value % 1 === 0),
    `must be a ${kind} from ${range.min} to ${range.max}`,
  );

const oneOf = (...options: string[]): Schema<string> =>
  textThat((text) => options.includes(text), `must be one of ${options.join(', ')}`);

const object = <E extends v.ObjectEntries>(
  entries: E,
): Schema<v.InferOutput<v.ObjectSchema<E, undefined>>> =>
  v.object(entries, ({ input }) => (input === undefined ? 'is missing' : 'must be an object'));

const list = <T>(entry: Schema<T>, most: number, least = 0): Schema<T[]> =>
  v.pipe(
    v.custom<unknown[]>(
      (value) => Array.isArray(value) && isWithin(value.length, { min: least, max: most }),
      `must be a list of ${least} to ${most} entries`,
    ),
    v.array(entry),
  );

const money = (range: Range): Schema<number> => number(range, 'whole number of minor units');
const id = v.string('must be text');
const yesOrNo = v.boolean('must be true or false');
const name = textThat(nameFits, `must be text of at most ${MOST.nameLength} characters`);
const date = textThat(
  (text) => isIsoDate(text) && text >= FIRST_DATE && text <= LAST_DATE,
  `must be a real date from ${FIRST_DATE} to ${LAST_DATE}`,
);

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
  v.check((amount) => amount !== 0, 'must not be 0'),
);

const daysOfMonth = v.pipe(
  list(number(RANGES.dayOfMonth), MOST.paydaysPerMonth, 1),
  v.check((days) => new Set(days).size === days.length, 'must not name a day twice'),
);

const paydays = v.lazy((value): Schema<unknown> => {
  const per = oneOf('week', 'month');
  return isRecord(value) && value.per === 'month'
    ? object({ per, days: daysOfMonth })
    : object({ per, every: number(RANGES.paydayWeeks), from: date });
});

/** Checked as a Map, because valibot's record passes over keys such as "constructor". */
const changes = v.pipe(
  v.custom<Record<string, unknown>>(isRecord, 'must be an object'),
  v.transform((record) => new Map(Object.entries(record))),
  v.map(id, list(object(line), MOST.lines)),
);

/** The fields of a plan of either version. `format` and `version` are checked before these. */
export const planSchema = object({
  currency: textThat((text) => /^[A-Z]{3}$/.test(text), 'must be an ISO code such as USD'),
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
    apyPercent: number(RANGES.percent, 'number'),
    inflationPercent: number(RANGES.percent, 'number'),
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
    object({ id, ...line, attachment: v.optional(oneOf('easy', 'normal', 'love', 'keep')) }),
    MOST.habits,
  ),
  scenarios: list(object({ id, name, oneOffCost: money(RANGES.amount), changes }), MOST.scenarios),
  following: v.nullable(id),
  checkIns: list(object({ date, balance: money(RANGES.amount) }), MOST.checkIns),
  moreGoals: v.optional(
    list(
      object({ id, name, amount: money(RANGES.goal), deadline: date, doneOn: v.optional(date) }),
      MOST.moreGoals,
    ),
  ),
  events: v.optional(list(object({ id, name, date, amount: eventAmount }), MOST.events)),
  paydays: v.optional(paydays),
  merchantMoves: v.optional(list(object({ key: id, into: id }), MOST.merchantMoves)),
  followedFrom: v.optional(object({ date, oneOffPaid: yesOrNo })),
});
