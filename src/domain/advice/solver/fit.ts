// The least effort alone can make odd advice: a whole habit given up where most of it would do, or a
// last step that saves next to nothing. These rules fit a choice to what is needed.
import { isDated, isEasy } from '../moves/options';
import type { Menu, Option } from '../moves/options';
import { effortOf } from '../moves/weights';
import type { Situation } from './situation';

/** Saving up to this share more than is needed is a welcome margin. */
const MARGIN = 0.15;
/** A step is fiddly if it saves less than this share of the average step. */
const FIDDLY_SHARE = 1 / 4;
/** Changing a subscription is done once, so it is worth doing for this share of what a routine is. */
const ONCE_ONLY_SHARE = 1 / 3;

const steadyOf = (chosen: Option[]): Option[] => chosen.filter((option) => !isDated(option));
const savingOf = (steps: Option[]): number => steps.reduce((sum, { saving }) => sum + saving, 0);

/** A test for options that save too little to be worth a step beside those of a choice. */
export function fiddlyBeside(chosen: Option[]): (option: Option) => boolean {
  const steady = steadyOf(chosen);
  const least = (FIDDLY_SHARE * savingOf(steady)) / steady.length;
  return (option) =>
    !isDated(option) &&
    option.saving < least * (option.kind === 'subscription' ? ONCE_ONLY_SHARE : 1);
}

interface Exchange {
  chosen: Option[];
  /** What it would still save beyond the margin. */
  excess: number;
  effortSaved: number;
}

/**
 * While a choice saves more than the margin allows, exchanges one step for another that saves
 * less, is no harder, and is still enough. A habit marked easy gives way only to another such.
 */
export function withoutOvershoot(situation: Situation, menus: Menu[], chosen: Option[]): Option[] {
  const needed = situation.unitsNeededWith(chosen.filter(isDated));
  const spare = savingOf(steadyOf(chosen)) - needed;
  if (spare <= MARGIN * needed) return chosen;

  const exchanges = steadyOf(chosen).flatMap((step) => {
    const rest = chosen.filter((other) => other !== step);
    const isLighter = (option: Option): boolean =>
      option.saving < step.saving &&
      step.saving - option.saving <= spare &&
      effortOf(option) <= effortOf(step) &&
      (isEasy(option) || !isEasy(step));
    return steadyOf(menus.filter((menu) => !rest.some((other) => menu.includes(other))).flat())
      .filter(isLighter)
      .map((option): Exchange => ({
        chosen: [...rest, option],
        excess: Math.max(spare - step.saving + option.saving - MARGIN * needed, 0),
        effortSaved: effortOf(step) - effortOf(option),
      }));
  });
  const best = exchanges
    .sort((a, b) => a.excess - b.excess || b.effortSaved - a.effortSaved)
    .find((exchange) => !exchange.chosen.slice(-1).some(fiddlyBeside(exchange.chosen)));
  return best ? withoutOvershoot(situation, menus, best.chosen) : chosen;
}
