import { changeCurrency } from './change-currency';
import { planFault } from './check/plan-fault';
import type { Habit, Plan } from './plan';
import { asWritten } from './version';
import { isRecord, same } from '../same';

type Entries = Map<string, unknown>;

/** Lists are matched by id, and check-ins by date. Lines have neither, so they merge as a whole. */
function entriesOf(value: unknown): Entries | undefined {
  if (isRecord(value)) return new Map(Object.entries(value));
  if (!Array.isArray(value)) return undefined;
  const entries: Entries = new Map();
  for (const entry of value) {
    let key = entry?.id ?? entry?.date;
    if (typeof key !== 'string') return undefined;
    while (entries.has(key)) key += '+';
    entries.set(key, entry);
  }
  return entries;
}

/** My order, with each entry that only they have placed after its neighbour. */
function mergedKeys(mine: Entries, theirs: Entries): string[] {
  const keys = [...mine.keys()];
  let position = 0;
  for (const key of theirs.keys()) {
    if (mine.has(key)) position = keys.indexOf(key) + 1;
    else keys.splice(position++, 0, key);
  }
  return keys;
}

function merge(base: unknown, mine: unknown, theirs: unknown): unknown {
  if (same(base, theirs)) return mine;
  if (same(base, mine)) return theirs;
  const [was, my, their] = [base, mine, theirs].map(entriesOf);
  // An edit outlives a removal. When both changed one value, mine stands.
  if (!my || !their) return mine === undefined ? theirs : mine;
  const entries = mergedKeys(my, their)
    .map((key) => [key, merge(was?.get(key), my.get(key), their.get(key))] as const)
    .filter(([, value]) => value !== undefined);
  return Array.isArray(mine) ? entries.map(([, value]) => value) : Object.fromEntries(entries);
}

/** For a value whose fields make sense only together. */
function mergeWhole<T>(base: T, mine: T, theirs: T): T {
  return same(base, mine) ? theirs : same(base, theirs) ? mine : (mine ?? theirs);
}

function rhythmOf({ per, every, days, renews }: Habit): Partial<Habit> {
  return { per, every, days, renews };
}

/** Three days of one side's week and the other side's yearly renewal would be nobody's habit. */
function withWholeRhythm(habit: Habit, sides: Plan[]): Habit {
  const [was, my, their] = sides.map(({ habits }) => habits.find(({ id }) => id === habit.id));
  if (!was || !my || !their) return habit;
  const merged = { ...habit, ...mergeWhole(rhythmOf(was), rhythmOf(my), rhythmOf(their)) };
  return Object.fromEntries(
    Object.entries(merged).filter(([, value]) => value !== undefined),
  ) as unknown as Habit;
}

function mergeParts(was: Plan, my: Plan, their: Plan): Plan {
  const merged = merge(was, my, their) as Plan;
  // An absent list is an empty one, or its first entry could not be undone once there is a second.
  const list = <K extends 'events' | 'moreGoals'>(key: K): Plan[K] => {
    const entries = merge(was[key] ?? [], my[key] ?? [], their[key] ?? []) as Plan[K];
    return entries?.length || (my[key] && their[key]) ? entries : undefined;
  };
  return {
    ...merged,
    habits: merged.habits.map((habit) => withWholeRhythm(habit, [was, my, their])),
    moreGoals: list('moreGoals'),
    events: list('events'),
    paydays: mergeWhole(was.paydays, my.paydays, their.paydays),
    followedFrom: mergeWhole(was.followedFrom, my.followedFrom, their.followedFrom),
  };
}

function withoutLooseEnds(plan: Plan): Plan {
  const habitIds = new Set(plan.habits.map(({ id }) => id));
  return {
    ...plan,
    scenarios: plan.scenarios.map((scenario) => ({
      ...scenario,
      changes: Object.fromEntries(
        Object.entries(scenario.changes).filter(([id]) => habitIds.has(id)),
      ),
    })),
    following: plan.scenarios.some(({ id }) => id === plan.following) ? plan.following : null,
  };
}

/**
 * Keeps both sides' edits of a common base, or gives undefined if together they pass a limit.
 * It serves two tabs, and Undo: there the base is the plan after the edit and theirs is the one before.
 */
export function mergePlans(base: Plan, mine: Plan, theirs: Plan): Plan | undefined {
  const { currency } = mine.currency === base.currency ? theirs : mine;
  const my = changeCurrency(mine, currency);
  const their = changeCurrency(theirs, currency);
  const merged = asWritten(withoutLooseEnds(mergeParts(changeCurrency(base, currency), my, their)));
  // One side may have removed an item that the other began to use.
  const prices = merge(undefined, merged.prices, merge(undefined, my.prices, their.prices));
  return [merged, { ...merged, prices } as Plan].find((plan) => !planFault(plan));
}
