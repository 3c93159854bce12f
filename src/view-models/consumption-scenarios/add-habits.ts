import say from '#messages/habit-entry';
import { hasOnlyExampleHabit, withoutExample } from '../../domain/plan/example/example-edits';
import { EXAMPLE_HABIT } from '../../domain/plan/example/example-plan';
import { newId } from '../../domain/plan/ids';
import type { Habit, Item, Line } from '../../domain/plan/plan';
import { areListed, withItems } from '../../domain/plan/price-list';
import { nameOf } from '../../text/words';
import type { HabitList } from './habit-list';

/** A habit that is ready to be added, with its item, which may be in the price list already. */
export interface NewHabit {
  item: Item;
  line: Line;
  isTakenAsMonthly?: boolean;
}

function keepLatte(list: HabitList, replacedBy: Habit[]): void {
  const { habits, prices } = list.state();
  // The offer may outlast the plan or the habits that it was made for.
  const stillStands = habits.some(({ id }) => replacedBy.some((habit) => habit.id === id));
  const isBack = habits.some(({ id }) => id === EXAMPLE_HABIT.id);
  if (!stillStands || isBack || !areListed(prices, [EXAMPLE_HABIT])) return;
  if (!list.hasRoom(habits, 'habits')) return;
  // Any mark makes the habit the person's own.
  const latte: Habit = { ...EXAMPLE_HABIT, attachment: 'normal' };
  list.edit({ habits: [latte, ...habits] }, undefined, { gesture: {} });
}

/** Empty for one habit that was added just as it was typed, which its new row shows well enough. */
function report(added: NewHabit[], replacesExample: boolean): string {
  const assumed = added
    .filter(({ isTakenAsMonthly }) => isTakenAsMonthly)
    .map(({ item }) => say.takenAsMonthly({ name: nameOf(item) }));
  const values = { count: added.length, name: added[0] ? nameOf(added[0].item) : '' };
  if (replacesExample) return [say.replacedExample(values), ...assumed].join(' ');
  return [...(added.length > 1 ? [say.added(values)] : []), ...assumed].join(' ');
}

/**
 * Adds habits as one edit, for as long as there is room, and returns how many that was. A person's
 * first habits replace the example's, so that it never mixes with their facts.
 */
export function addHabits(list: HabitList, wanted: NewHabit[]): number {
  const plan = { ...list.state(), currency: list.money().currency };
  const replacesExample = hasOnlyExampleHabit(plan);
  // A suggestion that was taken up for the latte is about nothing else, so it goes too.
  const scenarios = plan.scenarios.filter(({ isAsSuggested }) => !isAsSuggested);
  const kept = replacesExample ? withoutExample({ ...plan, scenarios }) : { habits: plan.habits };
  const own: Habit[] = [];
  let { prices } = plan;
  for (const { item, line } of wanted) {
    const isListed = prices.items.some(({ id }) => id === item.id);
    if (!list.hasRoom([...kept.habits, ...own], 'habits')) break;
    if (!isListed && !list.hasRoom(prices.items, 'items')) break;
    own.push({ id: newId(), ...line });
    if (!isListed) prices = withItems(prices, [item]);
  }
  if (!own.length) return 0;

  const message = report(wanted.slice(0, own.length), replacesExample);
  const offer = { label: say.keepLatte(), take: () => keepLatte(list, own) };
  list.edit(
    { ...kept, prices, habits: [...kept.habits, ...own] },
    message || undefined,
    replacesExample ? { offer } : { gesture: message ? undefined : {} },
  );
  return own.length;
}
