import { kindOf, kindOfName } from '../../plan/kind';
import { plainWords } from '../../plan/name-tables';
import { RANGES } from '../../plan/limits';
import type { Habit, Item, Kind, Line, Prices, Size } from '../../plan/plan';
import { itemOf, servingPrice, sizeOf } from '../../plan/price-list';
import type { StandIn } from '../advice';
import { smallerSizes, substituteSize } from './sizes';
import { STAND_IN_ID, STAND_IN_NAMES, standInFor } from './stand-ins';
import { MOVE_WEIGHTS } from './weights';

/** Something cheaper to have in place of a line's usual serving. */
export interface Serving {
  weight: number;
  edit: Partial<Line>;
  standIn?: StandIn;
  /** A stand-in that the price list does not have yet. */
  newItem?: Item;
}

/** Smaller sizes, no extra shots, or both. Dropping only some shots is no easier, and saves less. */
export function lighterServings(prices: Prices, line: Line): Serving[] {
  const item = itemOf(prices, line);
  const usual = sizeOf(item, line);
  const smaller = smallerSizes(item, usual);
  const hasShots = servingPrice(prices, line) > usual.price;
  return [usual, ...smaller].flatMap((size) => {
    const steps = new Set(smaller.map(({ price }) => price).filter((price) => price >= size.price));
    const weight = steps.size * MOVE_WEIGHTS.sizeStep;
    const withoutShots = {
      weight: weight + MOVE_WEIGHTS.dropShots,
      edit: { size: size.id, extraShots: 0 },
    };
    return [
      ...(weight ? [{ weight, edit: { size: size.id } }] : []),
      ...(hasShots ? [withoutShots] : []),
    ];
  });
}

function swapFor(item: Item, size: Size): Serving {
  return { weight: MOVE_WEIGHTS.swap, edit: { item: item.id, size: size.id, extraShots: 0 } };
}

/** Any item of a group can replace another, but no treat replaces a meal, and subscriptions replace only each other. */
function canReplace(other: Item, kind: Kind, line: Line, habits: Habit[]): boolean {
  if (kind === 'subscription') {
    const isPaidAlready = habits.some(({ item }) => item === other.id);
    // A price names no period, so only the usual monthly one can be compared.
    const isMonthly = line.per === 'month' && !line.every;
    return isMonthly && !isPaidAlready && kindOf(other, line) === kind;
  }
  const otherKind = other.kind ?? kindOfName(other.name);
  return otherKind !== 'subscription' && !(kind === 'meal' && otherKind === 'treat');
}

/** Every swap weighs the same, so only the cheapest can win. The first listed wins a tie. */
function cheapestOf(
  items: Item[],
  prices: Prices,
  line: Line,
  fits: (item: Item) => boolean,
): Serving | undefined {
  const usual = sizeOf(itemOf(prices, line), line);
  let lowest = servingPrice(prices, line);
  let serving: Serving | undefined;
  for (const item of items) {
    if (item.id === line.item || item.sizes.every(({ price }) => price >= lowest)) continue;
    const size = substituteSize(item, usual);
    if (!size || size.price >= lowest || !fits(item)) continue;
    lowest = size.price;
    serving = swapFor(item, size);
  }
  return serving;
}

/** The cheapest other item of the line's group, or else the usual stand-in from home. */
export function swappedServing(
  prices: Prices,
  line: Line,
  kind: Kind,
  habits: Habit[],
): Serving | undefined {
  const item = itemOf(prices, line);
  const group = item.group ? prices.items.filter((other) => other.group === item.group) : [];
  const fromGroup = cheapestOf(group, prices, line, (other) =>
    canReplace(other, kind, line, habits),
  );
  if (fromGroup) return fromGroup;
  const usual = standInFor(item, kind, Math.min(servingPrice(prices, line), RANGES.price.max));
  if (!usual) return undefined;

  const { standIn, item: made } = usual;
  const listed = prices.items.find(({ id }) => id === made.id);
  if (listed) return { ...swapFor(listed, listed.sizes[0] as Size), standIn };
  // Someone who has priced a packed lunch of their own knows better than an estimate.
  const sameNames = Object.values(STAND_IN_NAMES[standIn]).map(plainWords);
  const isOwn = (other: Item): boolean =>
    !other.id.startsWith(STAND_IN_ID) && sameNames.includes(plainWords(other.name));
  return (
    cheapestOf(prices.items, prices, line, isOwn) ?? {
      ...swapFor(made, made.sizes[0] as Size),
      standIn,
      newItem: made,
    }
  );
}
