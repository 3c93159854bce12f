import * as names from '#names';
import type { IsoDate } from '../../calendar';
import { round } from '../../round';
import { same } from '../../same';
import { decimalsOf } from '../currency';
import { PLAN_FORMAT } from '../plan';
import type { Goal, Habit, Item, Line, Money, Plan, Prices, Scenario, Size } from '../plan';
import { nameIn } from './own-names';
import type { OwnName } from './own-names';
import { asGoal, asPrice, lattePrice } from './price-levels';

function daily(item: string, size: string): Line {
  return { item, size, extraShots: 0, perDay: 1, days: 7, per: 'week' };
}

export const EXAMPLE_CURRENCY = 'USD';

const DOLLAR_LATTE = 310;

/** The dollar example in proportion to a currency's latte, so that it tells the same story. */
function atLevel(cents: Money, currency: string, rounded = asPrice): Money {
  const latte = currency !== EXAMPLE_CURRENCY && lattePrice(currency);
  return latte
    ? rounded((cents * latte) / DOLLAR_LATTE, latte)
    : round(cents * 10 ** (decimalsOf(currency) - 2));
}

export function examplePriceList(currency = EXAMPLE_CURRENCY, language = 'en'): Prices {
  const size = (id: string, name: OwnName, cents: Money): Size => ({
    id,
    name: nameIn(name, language),
    price: atLevel(cents, currency),
  });
  const cups = (tall: Money, grande: Money, venti: Money): Size[] => [
    size('tall', names.tall, tall),
    size('grande', names.grande, grande),
    size('venti', names.venti, venti),
  ];
  const group = nameIn(names.coffeeGroup, language);
  const coffee = (id: string, name: OwnName, takesShots: boolean, sizes: Size[]): Item => ({
    id,
    name: nameIn(name, language),
    group,
    takesShots,
    sizes,
  });
  return {
    extraShot: atLevel(25, currency),
    items: [
      coffee('regular', names.regular, true, cups(140, 160, 170)),
      coffee('latte', names.latte, true, cups(255, DOLLAR_LATTE, 340)),
      coffee('espresso', names.espresso, true, [size('single', names.single, 175)]),
      coffee('home-brewed', names.homeBrewed, false, [size('cup', names.cup, 30)]),
    ],
  };
}

export const EXAMPLE_HABIT: Habit = { id: 'h1', ...daily('latte', 'grande') };

export const EXAMPLE_SCENARIO: Scenario = {
  id: 's1',
  name: 'Proposed change',
  oneOffCost: 0,
  changes: { h1: [daily('regular', 'tall')] },
};

export function exampleGoal(start: IsoDate, currency = EXAMPLE_CURRENCY, language = 'en'): Goal {
  return {
    name: nameIn(names.goal, language),
    amount: atLevel(50000, currency, asGoal),
    months: 6,
    start,
    alreadySaved: 0,
    otherDepositPerMonth: 0,
    apyPercent: 0,
    inflationPercent: 0,
  };
}

export function examplePlan(today: IsoDate, currency = EXAMPLE_CURRENCY, language = 'en'): Plan {
  return {
    format: PLAN_FORMAT,
    version: 1,
    currency,
    monthLength: 'calendar',
    goal: exampleGoal(today, currency, language),
    prices: examplePriceList(currency, language),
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
