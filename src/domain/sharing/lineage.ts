import * as v from 'valibot';
import { hashOf } from '../hash';
import { MOST } from '../plan/limits';
import type { Plan } from '../plan/plan';
import { isRecord } from '../same';
import type { Seen } from './seen';

/** What a link or a file says of itself, in the field `lineage`. It changes no figure. */
export interface Lineage {
  /** Which plan this is: the fingerprint of its first shared state. */
  id: string;
  seen: Seen;
  /** The fingerprint of the plan as it was sent. A page that does not know the field leaves it stale. */
  sum: string;
}

export type SentPlan = Plan & { lineage?: unknown };

const word = v.pipe(v.string(), v.maxLength(20));
const count = v.pipe(v.number(), v.integer(), v.minValue(1), v.maxValue(1e9));
export const seenSchema = v.pipe(v.record(word, count), v.maxEntries(4 * MOST.copies));
export const lineageSchema = v.object({ id: word, seen: seenSchema, sum: word });

/** The same for the same data in any key order. */
export function fingerprint(value: unknown): string {
  const text = JSON.stringify(value, (_, inner) =>
    isRecord(inner)
      ? Object.fromEntries(Object.entries(inner).sort(([a], [b]) => (a < b ? -1 : 1)))
      : inner,
  );
  return hashOf(text).toString(36);
}

export function lineageOf({ lineage }: SentPlan): Lineage | undefined {
  const { success, output } = v.safeParse(lineageSchema, lineage);
  return success ? output : undefined;
}

/** A field of that name that is no lineage stays, as any unknown field does. */
export function withoutLineage(sent: SentPlan): Plan {
  if (!lineageOf(sent)) return sent;
  const plan = { ...sent };
  delete plan.lineage;
  return plan;
}

/** What a plan with no such field stands for. */
export function firstLineage(plan: Plan): Lineage {
  const sum = fingerprint(plan);
  return { id: sum, seen: {}, sum };
}

const UNCOUNTED = '~';

/** Edits by a page that did not count them go down as a copy of their own, named by start and result. */
export function withUncountedEdits({ id, seen }: Lineage, sum: string): Lineage {
  return { id, seen: { ...seen, [fingerprint(seen) + UNCOUNTED + sum]: 1 }, sum };
}

/** Whether each side has uncounted edits from one start. Nothing tells which built on the other. */
export function haveUnorderedEdits(a: Seen, b: Seen): boolean {
  const startsOnlyIn = (seen: Seen, other: Seen): unknown[] =>
    Object.keys(seen)
      .filter((copy) => copy.includes(UNCOUNTED) && !Object.hasOwn(other, copy))
      .map((copy) => copy.split(UNCOUNTED)[0]);
  return startsOnlyIn(a, b).some((start) => startsOnlyIn(b, a).includes(start));
}
