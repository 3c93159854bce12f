import { swappedServing } from '../advice/moves/servings';
import { kindOf } from '../plan/kind';
import { MOST } from '../plan/limits';
import type { Habit, Item, Plan } from '../plan/plan';
import { itemOf } from '../plan/price-list';
import { servingOf } from './setting';

/** A longer choice is no longer quick. The full editor has the whole price list. */
const MOST_FROM_GROUP = 7;

/** What can be had instead of a habit: its other sizes, its group, and what advice would bring from home. */
export function standInItems(
  { prices, habits }: Pick<Plan, 'prices' | 'habits'>,
  habit: Habit,
): Item[] {
  const own = itemOf(prices, habit);
  const group = own.group ? prices.items.filter((item) => item.group === own.group) : [];
  const swap = swappedServing(prices, habit, kindOf(own, habit), habits);
  const hasRoom = prices.items.length < MOST.items;
  const advised = swap?.newItem
    ? hasRoom && swap.newItem
    : prices.items.find(({ id }) => id === swap?.edit.item);
  const hasLighter = own.sizes.length > 1 || servingOf(prices, habit).extraShots > 0;
  return [...new Set([...group.slice(0, MOST_FROM_GROUP), own, advised || own])].filter(
    (item) => item !== own || hasLighter,
  );
}
