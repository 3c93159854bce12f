import { alternativesIn } from './alternatives';
import type { Alternative } from './alternatives';
import { NOTHING } from './offer';
import type { Offer } from './offer';
import { fractionalAnswer } from './fractional-bound';
import type { OfferList } from './fractional-bound';
import { firstToSave, pickAt, tableOf, withAlternatives } from './table';
import type { Table } from './table';

/** Added to the allowed waste, so that a floating-point error never rules out a good answer. */
const TOLERANCE = 1e-6;

interface Round<T> {
  menu: OfferList<T>;
  alternatives: Alternative<T>[];
  table: Table;
}

function commonDivisor(a: number, b: number): number {
  return b ? commonDivisor(b, a % b) : a;
}

/** Best buys added up, with how much more their menus' largest offers would save. */
type Totals = Offer & { headroom: number };

/** For each menu, the totals of it and all the menus after it. */
function totalsFrom(menus: OfferList<Offer>[]): Totals[] {
  let totals = { ...NOTHING, headroom: 0 };
  return [...menus]
    .reverse()
    .map(({ offers, bestBuy = NOTHING }) => {
      const most = offers.reduce((largest, { saving }) => Math.max(largest, saving), 0);
      return (totals = {
        effort: totals.effort + bestBuy.effort,
        saving: totals.saving + bestBuy.saving,
        headroom: totals.headroom + most - bestBuy.saving,
      });
    })
    .reverse();
}

function offersBehind<T extends Offer>(totalEffort: number, rounds: Round<T>[]): T[] {
  let effort = totalEffort;
  return [...rounds].reverse().flatMap(({ menu: { bestBuy }, alternatives, table }) => {
    const taken = pickAt(effort, table, alternatives);
    if (!taken) return bestBuy ?? [];
    effort -= taken.effort;
    return taken.offer ?? [];
  });
}

/**
 * Takes at most one offer from each list, so as to save `needed` (above 0) with the
 * least effort. Of equals it takes the one that saves most. Null when nothing saves enough.
 *
 * It starts from the offers that the fractional answer takes in full. Each round then tries the
 * other offers of one list in their place.
 */
export function leastEffort<T extends Offer>(lists: T[][], needed: number): T[] | null {
  // Every total is a multiple of the savings' greatest common divisor. Rounding the target up to
  // one makes the bound tighter, which ends the search early when prices repeat.
  const grain = lists.flat().reduce((all, { saving }) => commonDivisor(saving, all), 0);
  const target = Math.ceil(needed / (grain || 1)) * (grain || 1);
  const bound = fractionalAnswer(lists, target);
  if (!bound) return null;
  const wasteAt = (effort: number, saving: number): number =>
    effort - bound.effort - (saving - target) / bound.rate;

  const totals = totalsFrom(bound.menus);
  let table = tableOf(totals[0] as Totals);
  let best: Offer = { effort: Infinity, saving: 0 };
  let allowance = Infinity;

  const rounds = bound.menus.map((menu, index) => {
    const alternatives = alternativesIn(menu, bound.rate, allowance);
    if (alternatives.length) {
      const undecided = totals[index] as Totals;
      const leastSaving = target - undecided.headroom;
      const mostEffort = best.effort + undecided.effort;
      table = withAlternatives(table, alternatives, (effort, saving) =>
        saving < leastSaving || effort > mostEffort
          ? -Infinity
          : allowance - wasteAt(effort, saving),
      );
      best = firstToSave(target, table);
      // Later rounds can only add waste, so a choice is dropped once it has wasted more than any
      // answer that beats the best one so far could have.
      const withLessEffort = wasteAt(best.effort - 1, target);
      const withMoreSaved = wasteAt(best.effort, best.saving + grain);
      allowance = Math.max(withLessEffort, withMoreSaved) + TOLERANCE;
    }
    return { menu, alternatives, table };
  });
  return offersBehind(best.effort, rounds);
}
