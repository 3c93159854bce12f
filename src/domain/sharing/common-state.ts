import { planFault } from '../plan/check/plan-fault';
import type { Plan } from '../plan/plan';
import { same } from '../same';
import type { State } from './history';
import { haveUnorderedEdits } from './lineage';
import { SIDES, mergeAsking } from './merge-asking';
import { includes, seenByBoth, seenByEither } from './seen';
import type { Seen } from './seen';

/** Each further one doubles the work. */
const MOST_CROSSED = 3;

/**
 * The latest state that both sides have seen, as a base for `mergePlans`: empty if it is not kept.
 * An older one will not do, because an edit that was taken back since would seem never to have been.
 *
 * After links have crossed, both have seen two states of which neither includes the other. The base
 * is then their merge, twice over: once for each answer to its questions.
 */
export function commonState(a: Seen, b: Seen, states: State[]): Plan[] {
  const both = seenByBoth(a, b);
  if (!both || haveUnorderedEdits(a, b)) return [];
  const shared = states.filter(({ seen }) => includes(both, seen));
  const latest = shared.filter(
    (state) => !shared.some((other) => other !== state && includes(other.seen, state.seen)),
  );
  const [first, ...others] = latest;
  if (!first || latest.length > MOST_CROSSED || latest.some(({ plan }) => planFault(plan)))
    return [];
  if (!same(latest.map(({ seen }) => seen).reduce(seenByEither), both)) return [];

  let { seen } = first;
  let plans = [first.plan];
  for (const other of others) {
    const bases = commonState(seen, other.seen, shared);
    const merged = plans.flatMap((plan) =>
      SIDES.map((side) => mergeAsking(bases, plan, other.plan, () => side)),
    );
    plans = merged.filter((plan) => plan !== undefined);
    if (plans.length < merged.length) return [];
    seen = seenByEither(seen, other.seen);
  }
  return plans;
}
