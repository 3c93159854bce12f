import * as names from '#names';
import { same } from '../../same';
import { changeCurrency } from '../change-currency';
import type { Plan } from '../plan';
import { examplePrices, hasExampleShot } from './example-edits';
import { hasUntouchedGoal } from './example-goal';
import { EXAMPLE_HABIT, exampleGoal, examplePriceList } from './example-plan';
import { isOwnName, nameIn } from './own-names';

const isLivedWith = (plan: Plan): boolean => plan.following !== null || plan.checkIns.length > 0;

/** A price becomes the person's own once they change any of the example's, or give it a habit. */
function hasUntouchedPrices(plan: Plan): boolean {
  const listed = examplePrices(plan);
  const ownHabits = plan.habits.filter((habit) => !same(habit, EXAMPLE_HABIT));
  return listed.every(
    ({ item, example, own }) => own === example && ownHabits.every((habit) => habit.item !== item),
  );
}

/** The person's own amounts keep their numbers. What is still the example's becomes that currency's. */
export function withCurrency(plan: Plan, currency: string): Plan {
  const changed = changeCurrency(plan, currency);
  if (isLivedWith(plan)) return changed;
  const { goal, prices } = changed;
  const { amount } = exampleGoal(goal.start, currency);
  const examples = examplePriceList(currency);
  const items = prices.items.map((item) => {
    const sizes = examples.items.find(({ id }) => id === item.id)?.sizes;
    return {
      ...item,
      sizes: item.sizes.map((size) => ({
        ...size,
        price: (sizes?.find(({ id }) => id === size.id) ?? size).price,
      })),
    };
  });
  const { extraShot } = hasExampleShot(plan) ? examples : prices;
  const isExamplePriced = examplePrices(plan).length > 0 && hasUntouchedPrices(plan);
  return {
    ...changed,
    goal: hasUntouchedGoal(plan) ? { ...goal, amount } : goal,
    prices: isExamplePriced ? { ...prices, extraShot, items } : prices,
  };
}

const SIZE_AND_ITEM_NAMES = {
  regular: names.regular,
  latte: names.latte,
  espresso: names.espresso,
  'home-brewed': names.homeBrewed,
  tall: names.tall,
  grande: names.grande,
  venti: names.venti,
  single: names.single,
  cup: names.cup,
};

/** Gives the example's names in another language. Any name that a person typed stays. */
export function withExampleNamesIn(plan: Plan, language: string): Plan {
  const renamed = <T extends { id: string; name: string }>(entry: T): T => {
    const [, name] = Object.entries(SIZE_AND_ITEM_NAMES).find(([id]) => id === entry.id) ?? [];
    return name && isOwnName(name, entry.name) ? { ...entry, name: nameIn(name, language) } : entry;
  };
  const items = plan.prices.items.map((item) => ({
    ...renamed(item),
    // Every item of the group goes along, or the group would fall apart.
    group: isOwnName(names.coffeeGroup, item.group)
      ? nameIn(names.coffeeGroup, language)
      : item.group,
    sizes: item.sizes.map(renamed),
  }));
  const name = hasUntouchedGoal(plan) ? nameIn(names.goal, language) : plan.goal.name;
  return { ...plan, goal: { ...plan.goal, name }, prices: { ...plan.prices, items } };
}
