// The knapsack is easy if any fraction of an offer may be taken: take the upgrades that save most
// for their effort until the saving is reached. No real answer takes less effort than that one, so
// the exact search starts from it and uses it to rule choices out.
import { NOTHING } from './offer';
import type { Offer } from './offer';

/** The offers for one line, of which an answer takes at most one. */
export interface OfferList<T> {
  offers: T[];
  /** The offer that the fractional answer takes in full from this list, if it takes one. */
  bestBuy: T | undefined;
}

export interface FractionalAnswer<T> {
  effort: number;
  /** The saving for each point of effort in the last upgrade taken, called the going rate. */
  rate: number;
  /**
   * The list whose upgrade was taken only in part comes first, because its next offer completes a
   * real answer at once. The others are in order of how narrowly their best buy was chosen.
   */
  menus: OfferList<T>[];
}

interface Upgrade<T> extends Offer {
  menu: OfferList<T>;
  to: T;
  rate: number;
}

/** The steps from one offer to a larger one, each saving less for its effort than the one before. */
function upgradesFrom<T extends Offer>(from: Offer, menu: OfferList<T>): Upgrade<T>[] {
  let best: Upgrade<T> | undefined;
  for (const to of menu.offers) {
    const effort = to.effort - from.effort;
    const saving = to.saving - from.saving;
    const rate = saving / effort;
    const isBetter = !best || rate > best.rate || (rate === best.rate && saving > best.saving);
    if (saving > 0 && isBetter) best = { menu, to, effort, saving, rate };
  }
  return best ? [best, ...upgradesFrom(best.to, menu)] : [];
}

function menusNearest<T>(position: number, upgrades: Upgrade<T>[]): OfferList<T>[] {
  const nearestFirst = upgrades
    .map(({ menu }, index) => ({ menu, distance: Math.abs(index - position) }))
    .sort((a, b) => a.distance - b.distance);
  return [...new Set(nearestFirst.map(({ menu }) => menu))];
}

function upgradesOf<T extends Offer>(lists: T[][]): Upgrade<T>[] {
  return lists
    .flatMap((offers) => upgradesFrom(NOTHING, { offers, bestBuy: undefined }))
    .sort((a, b) => b.rate - a.rate);
}

/** Sorts the upgrades once, and then gives the fractional answer's effort for any saving. */
export function effortBound(lists: Offer[][]): (needed: number) => number {
  const upgrades = upgradesOf(lists);
  return (needed) => {
    let spent = 0;
    let missing = needed;
    for (const { effort, saving, rate } of upgrades) {
      if (saving >= missing) return spent + Math.max(missing, 0) / rate;
      spent += effort;
      missing -= saving;
    }
    return missing > 0 ? Infinity : spent;
  };
}

/** Null when even the most that each list saves is too little. */
export function fractionalAnswer<T extends Offer>(
  lists: T[][],
  needed: number,
): FractionalAnswer<T> | null {
  const upgrades = upgradesOf(lists);
  let spent = 0;
  let missing = needed;
  for (const [position, { menu, to, effort, saving, rate }] of upgrades.entries()) {
    if (saving >= missing) {
      return { effort: spent + missing / rate, rate, menus: menusNearest(position, upgrades) };
    }
    menu.bestBuy = to;
    spent += effort;
    missing -= saving;
  }
  return null;
}
