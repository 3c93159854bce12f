import { fiddlyBeside, withoutOvershoot } from './fit';
import { leastEffort } from './knapsack';
import type { Offer } from './offer';
import { fullest, isDated, isEasy, isUsual, only } from '../moves/options';
import type { Menu, Option } from '../moves/options';
import { effortBound } from './fractional-bound';
import type { Situation } from './situation';

/** While the options with a renewal date have at most this many combinations, each is tried. */
const MOST_DATED_CHOICES = 24;
/** Leaving out the smallest options can bring in another small one, so it is tried again. */
const MOST_RETRIES = 2;

export interface Aim {
  effortOf(option: Option): number;
  /** When set, habits marked easy do all that they can before any other habit is changed. */
  easyFirst?: boolean;
}

type OptionOffer = Offer & { option: Option };

const total = (options: Option[], value: (option: Option) => number): number =>
  options.reduce((sum, option) => sum + value(option), 0);
const savingOf = ({ saving }: Option): number => saving;

/**
 * The combinations of dated options to try. When there are too many to try them all, the options
 * are ranked by saving for effort, and the first one, the first two and so on are tried. The last
 * combination holds them all, so an answer is still found whenever there is one.
 */
function datedChoices(menus: Menu[], { effortOf }: Aim): Option[][] {
  if (menus.reduce((count, menu) => count * (menu.length + 1), 1) <= MOST_DATED_CHOICES) {
    return menus.reduce<Option[][]>(
      (choices, menu) => [
        ...choices,
        ...menu.flatMap((option) => choices.map((rest) => [...rest, option])),
      ],
      [[]],
    );
  }
  const rate = (option: Option): number => option.saving / effortOf(option);
  const best = menus
    .map(fullest)
    .sort((a, b) => Number(isEasy(b)) - Number(isEasy(a)) || rate(b) - rate(a));
  const lengths = new Set([0, 1, 2, 3, 4, 6, 9, 14, 20, best.filter(isEasy).length, best.length]);
  return [...lengths]
    .filter((length) => length <= best.length)
    .map((length) => best.slice(0, length));
}

/** Each menu as offers, without those that another beats on both effort and saving. */
function offersOf(menus: Menu[], { effortOf }: Aim): OptionOffer[][] {
  return menus.map((menu) => {
    let most = 0;
    return menu
      .map((option) => ({ option, saving: option.saving, effort: effortOf(option) }))
      .sort((a, b) => a.effort - b.effort || b.saving - a.saving)
      .filter(({ saving }) => saving > most && (most = saving));
  });
}

function cheapest(offers: OptionOffer[][], needed: number): Option[] | null {
  return needed > 0 ? (leastEffort(offers, needed)?.map(({ option }) => option) ?? null) : [];
}

/** Drops each step that the rest can do without, trying the hardest first. */
function withoutNeedless(situation: Situation, chosen: Option[], { effortOf }: Aim): Option[] {
  const hardestFirst = [...chosen].sort(
    (a, b) => Number(isEasy(a)) - Number(isEasy(b)) || effortOf(b) - effortOf(a),
  );
  return hardestFirst.reduce((kept, option) => {
    const rest = kept.filter((other) => other !== option);
    return situation.isEnough(rest) ? rest : kept;
  }, chosen);
}

/**
 * The options that meet every deadline with the least effort, or null if none do.
 *
 * Options with a renewal date save only on their dates, so they are chosen first. What is still
 * missing for every deadline is then one steady saving, which the knapsack reaches exactly.
 */
function easiest(situation: Situation, menus: Menu[], aim: Aim): Option[] | null {
  const isSpared = (option: Option): boolean => !(aim.easyFirst && isEasy(option));
  const steady = only(menus, (option) => !isDated(option));
  const usedFirst = only(steady, (option) => !isSpared(option));
  const mostFromFirst = total(usedFirst.map(fullest), savingOf);
  const firstOffers = offersOf(usedFirst, aim);
  const sparedOffers = offersOf(only(steady, isSpared), aim);
  const sparedEffort = (chosen: Option[]): number => total(chosen.filter(isSpared), aim.effortOf);
  const boundFor = effortBound(sparedOffers);

  const promising = datedChoices(only(menus, isDated), aim)
    .map((dated) => {
      const needed = situation.unitsNeededWith(dated);
      return { dated, needed, bound: sparedEffort(dated) + boundFor(needed - mostFromFirst) };
    })
    .filter(({ bound }) => bound < Infinity)
    .sort((a, b) => a.bound - b.bound);

  let best: Option[] | undefined;
  for (const { dated, needed, bound } of promising) {
    if (best && bound > sparedEffort(best)) break;
    const spared = cheapest(sparedOffers, needed - mostFromFirst);
    const rest = spared && cheapest(firstOffers, needed - total(spared, savingOf));
    if (!rest) continue;
    const chosen = [...dated, ...spared, ...rest];
    const gain = best
      ? sparedEffort(best) - sparedEffort(chosen) ||
        total(best, aim.effortOf) - total(chosen, aim.effortOf)
      : 1;
    if (gain > 0) best = chosen;
  }
  return best ? withoutNeedless(situation, best, aim) : null;
}

/**
 * The easiest options that meet every deadline without saving far too much, and with no fiddly step
 * if there is a way without one. Null if no options are enough.
 */
export function search(situation: Situation, menus: Menu[], aim: Aim): Option[] | null {
  let usual = only(menus, isUsual);
  let chosen = easiest(situation, usual, aim);
  if (!chosen) return null;
  const mustStayEasy = aim.easyFirst && chosen.every(isEasy);
  for (let retries = 0; retries < MOST_RETRIES; retries++) {
    const isFiddly = fiddlyBeside(chosen);
    if (!chosen.some(isFiddly)) break;
    usual = only(usual, (option) => !isFiddly(option) && (!mustStayEasy || isEasy(option)));
    const plainer = easiest(situation, usual, aim);
    if (!plainer) break;
    chosen = plainer;
  }
  return withoutOvershoot(situation, menus, chosen);
}
