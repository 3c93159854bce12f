import { mergePlans } from '../plan/merge';
import type { Path } from '../plan/merge';
import type { Plan } from '../plan/plan';
import { commonState } from './common-state';
import { afterMerging, distinct, stamped } from './history';
import type { Copy, History } from './history';
import { isBookkeeping, mergeAsking } from './merge-asking';
import type { Side } from './merge-asking';
import { includes } from './seen';

export interface Merger {
  /** Undefined if together they pass a limit. Mine stands where there is no answer yet. */
  plan: Plan | undefined;
  history: History;
  /** Every value that needs an answer, in the order of the answers. */
  questions: Path[];
  knowsCommonState: boolean;
}

/** Merges a copy that came back into the original, with the answers that have been given so far. */
export function mergeCopy(original: Copy, copy: Copy, answers: Side[] = []): Merger {
  // The copy is a plan like any other, and may have been edited since it came.
  const [mine, theirs] = [original.history, stamped(copy)];
  const history = afterMerging(mine, theirs);
  const questions: Path[] = [];
  if (includes(mine.seen, theirs.seen)) {
    return { plan: original.plan, history, questions, knowsCommonState: true };
  }
  const states = [...mine.states, ...theirs.states];
  const bases = commonState(mine.seen, theirs.seen, distinct(states));
  const ask = (path: Path): Side => answers[questions.push(path) - 1] ?? 'mine';
  const plan = mergeAsking(bases, original.plan, copy.plan, ask);
  return { plan, history, questions, knowsCommonState: bases.length > 0 };
}

/** Where two plans differ in something that a person can see or set. */
export function differences(a: Plan, b: Plan): Path[] {
  const paths: Path[] = [];
  mergePlans([], a, b, ({ path, mine }) => (paths.push(path), mine));
  return paths.filter((path) => !isBookkeeping(path));
}
