import fc from 'fast-check';
import {
  anyAmount,
  anyDay,
  anyEvents,
  anyMoreGoals,
  anyPaydays,
  asJson,
  sometimes,
} from '../../support/any-dated-money';
import { everyWeeks, monthly, planOf, weekly, yearly } from './lifelike-plans';

/** Model-labelled, so that the properties do not rest on the inference that they help to check. */
const KINDS = {
  treat: ['latte', 'flat white', 'energy drink', 'snacks', 'taxi', 'cinema'],
  meal: ['lunch out', 'takeaway', 'breakfast'],
  subscription: ['streamly', 'gym', 'gym membership', 'photo software'],
  service: ['haircut', 'cleaner'],
  essential: ['bus to work', 'groceries'],
};

export const kindOfHabit = ({ item }) =>
  Object.keys(KINDS).find((kind) => KINDS[kind].includes(item));

const count = (min, max) => fc.noBias(fc.integer({ min, max }));
const oneOf = fc.constantFrom;
const from = (make, ...parts) => fc.tuple(...parts).map((drawn) => make(...drawn));

const anyLine = fc.oneof(
  from(
    weekly,
    oneOf('latte'),
    oneOf('tall', 'grande', 'venti'),
    count(1, 7),
    fc.record({ extraShots: count(0, 1), perDay: count(1, 2) }),
  ),
  from(weekly, oneOf('energy drink'), oneOf('small', 'large'), count(1, 5)),
  from(weekly, oneOf('flat white', 'snacks', 'taxi'), oneOf('each'), count(1, 5)),
  from(
    weekly,
    oneOf('snacks'),
    oneOf('each'),
    oneOf(1),
    fc.record({ per: oneOf('day'), every: oneOf(1, 3, 10) }),
  ),
  from(monthly, oneOf('cinema', 'takeaway'), oneOf('each'), count(1, 6)),
  from(weekly, oneOf(...KINDS.meal), oneOf('each'), count(1, 5)),
  from(monthly, oneOf('streamly'), oneOf('basic', 'standard', 'premium'), oneOf(1)),
  from(everyWeeks, oneOf('gym'), oneOf(2, 4)),
  from(yearly, oneOf('gym membership', 'photo software'), anyDay(1, 365)),
  from(everyWeeks, oneOf(...KINDS.service), count(1, 8)),
  from(
    monthly,
    oneOf('cleaner'),
    oneOf('each'),
    oneOf(1),
    fc.record({ every: oneOf(3), renews: anyDay(1, 90) }),
  ),
  from(weekly, oneOf(...KINDS.essential), oneOf('each'), count(1, 2)),
);

const anyHabit = from(
  (line, attachment) => ({ ...line, attachment }),
  anyLine,
  oneOf('normal', 'normal', 'easy', 'love', 'keep'),
);

/** A change that someone might be living by already: a day fewer, or the first habit gone. */
function followedChanges([first]) {
  if (kindOfHabit(first) === 'essential' || first.attachment === 'keep') return {};
  if (first.item === 'lunch out' && first.days > 1) {
    return { h1: [weekly('packed lunch', 'each', 1), weekly('lunch out', 'each', first.days - 1)] };
  }
  if (kindOfHabit(first) === 'treat' && first.days > 1)
    return { h1: [{ ...first, attachment: undefined, days: first.days - 1 }] };
  return kindOfHabit(first) === 'subscription' ? { h1: [] } : {};
}

export const anyPlan = fc
  .record({
    lines: fc.array(anyHabit, { minLength: 1, maxLength: 6, size: 'max' }),
    goal: fc.record({
      amount: anyAmount(5000, 150000),
      months: count(5, 18),
      otherDepositPerMonth: oneOf(0, 0, 3000),
      apyPercent: oneOf(0, 4),
      inflationPercent: oneOf(0, 0, 6),
    }),
    more: fc.record({
      monthLength: oneOf('calendar', 'calendar', 'four-weeks'),
      paydays: sometimes(anyPaydays),
      events: sometimes(anyEvents),
      moreGoals: sometimes(anyMoreGoals),
      checkIns: fc.array(fc.record({ date: anyDay(0, 100), balance: anyAmount(0, 20000) }), {
        maxLength: 1,
      }),
      following: oneOf(null, 's1'),
    }),
    oneOffCost: oneOf(0, 3000),
  })
  .map(({ lines, goal, more, oneOffCost }) => {
    const scenarios = [{ id: 's1', name: 'Mine', oneOffCost, changes: followedChanges(lines) }];
    return asJson(planOf(goal, lines, {}, { ...more, scenarios }));
  });
