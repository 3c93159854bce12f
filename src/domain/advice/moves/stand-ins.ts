import * as names from '#names';
import type { OwnName } from '../../plan/example/own-names';
import { plainWords } from '../../plan/kind';
import type { Item, Kind, Money } from '../../plan/plan';
import { round } from '../../round';
import type { StandIn } from '../advice';

interface Recipe {
  standIn: StandIn;
  kind: Kind;
  /** Tested on the words of the item's name and group. The first recipe that fits is used. */
  fits: RegExp;
  /** Of the usual price, so that it works in any currency. These are estimates. */
  share: number;
}

export const STAND_IN_NAMES: Record<StandIn, OwnName> = {
  breakfast: names.breakfast,
  lunch: names.lunch,
  cooking: names.cooking,
  coffee: names.coffee,
  tea: names.tea,
};

const RECIPES: Recipe[] = [
  {
    standIn: 'breakfast',
    kind: 'meal',
    fits: /\b(breakfast|brunch|bagel)/,
    share: 0.25,
  },
  {
    standIn: 'lunch',
    kind: 'meal',
    fits: /\b(lunch|sandwich|meal deal|canteen|cafeteria|deli\b|salad|wrap|baguette|pret\b|greggs)/,
    share: 0.3,
  },
  { standIn: 'cooking', kind: 'meal', fits: /^/, share: 0.3 },
  {
    standIn: 'coffee',
    kind: 'treat',
    fits: /\b(coffee|latte|cappuccino|espresso|americano|flat white|mocha|macchiato|cortado|cold brew|starbucks|costa\b)/,
    share: 0.12,
  },
  {
    standIn: 'tea',
    kind: 'treat',
    fits: /(?<!(bubble|boba|afternoon) )\b(tea|chai)s?\b/,
    share: 0.08,
  },
];

const ALREADY_FROM_HOME = /\b(home|homemade|packed|leftovers?|beans|pods?|capsules|bags)\b/;

/** Followed by an item's id. Each item has a stand-in of its own, priced from that item. */
export const STAND_IN_ID = 'stand-in-for-';

/** The usual home-made stand-in for an item, with an estimated price. */
export function standInFor(
  item: Item,
  kind: Kind,
  usualPrice: Money,
): { standIn: StandIn; item: Item } | undefined {
  if (ALREADY_FROM_HOME.test(plainWords(item.name))) return undefined;
  const words = plainWords(`${item.name} ${item.group}`);
  const recipe = RECIPES.find((each) => each.kind === kind && each.fits.test(words));
  if (!recipe) return undefined;
  const { standIn, share } = recipe;
  const name = STAND_IN_NAMES[standIn].en;
  const sizes = [{ id: 'standard', name: names.standard.en, price: round(usualPrice * share) }];
  return {
    standIn,
    item: { id: STAND_IN_ID + item.id, name, group: '', takesShots: false, sizes, kind },
  };
}
