import { costUnits } from '../../forecast/cost';
import { kindOf } from '../../plan/kind';
import { MOST } from '../../plan/limits';
import type { Changes, Habit, Item, Kind, Line, Plan, Prices } from '../../plan/plan';
import { itemOf, withItems } from '../../plan/price-list';
import { changeOf } from '../../plan/scenario-lines';
import { MOVES } from './moves';
import type { LineMove } from './moves';
import { frequencyOf, inWholeDays } from './rhythms';
import { lighterServings, swappedServing } from './servings';
import type { Serving } from './servings';
import { ATTACHMENT_WEIGHTS } from './weights';

/** A move on one line of one habit. */
export interface Option extends LineMove {
  habit: Habit;
  kind: Kind;
  from: Line;
  /** The line's place among those that the habit has now. */
  position: number;
  /** In cost units. A dated line saves them only on its dates. */
  saving: number;
}

/** The options for one line, of which a suggestion takes at most one. Never empty. */
export type Menu = Option[];

/** Just under a half, so that a floating-point error cannot rule out keeping exactly half. */
const HALF = 0.5 - 1e-9;

/**
 * A line has its habit's kind, so a packed lunch is still a meal. A treat's substitute has its own
 * kind, because it may be essential, as a bus fare in place of a taxi is.
 */
function kindOfLine(prices: Prices, habit: Habit, line: Line): Kind {
  const kind = kindOf(itemOf(prices, habit), habit);
  return kind === 'treat' && line.item !== habit.item ? kindOf(itemOf(prices, line), line) : kind;
}

const totalFrequency = (lines: Line[]): number =>
  lines.reduce((sum, line) => sum + frequencyOf(line), 0);

/** The options that save something, for each line that is bought under the changes made so far. */
export function menusOf(
  { prices, habits }: Pick<Plan, 'prices' | 'habits'>,
  base: Changes,
  openingDay: number,
): Menu[] {
  const newItems = new Map<string, Item>();
  // Two habits of one item share its stand-in, and a full price list has no room for another.
  const withSharedItem = (serving: Serving | undefined): Serving | undefined => {
    if (!serving?.newItem) return serving;
    const { id } = serving.newItem;
    if (!newItems.has(id) && prices.items.length + newItems.size >= MOST.items) return undefined;
    newItems.set(id, newItems.get(id) ?? serving.newItem);
    return { ...serving, newItem: newItems.get(id) };
  };

  return habits.flatMap((habit) => {
    const { attachment = 'normal' } = habit;
    if (attachment === 'keep') return [];
    const lines = changeOf(base, habit.id) ?? [habit];
    // The half that a service keeps is counted from the habit, so that advice cannot halve it twice.
    const keptShare = (HALF * frequencyOf(habit)) / totalFrequency(lines);

    return lines.flatMap((line, position): Menu[] => {
      const units = costUnits(prices, [line]);
      if (!units) return [];
      const from = inWholeDays(line);
      const kind = kindOfLine(prices, habit, line);
      const swapped = withSharedItem(swappedServing(prices, from, kind, habits));
      const canSplit = lines.length + position < MOST.lines;
      const subject = {
        line: from,
        lighter: lighterServings(prices, from),
        swapped,
        canSplit,
        openingDay,
      };
      const priced = withItems(prices, swapped?.newItem ? [swapped.newItem] : []);
      // There can be a thousand moves, and copying each took longer than the search.
      const menu = MOVES[kind](subject)
        .filter(({ share }) => kind !== 'service' || 1 - share >= keptShare)
        .map((move) =>
          Object.assign(move, {
            habit,
            kind,
            from,
            position,
            weight: move.weight * ATTACHMENT_WEIGHTS[attachment],
            saving: units - costUnits(priced, move.lines),
          }),
        )
        .filter(({ saving }) => saving > 0);
      return menu.length ? [menu] : [];
    });
  });
}

export const isEasy = ({ habit }: Option): boolean => habit.attachment === 'easy';

export const isUsual = ({ isLastResort }: Option): boolean => !isLastResort;

export function isDated({ from }: Option): boolean {
  return !!from.renews;
}

/** The option that saves most, and the gentlest of equals. */
export function fullest(menu: Menu): Option {
  return menu.reduce((best, option) => (option.saving > best.saving ? option : best));
}

export function only(menus: Menu[], isAllowed: (option: Option) => boolean): Menu[] {
  return menus.map((menu) => menu.filter(isAllowed)).filter((menu) => menu.length);
}
