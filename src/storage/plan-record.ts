import { planFault } from '../domain/plan/check/plan-fault';
import { newId } from '../domain/plan/ids';
import { mergePlans } from '../domain/plan/merge';
import type { Plan } from '../domain/plan/plan';
import { isRecord, same } from '../domain/same';

export const REVISIONS_KEPT = 12;

export interface PlanRecord {
  position: number;
  /** This write and the ones that it was built on, newest first. */
  revisions: string[];
  /** Null once deleted, which tells other tabs that it was not merely lost. */
  plan: Plan | null;
}

export function isPlanRecord(value: unknown): value is PlanRecord {
  return (
    isRecord(value) &&
    typeof value.position === 'number' &&
    Array.isArray(value.revisions) &&
    (value.plan === null || !planFault(value.plan))
  );
}

export function nextRecord(plan: Plan | null, position: number, stored?: PlanRecord): PlanRecord {
  const revisions = [newId(), ...(stored?.revisions ?? [])].slice(0, REVISIONS_KEPT);
  return { position, revisions, plan };
}

/**
 * What a plan should now be, given this tab's copy and the stored one. `seen` holds the records that
 * this tab has met, newest first. Two tabs can write at the same instant, so the base is the newest
 * record that the stored one descends from, which need not be the last one seen.
 */
export function reconcile(mine: Plan | null, stored: PlanRecord, seen: PlanRecord[]): Plan | null {
  const ancestor = seen.find(({ revisions: [own = ''] }) => stored.revisions.includes(own));
  const base = (ancestor ?? seen[0])?.plan ?? null;
  const theirs = stored.plan;
  if (same(base, theirs)) return mine;
  if (same(base, mine)) return theirs;
  return (base && mine && theirs && mergePlans(base, mine, theirs)) ?? mine ?? theirs;
}
