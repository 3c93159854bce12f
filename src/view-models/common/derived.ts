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

/**
 * Like `derived`, but worked out at once. Knockout marks everything below a computed as dirty whether
 * or not it changes, and with 700 prices on the page that alone takes longer than a frame.
 */
export function projected<S, T>(
  source: ko.Observable<S>,
  project: (value: S) => T,
): ko.Observable<T> {
  const result = ko.observable(project(source.peek()));
  source.subscribe((value: S) => setIfNew(result, project(value)), null, 'spectate');
  return result;
}

function setIfNew<T>(target: ko.Observable<T>, value: T): void {
  if (value !== target.peek()) target(value);
}

/** Like `keyedRows`, but worked out at once, so that an edit disturbs only the row that it touched. */
export function projectedRows<T extends { id: string }, Row>(
  source: ko.Observable<T[]>,
  createRow: (entry: () => T) => Row,
): ko.ObservableArray<Row> {
  let known = new Map<string, { entry: ko.Observable<T>; row: Row }>();
  const rowsOf = (entries: T[]): Row[] => {
    const before = known;
    known = new Map();
    return entries.map((value) => {
      const entry = before.get(value.id)?.entry ?? ko.observable(value);
      const row = before.get(value.id)?.row ?? createRow(entry);
      setIfNew(entry, value);
      known.set(value.id, { entry, row });
      return row;
    });
  };
  const rows = ko.observableArray(rowsOf(source.peek()));
  source.subscribe((entries: T[]) => rows(rowsOf(entries)), null, 'spectate');
  return rows;
}

export const byId = ({ id }: { id: string }): string => id;
export const byIndex = (_: unknown, index: number): number => index;

/**
 * An observable for each key, set only when its own value changed. Whatever reads one of a hundred
 * values is then left alone when another changes.
 */
export class Slots<Key, T> {
  private readonly slots = new Map<Key, ko.Observable<T | undefined>>();

  constructor(private readonly isEqual: (a: unknown, b: unknown) => boolean = Object.is) {}

  at(key: Key): ko.Observable<T | undefined> {
    const slot = this.slots.get(key) ?? ko.observable<T | undefined>();
    this.slots.set(key, slot);
    return slot;
  }

  /** Keys that are not given are emptied, and forgotten once nothing reads them. */
  fill(values: Map<Key, T>): void {
    for (const key of values.keys()) this.at(key);
    for (const [key, slot] of this.slots) {
      if (!this.isEqual(slot.peek(), values.get(key))) slot(values.get(key));
      if (!values.has(key) && !slot.getSubscriptionsCount()) this.slots.delete(key);
    }
  }
}
