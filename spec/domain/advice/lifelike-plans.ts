import { examplePlan } from '../../../src/domain/plan/example/example-plan';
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

const single = (prices) => Object.entries(prices).map(([name, Each]) => item(name, '', { Each }));

export const ITEMS = [
  ...base.prices.items,
  item('Lunch out', 'Lunch', { Each: 1150 }),
  item('Packed lunch', 'Lunch', { Each: 350 }),
  item('Energy drink', '', { Small: 180, Large: 290 }),
  item('Streamly', '', { Basic: 799, Standard: 1299, Premium: 1799 }),
  ...single({ 'Flat white': 380, Snacks: 250, 'Drinks out': 2800, Taxi: 1600, Cinema: 1400 }),
  ...single({ Cigarettes: 1200, Takeaway: 2400, 'Pizza night': 3800, Breakfast: 650, Lunch: 850 }),
  ...single({ Music: 1099, Gym: 3900, 'Cloud storage': 299, News: 800, 'Gym membership': 42000 }),
  ...single({
    'Photo software': 11900,
    Haircut: 3000,
    Nails: 4500,
    Cleaner: 6000,
    'Car wash': 1500,
  }),
  ...single({
    'Bus to work': 520,
    Groceries: 9500,
    Fuel: 5500,
    Childcare: 24000,
    Prescription: 990,
  }),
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

export const yearly = (item, renews) => weekly(item, 'each', 1, { per: 'year', renews });
export const everyWeeks = (item, every, more = {}) => weekly(item, 'each', 1, { every, ...more });

export function planOf(goal, lines, prices = {}, more = {}) {
  const habits = lines.map((line, index) => ({ id: `h${index + 1}`, ...line }));
  const listed = { ...base.prices, items: ITEMS, ...prices };
  return withGoal({ ...base, version: 2, prices: listed, habits, scenarios: [], ...more }, goal);
}

/** For someone who typed their habits, and so has no packed lunch in their price list. */
const typed = { items: ITEMS.filter(({ group }) => group !== 'Lunch') };
const twoPacked = [weekly('packed lunch', 'each', 2), weekly('lunch out', 'each', 3)];

export const LIFELIKE_PLANS = {
  student: planOf({ amount: 45000, months: 6 }, [
    weekly('latte', 'grande', 4),
    weekly('energy drink', 'large', 3, { perDay: 2, attachment: 'easy' }),
    weekly('takeaway', 'each', 2),
    monthly('music', 'each', 1, { attachment: 'keep' }),
  ]),
  commuter: planOf({ amount: 120000, months: 12 }, [
    weekly('latte', 'grande', 5, { extraShots: 1, attachment: 'love' }),
    weekly('bus to work', 'each', 5),
    weekly('lunch out', 'each', 5),
    weekly('snacks', 'each', 5),
  ]),
  parent: planOf({ amount: 200000, months: 10 }, [
    weekly('groceries', 'each', 2),
    weekly('childcare', 'each', 1),
    weekly('pizza night', 'each', 1),
    weekly('cleaner', 'each', 1),
    weekly('flat white', 'each', 4),
    monthly('streamly', 'premium', 1),
  ]),
  subscriber: planOf({ amount: 30000, months: 12 }, [
    monthly('streamly', 'premium', 1),
    monthly('music', 'each', 1, { attachment: 'love' }),
    monthly('gym', 'each', 1, { attachment: 'keep' }),
    monthly('cloud storage', 'each', 1),
    monthly('news', 'each', 1, { attachment: 'easy' }),
    yearly('photo software', '2027-09-12'),
  ]),
  traveller: planOf(
    { amount: 180000, alreadySaved: 20000, months: 9, deadline: '2027-10-01' },
    [
      weekly('flat white', 'each', 5),
      weekly('lunch', 'each', 3),
      yearly('gym membership', '2027-05-04'),
      everyWeeks('haircut', 6),
    ],
    typed,
    { paydays: { per: 'month', days: [25] } },
  ),
  wellGroomed: planOf({ amount: 40000, months: 9 }, [
    everyWeeks('haircut', 4),
    everyWeeks('nails', 2),
    everyWeeks('car wash', 2),
    weekly('fuel', 'each', 1),
  ]),
  nightOwl: planOf({ amount: 150000, months: 8 }, [
    weekly('drinks out', 'each', 2),
    weekly('taxi', 'each', 2, { attachment: 'easy' }),
    weekly('breakfast', 'each', 3),
    monthly('cinema', 'each', 2),
  ]),
  twoGoals: planOf(
    { amount: 150000, months: 14, otherDepositPerMonth: 6000 },
    [weekly('lunch', 'each', 5), weekly('flat white', 'each', 5), monthly('gym', 'each', 1)],
    typed,
    {
      moreGoals: [{ id: 'g2', name: 'Phone', amount: 70000, deadline: '2027-06-01' }],
      events: [{ id: 'e1', name: 'Tax refund', date: '2027-04-15', amount: 25000 }],
      paydays: { per: 'week', every: 2, from: '2027-01-08' },
    },
  ),
  slipped: planOf(
    { amount: 60000, months: 9 },
    [
      weekly('lunch out', 'each', 5),
      weekly('latte', 'grande', 5),
      monthly('streamly', 'standard', 1),
    ],
    {},
    {
      scenarios: [
        { id: 's1', name: 'Two packed lunches', oneOffCost: 0, changes: { h1: twoPacked } },
      ],
      following: 's1',
      checkIns: [{ date: '2027-05-04', balance: 9000 }],
    },
  ),
  farBehind: planOf(
    { amount: 500000, months: 8 },
    [
      weekly('takeaway', 'each', 2),
      weekly('cigarettes', 'each', 3),
      everyWeeks('haircut', 4),
      monthly('prescription', 'each', 1),
      monthly('streamly', 'basic', 1),
    ],
    {},
    { checkIns: [{ date: '2027-04-04', balance: 40000 }] },
  ),
};
