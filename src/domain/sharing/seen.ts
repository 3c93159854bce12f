import { MOST } from '../plan/limits';

/**
 * A version vector: for each copy of a plan, how many of its sendings a state includes. It grows
 * with the number of copies and not with their edits, so a link stays short however old the plan is.
 */
export type Seen = Record<string, number>;

/** Counts how often the vector was full and began again. Those of two eras cannot be compared. */
const ERA = '#';

const countOf = (seen: Seen, copy: string): number =>
  (Object.hasOwn(seen, copy) && seen[copy]) || 0;

function combined(a: Seen, b: Seen, pick: typeof Math.max): Seen {
  const counts = Object.keys({ ...a, ...b }).map(
    (copy) => [copy, pick(countOf(a, copy), countOf(b, copy))] as const,
  );
  return Object.fromEntries(counts.filter(([, count]) => count));
}

const erasAhead = (a: Seen, b: Seen): number => countOf(a, ERA) - countOf(b, ERA);

export function includes(seen: Seen, other: Seen): boolean {
  return (
    !erasAhead(seen, other) &&
    Object.entries(other).every(([copy, count]) => countOf(seen, copy) >= count)
  );
}

export function seenByEither(a: Seen, b: Seen): Seen {
  const ahead = erasAhead(a, b);
  return ahead ? (ahead > 0 ? a : b) : combined(a, b, Math.max);
}

export function seenByBoth(a: Seen, b: Seen): Seen | undefined {
  return erasAhead(a, b) ? undefined : combined(a, b, Math.min);
}

export const isOverfull = (seen: Seen): boolean => Object.keys(seen).length > MOST.copies;

/** With one more sending by a copy. */
export function advanced(seen: Seen, copy: string): Seen {
  const next = { ...seen, [copy]: countOf(seen, copy) + 1 };
  return isOverfull(next) ? { [ERA]: countOf(seen, ERA) + 1, [copy]: 1 } : next;
}
