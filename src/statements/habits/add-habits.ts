import { EXAMPLE_HABIT } from '../../domain/plan/example-plan';
import { withoutHabit } from '../../domain/plan/habit-edits';
import { newId, updateById } from '../../domain/plan/ids';
import { MOST, nameFits, RANGES } from '../../domain/plan/limits';
import type { Habit, Item, Plan, Size } from '../../domain/plan/plan';
import { same } from '../../domain/same';
import type { Merchant } from './merchant';

type Habits = Pick<Plan, 'prices' | 'habits' | 'scenarios'>;

export interface ChosenMerchant {
  merchant: Merchant;
  name: string;
  group: string;
}

/** The habit that an earlier import made for a merchant. */
export function existingHabit({ prices, habits }: Habits, merchantKey: string): Habit | undefined {
  return habits.find((habit) =>
    prices.items.some(({ id, merchant }) => id === habit.item && merchant === merchantKey),
  );
}

export function hasExampleHabit({ habits }: Habits): boolean {
  return habits.some((habit) => same(habit, EXAMPLE_HABIT));
}

/** Ids are kept on an update, so scenarios that change the habit or use the item still hold. */
function withMerchant(plan: Habits, { merchant, name, group }: ChosenMerchant): Habits {
  const { prices, habits, scenarios } = plan;
  const habit = existingHabit(plan, merchant.key);
  const known = prices.items.find((item) =>
    habit ? item.id === habit.item : item.merchant === merchant.key,
  );
  const base: Omit<Item, 'name' | 'group'> = known ?? {
    id: newId(),
    takesShots: false,
    sizes: [{ id: 'usual', name: 'Usual', price: 0 }],
    merchant: merchant.key,
  };
  const size = habit?.size ?? (base.sizes[0] as Size).id;
  const item: Item = {
    ...base,
    name: name.trim() || merchant.name,
    group: group.trim(),
    sizes: updateById(base.sizes, size, { price: merchant.habitPrice }),
  };
  // The average price already includes any extras.
  const line = { item: item.id, size, extraShots: 0, ...merchant.frequency };
  return {
    prices: {
      ...prices,
      items: known ? updateById(prices.items, item.id, item) : [...prices.items, item],
    },
    habits: habit ? updateById(habits, habit.id, line) : [...habits, { id: newId(), ...line }],
    scenarios,
  };
}

function tooMany(things: string, wanted: number, most: number): string | false {
  return (
    wanted > most &&
    `A plan holds up to ${most} ${things}, and this would make ${wanted}. Tick fewer, or remove some from the plan.`
  );
}

function problemWith({ merchant, name, group }: ChosenMerchant): string | false {
  if (!nameFits(name.trim()) || !nameFits(group.trim())) {
    return `Keep the name and group of ${merchant.name} to ${MOST.nameLength} characters.`;
  }
  return (
    merchant.habitPrice > RANGES.price.max &&
    `${merchant.name} costs more than a price can be. Untick it.`
  );
}

/** Adds or updates all the chosen merchants as items and current habits, or none of them. */
export function addHabits(
  plan: Habits,
  chosen: ChosenMerchant[],
  replaceExample: boolean,
): { changes: Habits } | { problem: string } {
  const { habits, scenarios } =
    replaceExample && hasExampleHabit(plan) ? withoutHabit(plan, EXAMPLE_HABIT.id) : plan;
  const changes = chosen.reduce(withMerchant, { prices: plan.prices, habits, scenarios });
  const problem =
    chosen.map(problemWith).find(Boolean) ||
    tooMany('habits', changes.habits.length, MOST.habits) ||
    tooMany('items', changes.prices.items.length, MOST.items);
  return problem ? { problem } : { changes };
}
