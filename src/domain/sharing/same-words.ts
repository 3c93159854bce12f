import * as names from '#names';
import { STAND_IN_ID } from '../advice/moves/stand-ins';
import { examplePriceList } from '../plan/example/example-plan';
import { isOwnName } from '../plan/example/own-names';
import type { OwnName } from '../plan/example/own-names';
import type { Item, Plan } from '../plan/plan';

/** The first of the others that is the same name of the app's in some language, or else the text. */
function like(text: string, others: (string | undefined)[], among: OwnName[]): string {
  const own = among.filter((name) => isOwnName(name, text));
  return others.find((other) => own.some((name) => isOwnName(name, other))) ?? text;
}

/**
 * The app writes the example's names and stand-ins in the page's language, and that is nobody's
 * edit. This words them as the first of the models does, so that they make no difference.
 */
export function wordedLike(plan: Plan, models: Plan[]): Plan {
  const exampleIds = examplePriceList(plan.currency).items.map(({ id }) => id);
  const modelItems = models.flatMap(({ prices }) => prices.items);
  const groups = modelItems.map(({ group }) => group);
  const worded = (item: Item): Item => {
    const isApps = item.id.startsWith(STAND_IN_ID) || exampleIds.includes(item.id);
    const among = isApps ? Object.values(names) : [];
    const named = <T extends { id: string; name: string }>(entry: T, list: T[]): T => {
      const others = list.filter(({ id }) => id === entry.id).map(({ name }) => name);
      return { ...entry, name: like(entry.name, others, among) };
    };
    const sizes = modelItems.flatMap(({ id, sizes }) => (id === item.id ? sizes : []));
    return {
      ...named(item, modelItems),
      group: like(item.group, groups, [names.coffeeGroup]),
      sizes: item.sizes.map((size) => named(size, sizes)),
    };
  };
  const goalNames = models.map(({ goal }) => goal.name);
  return {
    ...plan,
    goal: { ...plan.goal, name: like(plan.goal.name, goalNames, [names.goal]) },
    prices: { ...plan.prices, items: plan.prices.items.map(worded) },
  };
}
