import fc from 'fast-check';

export const START = '2027-01-04';

const daysAfter = (date, days) =>
  new Date(Date.parse(date) + days * 86400000).toISOString().slice(0, 10);

/** A date some days after the start. */
export const anyDay = (min, max) =>
  fc.noBias(fc.integer({ min, max })).map((days) => daysAfter(START, days));

export const sometimes = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 2 });

const withIds = (prefix) => (entries) =>
  entries.map((entry, index) => ({
    id: `${prefix}${index + 1}`,
    name: `${prefix}${index + 1}`,
    ...entry,
  }));

export const anyPaydays = fc.oneof(
  fc.record({
    per: fc.constant('week'),
    every: fc.integer({ min: 1, max: 4 }),
    from: anyDay(-60, 60),
  }),
  fc.record({
    per: fc.constant('month'),
    days: fc.uniqueArray(fc.integer({ min: 1, max: 31 }), { minLength: 1, maxLength: 2 }),
  }),
);

export const anyEvents = fc
  .array(
    fc.record({
      date: anyDay(-10, 600),
      amount: fc.integer({ min: -40000, max: 40000 }).filter(Boolean),
    }),
    { maxLength: 4 },
  )
  .map(withIds('e'));

export const anyAmount = (min, max) => fc.noBias(fc.integer({ min, max }));

export const anyMoreGoals = fc
  .array(
    fc.record({
      amount: anyAmount(1000, 60000),
      deadline: anyDay(1, 600),
      doneOn: fc.oneof({ arbitrary: fc.constant(undefined), weight: 4 }, anyDay(1, 300)),
    }),
    { maxLength: 3 },
  )
  .map(withIds('g'));

/** Fields that were drawn as undefined are left out, as they are in a file. */
export const asJson = (value) => JSON.parse(JSON.stringify(value));
