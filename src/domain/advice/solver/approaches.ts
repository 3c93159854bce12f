import type { Approach } from '../advice';
import { only } from '../moves/options';
import type { Menu, Option } from '../moves/options';
import { search } from './search';
import type { Situation } from './situation';
import { effortOf, spreadEffortOf, stepCountEffortOf } from '../moves/weights';

const MOST_SUGGESTIONS = 3;
/** Only cutting back is austere when it takes more than this many times the least effort. */
const AUSTERE_EFFORT = 2;

export interface Choice {
  approaches: Approach[];
  chosen: Option[];
}

interface Strategy {
  approach: Approach;
  find(situation: Situation, menus: Menu[], first: Option[]): Option[] | null;
  /** Whether an earlier choice already does what this approach is for, as well as `found` does. */
  isServedBy(earlier: Option[], found: Option[]): boolean;
  /** Whether `found` deserves a place beside the earlier choices. Without this, it does. */
  isWorthShowing?(found: Option[], earlier: Option[][]): boolean;
}

const habitCount = (chosen: Option[]): number => new Set(chosen.map(({ habit }) => habit)).size;
const keepsSomething = ({ lines }: Option): boolean => lines.length > 0;
const keepsSomeOfIt = ({ lines, from }: Option): boolean =>
  lines.some(({ item }) => item === from.item);

/** Choices that make the same moves on the same habits would read as one, so only one is shown. */
function isAlike(a: Option[], b: Option[]): boolean {
  const isTwin = (one: Option, other: Option): boolean =>
    one.habit === other.habit &&
    one.move === other.move &&
    keepsSomeOfIt(one) === keepsSomeOfIt(other);
  return a.length === b.length && a.every((one) => b.some((other) => isTwin(one, other)));
}

/** Small steps on several habits if that can be done, and a whole swap only if it must. */
function findGentle(situation: Situation, menus: Menu[]): Option[] | null {
  const aim = { effortOf: spreadEffortOf };
  for (const isGentle of [keepsSomeOfIt, keepsSomething]) {
    const gentle = only(menus, isGentle);
    const found = search(situation, gentle, aim);
    if (!found) continue;
    if (habitCount(found) > 1) return found;
    const tooSmallAlone = only(gentle, (option) => !situation.isEnough([option]));
    return search(situation, tooSmallAlone, aim) ?? found;
  }
  return null;
}

const totalEffort = (chosen: Option[]): number =>
  chosen.reduce((sum, option) => sum + effortOf(option), 0);

/** Going without one thing is a clear choice. Doing so on top of other cuts is austere. */
function isAustere(found: Option[], easiest: Option[]): boolean {
  const givesUp = found.some((option) => option.kind !== 'subscription' && !keepsSomething(option));
  return (
    (givesUp && found.length > 1) || totalEffort(found) > AUSTERE_EFFORT * totalEffort(easiest)
  );
}

/** Where there is a choice already, cutting the same habits harder adds nothing to it. */
function isRealAlternative(found: Option[], earlier: Option[][]): boolean {
  const isContained = (other: Option[]): boolean =>
    other.every(({ habit }) => found.some((option) => option.habit === habit));
  return earlier.length === 1 || !earlier.some(isContained);
}

export function largestOf(chosen: Option[]): Option {
  return chosen.reduce((best, option) => (option.saving > best.saving ? option : best));
}

/** In order of preference. The last two only fill a place that the others leave empty. */
const STRATEGIES: Strategy[] = [
  {
    approach: 'keep-routine',
    find: findGentle,
    isServedBy: (earlier, found) =>
      isAlike(earlier, found) ||
      (earlier.every(keepsSomeOfIt) && habitCount(earlier) >= habitCount(found)),
  },
  {
    approach: 'fewest-changes',
    find: (situation, menus) => search(situation, menus, { effortOf: stepCountEffortOf }),
    isServedBy: (earlier, found) => earlier.length <= found.length,
  },
  {
    approach: 'keep-favourites',
    find: (situation, menus, first) =>
      search(
        situation,
        only(menus, ({ habit }) => habit !== largestOf(first).habit),
        { effortOf },
      ),
    isServedBy: isAlike,
  },
  {
    approach: 'no-substitutes',
    find: (situation, menus) =>
      search(
        situation,
        only(menus, ({ move }) => move === 'skip' || move === 'rarer'),
        { effortOf },
      ),
    isServedBy: (earlier) => earlier.every(({ move }) => move === 'skip' || move === 'rarer'),
    isWorthShowing: (found, earlier) =>
      !isAustere(found, earlier[0] ?? []) && isRealAlternative(found, earlier),
  },
];

/** Up to three choices that meet every deadline. None when no choice does. */
export function choicesFrom(situation: Situation, allMenus: Menu[]): Choice[] {
  const unloved = only(allMenus, ({ habit }) => habit.attachment !== 'love');
  const aim = { effortOf, easyFirst: true };
  const withoutLoved = search(situation, unloved, aim);
  const first = withoutLoved ?? search(situation, allMenus, aim);
  if (!first) return [];

  const menus = withoutLoved ? unloved : allMenus;
  const choices: Choice[] = [{ approaches: ['least-change'], chosen: first }];
  for (const { approach, find, isServedBy, isWorthShowing } of STRATEGIES) {
    if (choices.length === MOST_SUGGESTIONS) break;
    const chosen = find(situation, menus, first);
    if (!chosen) continue;
    const earlier = choices.find((choice) => isServedBy(choice.chosen, chosen));
    if (earlier) earlier.approaches.push(approach);
    else if (
      isWorthShowing?.(
        chosen,
        choices.map((choice) => choice.chosen),
      ) ??
      true
    )
      choices.push({ approaches: [approach], chosen });
  }
  return choices;
}
