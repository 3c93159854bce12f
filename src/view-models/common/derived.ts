import ko from 'knockout';

/** A computed that stays quiet while it returns the same object, unlike Knockout's default. */
export function derived<T>(
  read: () => T,
  isEqual: (a: T, b: T) => boolean = Object.is,
): ko.PureComputed<T> {
  const computed = ko.pureComputed(read);
  computed.equalityComparer = (a, b) => isEqual(a as T, b);
  return computed;
}

export function sameEntries(a: unknown[] | undefined, b: unknown[]): boolean {
  return a?.length === b.length && a.every((entry, index) => entry === b[index]);
}

/**
 * One row object for each entry, kept for as long as its key is, so that its nodes and the focus
 * survive edits. Rows hold only pure computeds, which let go of everything once off the page.
 */
export function keyedRows<T, Row>(
  entries: () => T[],
  keyOf: (entry: T, index: number) => unknown,
  createRow: (entry: () => T) => Row,
): ko.PureComputed<Row[]> {
  const byKey = ko.pureComputed(
    () => new Map(entries().map((entry, index) => [keyOf(entry, index), entry])),
  );
  let rows = new Map<unknown, Row>();
  const rowFor = (key: unknown, last: T): Row =>
    rows.get(key) ??
    // A row may be read once more between its entry's removal and its own.
    ko.ignoreDependencies(() => createRow(derived(() => (last = byKey().get(key) ?? last))));

  return derived(() => {
    rows = new Map([...byKey()].map(([key, entry]) => [key, rowFor(key, entry)]));
    return [...rows.values()];
  }, sameEntries);
}

export const byId = ({ id }: { id: string }): string => id;
export const byIndex = (_: unknown, index: number): number => index;
