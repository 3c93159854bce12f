import { examplePlan } from '../../../src/domain/plan/example-plan';
import { withGoal } from '../../support/plans';

const base = examplePlan('2027-01-04');

export const item = (name, group, prices) => ({
  id: name.toLowerCase(),
  name,
  group,
  takesShots: false,
  sizes: Object.entries(prices).map(([size, price]) => ({
    id: size.toLowerCase(),
    name: size,
    price,
  })),
});

const items = [
  ...base.prices.items,
  item('Lunch out', 'Lunch', { Each: 1150 }),
  item('Packed lunch', 'Lunch', { Each: 350 }),
  item('Takeaway', '', { Each: 1800 }),
  item('Energy drink', '', { Small: 180, Large: 290 }),
  item('Streamly', '', { Basic: 799, Standard: 1299, Premium: 1799 }),
  item('Music', '', { Each: 1099 }),
  item('Gym', '', { Each: 3900 }),
  item('Cloud storage', '', { Each: 299 }),
  item('News', '', { Each: 800 }),
];

export const weekly = (item, size, days, more = {}) => ({
  item,
  size,
  extraShots: 0,
  perDay: 1,
  days,
  per: 'week',
  ...more,
});

export const monthly = (item, size, days, more = {}) =>
  weekly(item, size, days, { per: 'month', ...more });

export function planOf(goal, lines, prices = {}) {
  const habits = lines.map((line, index) => ({ id: `h${index + 1}`, ...line }));
  const plan = { ...base, prices: { ...base.prices, items, ...prices }, habits, scenarios: [] };
  return withGoal(plan, goal);
}

const commute = [
  weekly('latte', 'grande', 5, { extraShots: 1, attachment: 'love' }),
  weekly('latte', 'tall', 5),
  weekly('lunch out', 'each', 5),
];

export const LIFELIKE_PLANS = {
  student: planOf({ amount: 45000, months: 6 }, [
    weekly('latte', 'grande', 4),
    weekly('energy drink', 'large', 3, { perDay: 2, attachment: 'easy' }),
    weekly('takeaway', 'each', 2),
    monthly('music', 'each', 1, { attachment: 'keep' }),
  ]),
  commuter: planOf({ amount: 240000, months: 12 }, commute),
  subscriber: planOf({ amount: 30000, months: 12 }, [
    monthly('streamly', 'premium', 1),
    monthly('music', 'each', 1, { attachment: 'love' }),
    monthly('gym', 'each', 1, { attachment: 'keep' }),
    monthly('cloud storage', 'each', 1),
    monthly('news', 'each', 1, { attachment: 'easy' }),
    weekly('regular', 'grande', 2),
  ]),
  nearlyThere: planOf({ amount: 50000, alreadySaved: 48000 }, [weekly('latte', 'grande', 7)]),
  hopeless: planOf({ amount: 1000000, months: 6 }, commute),
};
