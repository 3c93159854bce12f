import { costUnits } from '../forecast/cost';
import type { Habit, Line, Money, Prices } from '../plan/plan';
import { itemOf, servingPrice, sizeOf } from '../plan/price-list';
import type { Move } from './advice';
import type { Offer } from './offer';
import { ATTACHMENT_WEIGHTS, EFFORT_PER_WEIGHT, MOVE_WEIGHTS } from './weights';

/** A skip's parts are servings; any other move's are days. Savings are in unrounded cost units. */
export interface HabitOffer extends Offer {
  habit: Habit;
  move: Move;
  edit: Partial<Line>;
}

interface ServingChange {
  move: Move;
  weight: number;
  savedEach: Money;
  edit: Partial<Line>;
}

/** Dropping some shots weighs as much as dropping all, and saves less, so it never wins. */
function lighterServings(prices: Prices, habit: Habit): ServingChange[] {
  const item = itemOf(prices, habit);
  const usual = sizeOf(item, habit);
  const cheaper = item.sizes.filter(({ price }) => price < usual.price);
  const cheaperPrices = [...new Set(cheaper.map(({ price }) => price))];
  const shotsPrice = servingPrice(prices, habit) - usual.price;

  return [usual, ...cheaper].flatMap((size) => {
    const steps = cheaperPrices.filter((price) => price >= size.price).length;
    const smaller: ServingChange = {
      move: 'lighter',
      weight: steps * MOVE_WEIGHTS.sizeStep,
      savedEach: usual.price - size.price,
      edit: { size: size.id },
    };
    const withoutShots: ServingChange = {
      ...smaller,
      weight: smaller.weight + MOVE_WEIGHTS.dropShots,
      savedEach: smaller.savedEach + shotsPrice,
      edit: { size: size.id, extraShots: 0 },
    };
    return shotsPrice ? [smaller, withoutShots] : [smaller];
  });
}

/** Every swap weighs the same, so only the group's cheapest serving can win. */
function swappedServings(prices: Prices, habit: Habit): ServingChange[] {
  const { group } = itemOf(prices, habit);
  const usualPrice = servingPrice(prices, habit);
  let lowestPrice = usualPrice;
  let edit: Partial<Line> | undefined;
  for (const item of prices.items) {
    if (!group || item.group !== group || item.id === habit.item) continue;
    for (const { id, price } of item.sizes) {
      if (price >= lowestPrice) continue;
      lowestPrice = price;
      edit = { item: item.id, size: id, extraShots: 0 };
    }
  }
  const savedEach = usualPrice - lowestPrice;
  return edit ? [{ move: 'swap', weight: MOVE_WEIGHTS.swap, savedEach, edit }] : [];
}

/**
 * How many to skip a day so that equal days add up to `servings`, or 0 if none do. It takes the
 * fewest: one fewer on four days is gentler than two days with none.
 */
export function skippedPerDay({ perDay, days }: Habit, servings: number): number {
  for (let count = Math.ceil(servings / days); count <= perDay; count++) {
    if (servings % count === 0) return count;
  }
  return 0;
}

/** The moves that save something, gentlest first, which settles ties. */
export function offersFor(prices: Prices, habit: Habit): HabitOffer[] {
  const { attachment = 'normal' } = habit;
  const usualUnits = costUnits(prices, [habit]);
  if (attachment === 'keep' || !usualUnits) return [];
  const usualPrice = servingPrice(prices, habit);
  const skip: ServingChange = {
    move: 'skip',
    weight: MOVE_WEIGHTS.skip,
    savedEach: usualPrice,
    edit: {},
  };

  return [...lighterServings(prices, habit), ...swappedServings(prices, habit), skip]
    .filter(({ savedEach }) => savedEach > 0)
    .map(({ move, weight, savedEach, edit }) => ({
      effort: EFFORT_PER_WEIGHT * weight * ATTACHMENT_WEIGHTS[attachment],
      saving: (usualUnits / usualPrice) * savedEach,
      parts: move === 'skip' ? habit.perDay * habit.days : habit.days,
      allows: (parts) => move !== 'skip' || skippedPerDay(habit, parts) > 0,
      habit,
      move,
      edit,
    }));
}
