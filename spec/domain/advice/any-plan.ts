import fc from 'fast-check';
import { costPer, costUnits } from '../../../src/domain/forecast/cost';
import { projectionOf } from '../../support/plans';
import { anyTiming, withGoal } from '../../support/plans';

const HABIT_IDS = ['__proto__', 'constructor', ''];

/** Round prices make ties, and free things, common. */
const anyPrice = fc.oneof(
  fc.nat(5).map((n) => n * 100),
  fc.nat(1500),
  fc.nat(1500),
  fc.nat(1e9),
);

const anyPrices = fc.record({
  extraShot: fc.constantFrom(0, 25, 100),
  items: fc
    .array(
      fc.record({
        group: fc.constantFrom('Coffee', 'Coffee', 'Lunch', ''),
        takesShots: fc.boolean(),
        prices: fc.array(anyPrice, { minLength: 1, maxLength: 4 }),
      }),
      { minLength: 1, maxLength: 4 },
    )
    .map((items) =>
      items.map(({ prices, ...item }, index) => ({
        ...item,
        id: `item ${index}`,
        name: `Item ${index}`,
        sizes: prices.map((price, size) => ({ id: `size ${size}`, name: `Size ${size}`, price })),
      })),
    ),
});

const anyHabit = (most) =>
  fc.record({
    item: fc.nat(3),
    size: fc.nat(3),
    extraShots: fc.nat(2),
    perDay: fc.nat(most.perDay),
    days: fc.nat(most.days),
    per: fc.constantFrom('week', 'month'),
    attachment: fc.constantFrom(undefined, undefined, 'easy', 'normal', 'love', 'keep'),
  });

function habitIn({ items }, drawn, index) {
  const item = items[drawn.item % items.length];
  return {
    ...drawn,
    id: HABIT_IDS[index] ?? `habit ${index}`,
    item: item.id,
    size: item.sizes[drawn.size % item.sizes.length].id,
    days: drawn.per === 'week' ? Math.min(drawn.days, 7) : drawn.days,
  };
}

/** Plans whose goal needs some share of what the habits cost, so that most have an answer. */
export const anyPlan = (most) =>
  fc
    .tuple(
      anyTiming,
      anyPrices,
      fc.array(anyHabit(most), { minLength: 1, maxLength: most.habits, size: 'max' }),
      fc.noBias(fc.nat(100)),
    )
    .map(([timing, prices, drawn, percent]) => {
      const habits = drawn.map((habit, index) => habitIn(prices, habit, index));
      const { goal, monthLength } = timing;
      const savings = (costPer(monthLength, costUnits(prices, habits)) * percent) / 100;
      const deposit = Math.round(savings) + goal.otherDepositPerMonth;
      const balance = projectionOf(timing, deposit).balanceAt(goal.months);
      const amount = Math.min(Math.max(Math.floor(balance), 1), 1e12);
      return withGoal({ ...timing, prices, habits }, { amount });
    });
