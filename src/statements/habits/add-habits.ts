import say from '#messages/names';
import { withoutExample } from '../../domain/plan/example/example-edits';
import { EXAMPLE_HABIT } from '../../domain/plan/example/example-plan';
import { withoutHabit } from '../../domain/plan/habit-edits';
import { newId, updateById } from '../../domain/plan/ids';
import { MOST, nameFits, RANGES } from '../../domain/plan/limits';
import type { Habit, Item, Kind, Plan, Size } from '../../domain/plan/plan';
import { same } from '../../domain/same';
import { remembering } from '../common/remembering';
import { keyOfText } from '../merchants/word';
import type { Merchant } from './merchant';

type Habits = Pick<Plan, 'prices' | 'habits' | 'scenarios' | 'following'>;

export interface ChosenMerchant {
  merchant: Merchant;
  name: string;
  group: string;
  kind: Kind;
}

type Keys = Pick<Merchant, 'key' | 'savedKeys'>;

const keyOfName = remembering(keyOfText);

/** Whom an item is bought from. One that was typed, such as "Spotify", may have a merchant's name. */
export function merchantKeyOf({ merchant, name, sizes }: Item): string | undefined {
  return merchant ?? (sizes.length === 1 ? keyOfName(name) || undefined : undefined);
}

/** The plan's items for a merchant: several, if it was once on several rows. */
export function existingItems({ prices }: Pick<Plan, 'prices'>, { key, savedKeys }: Keys): Item[] {
  return prices.items.filter(
    (item) => merchantKeyOf(item) === key || savedKeys.some((saved) => saved === item.merchant),
  );
}

export function existingHabits(plan: Pick<Plan, 'prices' | 'habits'>, merchant: Keys): Habit[] {
  return existingItems(plan, merchant).flatMap(
    ({ id }) => plan.habits.find(({ item }) => item === id) ?? [],
  );
}

export function hasExampleHabit({ habits }: Habits): boolean {
  return habits.some((habit) => same(habit, EXAMPLE_HABIT));
}

/** Ids are kept on an update, so scenarios that change the habit or use the item still hold. */
function withMerchant(plan: Habits, { merchant, name, group, kind }: ChosenMerchant): Habits {
  const { prices, following } = plan;
  const [habit, ...doubles] = existingHabits(plan, merchant);
  // The row holds all of the merchant's spending, so a second habit would count it twice.
  const { habits, scenarios } = doubles.reduce(
    (left, { id }) => withoutHabit(left, id),
    plan as Pick<Plan, 'habits' | 'scenarios'>,
  );
  const known = existingItems(plan, merchant).find(({ id }) => !habit || id === habit.item);
  const base = known ?? {
    id: newId(),
    takesShots: false,
    sizes: [{ id: 'usual', name: say.usual(), price: 0 }],
  };
  const size = habit?.size ?? (base.sizes[0] as Size).id;
  const item: Item = {
    ...base,
    name: name.trim() || merchant.name,
    group: group.trim(),
    sizes: updateById(base.sizes, size, { price: merchant.habitPrice }),
    merchant: merchant.key,
    kind,
  };
  const updated: Habit = {
    id: habit?.id ?? newId(),
    ...(habit?.attachment && { attachment: habit.attachment }),
    ...(habit?.owner && { owner: habit.owner }),
    // The price already includes any extras.
    extraShots: 0,
    item: item.id,
    size,
    ...merchant.frequency,
  };
  return {
    prices: {
      ...prices,
      items: known ? updateById(prices.items, item.id, item) : [...prices.items, item],
    },
    habits: habit ? habits.map((each) => (each === habit ? updated : each)) : [...habits, updated],
    scenarios,
    following,
  };
}

export type AddingProblem =
  | { code: 'tooManyHabits' | 'tooManyItems'; wanted: number; most: number }
  | { code: 'nameTooLong' | 'priceTooHigh'; name: string; most: number };

function tooMany(
  code: 'tooManyHabits' | 'tooManyItems',
  wanted: number,
  most: number,
): AddingProblem | false {
  return wanted > most && { code, wanted, most };
}

function problemWith({ merchant, name, group }: ChosenMerchant): AddingProblem | false {
  if (!nameFits(name.trim()) || !nameFits(group.trim())) {
    return { code: 'nameTooLong', name: merchant.name, most: MOST.nameLength };
  }
  const most = RANGES.price.max;
  return merchant.habitPrice > most && { code: 'priceTooHigh', name: merchant.name, most };
}

/** Adds or updates all the chosen merchants as items and current habits, or none of them. */
export function addHabits(
  plan: Habits,
  chosen: ChosenMerchant[],
  replaceExample: boolean,
): { changes: Habits } | { problem: AddingProblem } {
  const { habits, scenarios, following } =
    replaceExample && hasExampleHabit(plan) ? withoutExample(plan) : plan;
  const changes = chosen.reduce(withMerchant, {
    prices: plan.prices,
    habits,
    scenarios,
    following,
  });
  const problem =
    chosen.map(problemWith).find(Boolean) ||
    tooMany('tooManyHabits', changes.habits.length, MOST.habits) ||
    tooMany('tooManyItems', changes.prices.items.length, MOST.items);
  return problem ? { problem } : { changes };
}
