import type { IsoDate } from '../../calendar';
import { same } from '../../same';
import { PLAN_FORMAT } from '../plan';
import type { Goal, Habit, Item, Line, Money, Plan, Prices, Scenario } from '../plan';

export const COFFEE_GROUP = 'Coffee';

function coffee(name: string, takesShots: boolean, prices: Record<string, Money>): Item {
  const sizes = Object.entries(prices).map(([size, price]) => ({
    id: size.toLowerCase(),
    name: size,
    price,
  }));
  return { id: name.toLowerCase(), name, group: COFFEE_GROUP, takesShots, sizes };
}

function daily(item: string, size: string): Line {
  return { item, size, extraShots: 0, perDay: 1, days: 7, per: 'week' };
}

export const EXAMPLE_CURRENCY = 'USD';

export const EXAMPLE_PRICES: Prices = {
  extraShot: 25,
  items: [
    coffee('Regular', true, { Tall: 140, Grande: 160, Venti: 170 }),
    coffee('Latte', true, { Tall: 255, Grande: 310, Venti: 340 }),
    coffee('Espresso', true, { Single: 175 }),
    coffee('Home-brewed', false, { Cup: 30 }),
  ],
};

export const EXAMPLE_HABIT: Habit = { id: 'h1', ...daily('latte', 'grande') };

export const EXAMPLE_SCENARIO: Scenario = {
  id: 's1',
  name: 'Proposed change',
  oneOffCost: 0,
  changes: { h1: [daily('regular', 'tall')] },
};

export function exampleGoal(start: IsoDate): Goal {
  return {
    name: 'Weekend away',
    amount: 50000,
    months: 6,
    start,
    alreadySaved: 0,
    otherDepositPerMonth: 0,
    apyPercent: 0,
    inflationPercent: 0,
  };
}

export function examplePlan(today: IsoDate): Plan {
  return {
    format: PLAN_FORMAT,
    version: 1,
    currency: EXAMPLE_CURRENCY,
    monthLength: 'calendar',
    goal: exampleGoal(today),
    prices: EXAMPLE_PRICES,
    habits: [EXAMPLE_HABIT],
    scenarios: [EXAMPLE_SCENARIO],
    following: null,
    checkIns: [],
  };
}

/** Whether the example's habit still stands, untouched, beside the person's own. */
export function isExampleLeftOver({
  habits,
  following,
}: Pick<Plan, 'habits' | 'following'>): boolean {
  return (
    following === null && habits.length > 1 && habits.some((habit) => same(habit, EXAMPLE_HABIT))
  );
}
