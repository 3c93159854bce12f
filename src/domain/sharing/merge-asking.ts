import { mergePlans } from '../plan/merge';
import type { Conflict, Path } from '../plan/merge';
import type { CheckIn, FollowedFrom, Plan } from '../plan/plan';
import { withRemovalsSettled } from './removals';
import { wordedLike } from './same-words';

export const SIDES = ['mine', 'theirs'] as const;
export type Side = (typeof SIDES)[number];
export type Ask = (path: Path) => Side;

const idsIn = ({ habits, scenarios }: Plan): string =>
  [...habits, ...scenarios].map(({ id }) => id).join();

/** Fields that the page keeps for itself, and that nobody could be asked about. */
export function isBookkeeping([part, , field]: Path): boolean {
  return (
    part === 'version' ||
    part === 'followedFrom' ||
    (part === 'scenarios' && field === 'isAsSuggested')
  );
}

/** The side that stands with no question, whichever of the two is merging. */
function evidentSide({ path, mine, theirs }: Conflict): Side | undefined {
  if (isBookkeeping(path)) {
    // The later `followedFrom` stands. For the others, any rule that both sides share will do.
    const rank = (value: unknown): string => {
      const [from] = Array.isArray(value) ? (value as FollowedFrom[]) : [];
      return from ? `${from.date} ${from.oneOffPaid}` : value ? '' : '!';
    };
    return rank(mine) > rank(theirs) ? 'mine' : 'theirs';
  }
  if (path[0] !== 'checkIns' || !mine || !theirs) return undefined;
  // A balance that somebody gave rules over one that was only worked out.
  const [isMineGiven, isTheirsGiven] = [mine, theirs].map((day) =>
    (day as CheckIn[]).some(({ unconfirmed }) => !unconfirmed),
  );
  return isMineGiven === isTheirsGiven ? undefined : isMineGiven ? 'mine' : 'theirs';
}

/** The merge of two tabs, with a question wherever that one would let an edit go. */
export function mergeAsking(common: Plan[], mine: Plan, copy: Plan, ask: Ask): Plan | undefined {
  const theirs = wordedLike(copy, [mine]);
  const bases = common.map((base) => wordedLike(base, [mine, theirs]));
  const askedItems = new Set<string | undefined>();
  const sides = { mine, theirs };
  // In an order that both sides share, so that both put things back in the same places.
  const order = idsIn(mine) < idsIn(theirs) ? SIDES : SIDES.toReversed();
  for (const keeper of order) {
    const remover = keeper === 'mine' ? 'theirs' : 'mine';
    const keeps = (path: Path, item?: string): boolean => (
      askedItems.add(item),
      ask(path) === keeper
    );
    [sides[remover], sides[keeper]] = withRemovalsSettled(
      bases,
      [sides[remover], sides[keeper]],
      keeps,
    );
  }
  return mergePlans(bases, sides.mine, sides.theirs, (conflict) => {
    const { path } = conflict;
    // An item goes the way of its habit: the merge brings it back if that stayed.
    if (path.length === 3 && path[0] === 'prices' && askedItems.has(path[2])) return undefined;
    return conflict[evidentSide(conflict) ?? ask(path)];
  });
}
