import * as v from 'valibot';
import { MOST } from '../domain/plan/limits';
import type { Plan } from '../domain/plan/plan';
import type { SavedPlan } from '../domain/plan/saved-plan';
import { isRecord } from '../domain/same';
import { received } from '../domain/sharing/history';
import type { History } from '../domain/sharing/history';
import { lineageOf, lineageSchema, seenSchema } from '../domain/sharing/lineage';
import { Remembered } from './remembered';

type Entry = [planId: string, history: History];

/** A kept plan is checked in full only when a merge is about to build on it. */
const entrySchema = v.tuple([
  v.string(),
  v.object({
    ...lineageSchema.entries,
    copy: v.string(),
    states: v.array(v.object({ seen: seenSchema, plan: v.custom<Plan>(isRecord) })),
    cameBare: v.optional(v.boolean()),
    isWaiting: v.optional(v.boolean()),
  }),
]);

/** Keeps the newest states that fit. A history with none still knows what it has seen. */
function within(characters: number, entries: Entry[]): Entry[] {
  let room = characters;
  return entries.map(([id, history]) => [
    id,
    {
      ...history,
      states: history.states.filter((state) => (room -= JSON.stringify(state).length) >= 0),
    },
  ]);
}

/** What this browser keeps for merging, by its own id for each plan, the last used first. */
export class SharedHistories {
  private checked: { value?: unknown; entries: Entry[] } = { entries: [] };

  constructor(
    private readonly stored: Pick<Remembered, 'read' | 'write'> = new Remembered('shared'),
  ) {}

  /** An older page leaves a link's lineage in the plan, where it serves until there is a history. */
  of({ id, plan }: SavedPlan): History | undefined {
    const kept = this.entries().find(([planId]) => planId === id)?.[1];
    return kept ?? (lineageOf(plan) && received(plan).history);
  }

  /** Returns false when storage is full or blocked. */
  keep(planId: string, history: History): boolean {
    const entries: Entry[] = [[planId, history], ...this.entries().filter(([id]) => id !== planId)];
    return [MOST.keptCharacters, 0].some((room) => this.stored.write(within(room, entries)));
  }

  forgetAllBut(plans: SavedPlan[]): void {
    const entries = this.entries();
    const kept = entries.filter(([planId]) => plans.some(({ id }) => id === planId));
    if (kept.length < entries.length) this.stored.write(kept.length ? kept : undefined);
  }

  private entries(): Entry[] {
    const value = this.stored.read();
    if (value !== this.checked.value) {
      const entries = Array.isArray(value) ? value.filter((entry) => v.is(entrySchema, entry)) : [];
      this.checked = { value, entries };
    }
    return this.checked.entries;
  }
}
