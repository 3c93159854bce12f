import { changeCurrency } from './change-currency';
import { planFault } from './check/plan-fault';
import { fromMergeShape, toMergeShape } from './merge-shape';
import type { MergeShape } from './merge-shape';
import type { Plan, Prices } from './plan';
import { asWritten } from './version';
import { isRecord, same } from '../same';

type Entries = Map<string, unknown>;

/** Field names and ids, from the top of a plan down to one value. */
export type Path = string[];

/** A value that the two sides changed differently. One that a side lacks is undefined. */
export interface Conflict {
  path: Path;
  mine: unknown;
  theirs: unknown;
}

/** Hears of each conflict, and gives the value that stands. */
export type Settle = (conflict: Conflict) => unknown;

/** With nobody to ask, an edit outlives a removal, and otherwise mine stands. */
const unasked: Settle = ({ mine, theirs }) => (mine === undefined ? theirs : mine);

/** Lists are matched by id or key. Lines have neither, so they merge as a whole. */
function entriesOf(value: unknown): Entries | undefined {
  if (isRecord(value)) return new Map(Object.entries(value));
  if (!Array.isArray(value)) return undefined;
  const entries: Entries = new Map();
  for (const entry of value) {
    let key = entry?.id ?? entry?.key;
    if (typeof key !== 'string') return undefined;
    while (entries.has(key)) key += '+';
    entries.set(key, entry);
  }
  return entries;
}

/** One side's order, with the other's entries after their neighbours. Both sides get the same. */
function mergedKeys(mine: Entries, theirs: Entries): string[] {
  const [my, their] = [[...mine.keys()], [...theirs.keys()]];
  const [keys, others] = my.join() < their.join() ? [my, their] : [their, my];
  let position = 0;
  for (const key of others) {
    if (keys.includes(key)) position = keys.indexOf(key) + 1;
    else keys.splice(position++, 0, key);
  }
  return keys;
}

function merge(bases: unknown[], conflict: Conflict, settle: Settle): unknown {
  const { path, mine, theirs } = conflict;
  const isUntouched = (value: unknown): boolean =>
    bases.length > 0 && bases.every((base) => same(base, value));
  if (same(mine, theirs) || isUntouched(theirs)) return mine;
  if (isUntouched(mine)) return theirs;
  const [my, their, ...was] = [mine, theirs, ...bases].map(entriesOf);
  if (!my || !their) return settle(conflict);
  const entries = mergedKeys(my, their).flatMap((key) => {
    const inner = { path: [...path, key], mine: my.get(key), theirs: their.get(key) };
    const innerBases = was.map((base) => base?.get(key));
    const value = merge(innerBases, inner, settle);
    return value === undefined ? [] : [[key, value] as const];
  });
  return Array.isArray(mine) ? entries.map(([, value]) => value) : Object.fromEntries(entries);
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

/** One side may have removed an item, or a size, that the other began to use. */
function withUsedItems(plan: Plan, my: Prices, their: Prices): Plan {
  const united = (mine: Prices, theirs: Prices): Prices =>
    merge([], { path: [], mine, theirs }, unasked) as Prices;
  const changed = plan.scenarios.flatMap(({ changes }) => Object.values(changes).flat());
  const lines = [...plan.habits, ...changed];
  const items = united(plan.prices, united(my, their)).items.flatMap((item) => {
    const listed = plan.prices.items.find(({ id }) => id === item.id);
    const used = lines.filter((line) => line.item === item.id).map(({ size }) => size);
    if (!listed) return used.length ? item : [];
    const kept = [...listed.sizes.map(({ id }) => id), ...used];
    return { ...listed, sizes: item.sizes.filter(({ id }) => kept.includes(id)) };
  });
  return { ...plan, prices: { ...plan.prices, items } };
}

/**
 * Keeps both sides' edits of a common base, or gives undefined if together they pass a limit.
 * It serves two tabs, a copy that came back, and Undo: there the base is the plan after the edit and
 * theirs is the one before. A base that is in doubt is a list of what it may have been. A value then
 * counts as untouched only if all of them agree, and with an empty list every difference conflicts.
 */
export function mergePlans(
  base: Plan | Plan[],
  mine: Plan,
  theirs: Plan,
  settle = unasked,
): Plan | undefined {
  const bases = [base].flat();
  const currency = merge(
    bases.map((plan) => plan.currency),
    { path: ['currency'], mine: mine.currency, theirs: theirs.currency },
    settle,
  ) as string;
  const [my, their] = [changeCurrency(mine, currency), changeCurrency(theirs, currency)];
  const shape = merge(
    bases.map((plan) => toMergeShape(changeCurrency(plan, currency))),
    { path: [], mine: toMergeShape(my), theirs: toMergeShape(their) },
    settle,
  ) as MergeShape;
  const merged = asWritten(withoutLooseEnds(fromMergeShape(shape, [my, their])));
  if (!planFault(merged)) return merged;
  const mended = withUsedItems(merged, my.prices, their.prices);
  return planFault(mended) ? undefined : mended;
}
