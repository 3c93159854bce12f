import { newId } from '../plan/ids';
import { MOST } from '../plan/limits';
import type { Plan } from '../plan/plan';
import { same } from '../same';
import {
  fingerprint,
  firstLineage,
  lineageOf,
  withUncountedEdits,
  withoutLineage,
} from './lineage';
import type { Lineage, SentPlan } from './lineage';
import { advanced, includes, isOverfull, seenByEither } from './seen';
import type { Seen } from './seen';

export interface State {
  seen: Seen;
  plan: Plan;
}

/**
 * What a browser keeps beside a plan that was sent or received. The plan as it stands includes all
 * of `seen`. Edits do not touch this: they are found on sending, when `sum` no longer matches.
 */
export interface History extends Lineage {
  /** This copy's name in `seen`. */
  copy: string;
  /** What was sent and merged, newest first: the states that another copy may have built on. */
  states: State[];
  /** It came with no lineage, and so leaves with none until it is edited. */
  cameBare?: boolean;
  /** It came as a copy of a plan that is here, and has been neither merged nor set apart. */
  isWaiting?: boolean;
}

/** A plan on this device. */
export interface Copy {
  plan: Plan;
  history: History;
}

export function distinct(states: State[]): State[] {
  return states.filter(
    ({ seen }, at) => states.findIndex((other) => same(other.seen, seen)) === at,
  );
}

const newest = (states: State[]): State[] => distinct(states).slice(0, MOST.keptStates);

export function received(sent: SentPlan): Copy {
  const [plan, told] = [withoutLineage(sent), lineageOf(sent)];
  const first = firstLineage(plan);
  const lineage = told && told.sum !== first.sum ? withUncountedEdits(told, first.sum) : told;
  const { id, seen, sum } = lineage ?? first;
  const states = [{ seen, plan }];
  return { plan, history: { id, seen, sum, copy: newId(), states, cameBare: !told } };
}

/** For a plan that is sent for the first time. A twin of another plan here gets an id of its own. */
export function firstHistory(plan: Plan, takenIds: string[]): History {
  const history = { ...received(plan).history, cameBare: false };
  return takenIds.includes(history.id) ? { ...history, id: newId() } : history;
}

/** Counts the edits since the plan was last sent or merged, if there are any. */
export function stamped({ plan, history }: Copy): History {
  const sum = fingerprint(plan);
  if (sum === history.sum && !isOverfull(history.seen)) return history;
  const seen = advanced(history.seen, history.copy);
  return { ...history, seen, sum, states: newest([{ seen, plan }, ...history.states]) };
}

/**
 * The plan with its lineage. A first state needs none, since its content names it. A link has one
 * all the same, so that it is still known after an edit on an older page.
 */
export function asSent({ plan, history }: Copy, as: 'file' | 'link'): SentPlan {
  const { id, seen, sum, cameBare } = history;
  const lineage = { id, seen, sum };
  const isLeftOut = (as === 'file' || cameBare) && same(lineage, firstLineage(plan));
  return isLeftOut ? plan : { ...plan, lineage };
}

export function afterMerging(mine: History, theirs: History): History {
  if (includes(mine.seen, theirs.seen)) return mine;
  const either = seenByEither(mine.seen, theirs.seen);
  const seen = isOverfull(either) ? advanced(either, mine.copy) : either;
  return {
    ...mine,
    seen,
    sum: same(seen, theirs.seen) ? theirs.sum : '',
    states: newest([...theirs.states, ...mine.states]),
  };
}
