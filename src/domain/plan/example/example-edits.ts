import * as names from '#names';
import { round } from '../../round';
import { same } from '../../same';
import { pricesIn } from '../change-currency';
import {
  EXAMPLE_CURRENCY,
  EXAMPLE_HABIT,
  EXAMPLE_SCENARIO,
  examplePriceList,
} from './example-plan';
import { isOwnName } from './own-names';
import { withoutHabit } from '../habit-edits';
import { RANGES } from '../limits';
import type { Money, Plan, Prices, Scenario } from '../plan';

type Habits = Pick<Plan, 'habits' | 'scenarios' | 'following'>;
type Priced = Pick<Plan, 'prices' | 'currency'>;

const priceIn = ({ items }: Prices, item: string, size: string): Money | undefined =>
  items.find(({ id }) => id === item)?.sizes.find(({ id }) => id === size)?.price;

/** The example that a price list began as. Version 1.0 kept the dollar numbers in any currency. */
function originalOf({ prices, currency }: Priced): Prices {
  const local = examplePriceList(currency);
  const relabelled = pricesIn(examplePriceList(), EXAMPLE_CURRENCY, currency);
  const likeness = ({ items }: Prices): number =>
    items.flatMap(({ id, sizes }) =>
      sizes.filter((size) => size.price === priceIn(prices, id, size.id)),
    ).length;
  return likeness(relabelled) > likeness(local) ? relabelled : local;
}

/** The example goes, along with its scenario unless the person has made that their own. */
export function withoutExample(plan: Habits): Habits {
  const scenarios = plan.scenarios.filter((scenario) => !same(scenario, EXAMPLE_SCENARIO));
  const following = scenarios.some(({ id }) => id === plan.following) ? plan.following : null;
  return { ...withoutHabit({ habits: plan.habits, scenarios }, EXAMPLE_HABIT.id), following };
}

/** Whether the example's latte is the only habit, and nobody has changed it, priced it or followed a plan with it. */
export function hasOnlyExampleHabit(plan: Habits & Priced): boolean {
  const { item, size } = EXAMPLE_HABIT;
  const latte = plan.prices.items.find(({ id }) => id === item);
  return (
    plan.following === null &&
    same(plan.habits, [EXAMPLE_HABIT]) &&
    isOwnName(names.latte, latte?.name) &&
    !latte?.kind &&
    priceIn(plan.prices, item, size) === priceIn(originalOf(plan), item, size)
  );
}

/** Following another scenario drops the example's, if that changes nothing and only takes a column. */
export function withFollowed(
  scenarios: Scenario[],
  following: string,
): Pick<Plan, 'scenarios' | 'following'> {
  const isIdle = (scenario: Scenario): boolean =>
    scenario.id !== following && same(scenario, { ...EXAMPLE_SCENARIO, changes: {} });
  return { scenarios: scenarios.filter((scenario) => !isIdle(scenario)), following };
}

interface ExamplePrice {
  item: string;
  size: string;
  example: Money;
  own: Money;
}

/** The example's prices that are still listed, beside what they are now. */
export function examplePrices(plan: Priced): ExamplePrice[] {
  return originalOf(plan).items.flatMap(({ id, sizes }) => {
    return sizes.flatMap((size) => {
      const own = priceIn(plan.prices, id, size.id);
      return own === undefined ? [] : { item: id, size: size.id, example: size.price, own };
    });
  });
}

/** If one latte price is all that was changed, the other example prices in proportion to it. */
export function scaledExamplePrices(plan: Priced): Prices | undefined {
  const [changed, ...others] = examplePrices(plan).filter(({ example, own }) => example !== own);
  if (changed?.item !== EXAMPLE_HABIT.item || !changed.own || others.length) return undefined;
  // From the dollar prices, since a currency with no decimals has rounded the small ones away.
  const dollarPrices = examplePriceList();
  const inDollars = (item: string, size: string): Money | undefined =>
    priceIn(dollarPrices, item, size);
  const factor = changed.own / (inDollars(changed.item, changed.size) ?? changed.own);
  const scaled = (dollars: Money | undefined, own: Money): Money =>
    dollars === undefined ? own : Math.min(round(dollars * factor), RANGES.price.max);
  const { prices } = plan;
  return {
    ...prices,
    extraShot: scaled(hasExampleShot(plan) ? dollarPrices.extraShot : undefined, prices.extraShot),
    items: prices.items.map((item) => ({
      ...item,
      sizes: item.sizes.map((size) => ({
        ...size,
        price: scaled(inDollars(item.id, size.id), size.price),
      })),
    })),
  };
}

/** Whether an extra shot still costs what the example said. */
export function hasExampleShot(plan: Priced): boolean {
  return plan.prices.extraShot === originalOf(plan).extraShot;
}
