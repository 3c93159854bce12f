import { NOTHING } from './offer';
import type { Offer } from './offer';

export interface Menu<T> {
  offers: T[];
  /** The offer that gains most at the going rate, if any gains. */
  bestBuy: T | undefined;
}

/** The best answer if any fraction of an offer could be taken. No real answer takes less effort. */
export interface Relaxation<T> {
  effort: number;
  /** The going rate: the saving that one more point of effort buys. */
  rate: number;
  /** The closest call first. Its best buy falls short, and a larger offer of it is enough. */
  menus: Menu<T>[];
}

interface Upgrade<T> extends Offer {
  menu: Menu<T>;
  to: T;
  rate: number;
}

/** Walks the convex hull of a menu's offers: each upgrade has a lower rate than the one before. */
function upgradesFrom<T extends Offer>(from: Offer, menu: Menu<T>): Upgrade<T>[] {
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

function menusNearest<T>(position: number, upgrades: Upgrade<T>[]): Menu<T>[] {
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

/** For any saving, an effort that no answer can be under. It is quick to ask again. */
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
export function relax<T extends Offer>(lists: T[][], needed: number): Relaxation<T> | null {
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
