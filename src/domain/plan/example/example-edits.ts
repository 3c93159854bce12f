import { round } from '../../round';
import { same } from '../../same';
import { pricesIn } from '../change-currency';
import { EXAMPLE_CURRENCY, EXAMPLE_HABIT, EXAMPLE_PRICES, EXAMPLE_SCENARIO } from './example-plan';
import { withoutHabit } from '../habit-edits';
import { RANGES } from '../limits';
import type { Money, Plan, Prices, Scenario } from '../plan';

type Habits = Pick<Plan, 'habits' | 'scenarios' | 'following'>;
type Priced = Pick<Plan, 'prices' | 'currency'>;

/** The example goes, along with its scenario unless the person has made that their own. */
export function withoutExample(plan: Habits): Habits {
  const scenarios = plan.scenarios.filter((scenario) => !same(scenario, EXAMPLE_SCENARIO));
  const following = scenarios.some(({ id }) => id === plan.following) ? plan.following : null;
  return { ...withoutHabit({ habits: plan.habits, scenarios }, EXAMPLE_HABIT.id), following };
}

/** Whether the example's latte is the only habit, and nobody has changed it, priced it or followed a plan with it. */
export function hasOnlyExampleHabit(plan: Habits & Priced): boolean {
  const latteIn = ({ items }: Prices): unknown => {
    const item = items.find(({ id }) => id === EXAMPLE_HABIT.item);
    return [item?.name, item?.kind, item?.sizes.find(({ id }) => id === EXAMPLE_HABIT.size)?.price];
  };
  const example = pricesIn(EXAMPLE_PRICES, EXAMPLE_CURRENCY, plan.currency);
  return (
    plan.following === null &&
    same(plan.habits, [EXAMPLE_HABIT]) &&
    same(latteIn(plan.prices), latteIn(example))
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
export function examplePrices({ prices, currency }: Priced): ExamplePrice[] {
  return pricesIn(EXAMPLE_PRICES, EXAMPLE_CURRENCY, currency).items.flatMap(({ id, sizes }) => {
    const listed = prices.items.find((item) => item.id === id)?.sizes;
    return sizes.flatMap((size) => {
      const own = listed?.find((other) => other.id === size.id)?.price;
      return own === undefined ? [] : { item: id, size: size.id, example: size.price, own };
    });
  });
}

/** If one latte price is all that was changed, the other example prices in proportion to it. */
export function scaledExamplePrices(plan: Priced): Prices | undefined {
  const [changed, ...others] = examplePrices(plan).filter(({ example, own }) => example !== own);
  if (changed?.item !== EXAMPLE_HABIT.item || !changed.own || others.length) return undefined;
  // From the dollar prices, since a currency with no decimals has rounded the small ones away.
  const inDollars = (item: string, size: string): Money | undefined =>
    EXAMPLE_PRICES.items.find(({ id }) => id === item)?.sizes.find(({ id }) => id === size)?.price;
  const factor = changed.own / (inDollars(changed.item, changed.size) ?? changed.own);
  const scaled = (dollars: Money | undefined, own: Money): Money =>
    dollars === undefined ? own : Math.min(round(dollars * factor), RANGES.price.max);
  const { prices, currency } = plan;
  const isShotExample =
    prices.extraShot === pricesIn(EXAMPLE_PRICES, EXAMPLE_CURRENCY, currency).extraShot;
  return {
    ...prices,
    extraShot: scaled(isShotExample ? EXAMPLE_PRICES.extraShot : undefined, prices.extraShot),
    items: prices.items.map((item) => ({
      ...item,
      sizes: item.sizes.map((size) => ({
        ...size,
        price: scaled(inDollars(item.id, size.id), size.price),
      })),
    })),
  };
}
