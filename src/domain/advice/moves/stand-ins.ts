import * as names from '#names';
import type { OwnName } from '../../plan/example/own-names';
import { plainWords, wordTest } from '../../plan/name-tables';
import type { Item, Kind, Money } from '../../plan/plan';
import { round } from '../../round';
import type { StandIn } from '../advice';

interface Recipe {
  standIn: StandIn;
  kind: Kind;
  /** Tested on the words of the item's name and group. The first recipe that fits is used. */
  fits: (words: string) => boolean;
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
    fits: wordTest(({ standIns }) => standIns.breakfast),
    share: 0.25,
  },
  {
    standIn: 'lunch',
    kind: 'meal',
    fits: wordTest(({ standIns }) => standIns.lunch),
    share: 0.3,
  },
  { standIn: 'cooking', kind: 'meal', fits: () => true, share: 0.3 },
  {
    standIn: 'coffee',
    kind: 'treat',
    fits: wordTest(({ standIns }) => standIns.coffee),
    share: 0.12,
  },
  {
    standIn: 'tea',
    kind: 'treat',
    fits: wordTest(({ standIns }) => standIns.tea),
    share: 0.08,
  },
];

const isFromHome = wordTest(({ standIns }) => standIns.fromHome);

/** Followed by an item's id. Each item has a stand-in of its own, priced from that item. */
export const STAND_IN_ID = 'stand-in-for-';

/** The usual home-made stand-in for an item, with an estimated price. */
export function standInFor(
  item: Item,
  kind: Kind,
  usualPrice: Money,
): { standIn: StandIn; item: Item } | undefined {
  if (isFromHome(plainWords(item.name))) return undefined;
  const words = plainWords(`${item.name} ${item.group}`);
  const recipe = RECIPES.find((each) => each.kind === kind && each.fits(words));
  if (!recipe) return undefined;
  const { standIn, share } = recipe;
  const name = STAND_IN_NAMES[standIn].en;
  const sizes = [{ id: 'standard', name: names.standard.en, price: round(usualPrice * share) }];
  return {
    standIn,
    item: { id: STAND_IN_ID + item.id, name, group: '', takesShots: false, sizes, kind },
  };
}
