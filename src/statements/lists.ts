export function count<T>(list: T[], test: (entry: T, index: number) => unknown): number {
  return list.reduce((total, entry, index) => (test(entry, index) ? total + 1 : total), 0);
}

export function sum<T>(list: T[], valueOf: (entry: T) => number): number {
  return list.reduce((total, entry) => total + valueOf(entry), 0);
}

export function distinct<T>(list: T[]): T[] {
  return [...new Set(list)];
}

/** Highest score first. Equal scores keep their order. */
export function ranked<T>(list: T[], scoreOf: (entry: T) => number): T[] {
  return list
    .map((entry): [T, number] => [entry, scoreOf(entry)])
    .sort((a, b) => b[1] - a[1])
    .map(([entry]) => entry);
}

/** The entries that pass, or all of them if none does. */
export function prefer<T>(list: T[], test: (entry: T) => unknown): T[] {
  const passing = list.filter(test);
  return passing.length ? passing : list;
}

export function groupBy<T, Key>(list: T[], keyOf: (entry: T) => Key): Map<Key, T[]> {
  const groups = new Map<Key, T[]>();
  for (const entry of list) {
    const key = keyOf(entry);
    if (!groups.get(key)?.push(entry)) groups.set(key, [entry]);
  }
  return groups;
}

export function commonest<T>(list: T[]): T | undefined {
  return ranked([...groupBy(list, (entry) => entry).values()], (group) => group.length)[0]?.[0];
}

export function median(values: number[]): number {
  return Float64Array.from(values).sort()[values.length >> 1] ?? 0;
}

/** Statements repeat their dates, prices and names, so most work need be done only once. */
export function remembering<Key, T>(compute: (key: Key) => T): (key: Key) => T {
  const known = new Map<Key, T>();
  return (key) => {
    if (!known.has(key)) known.set(key, compute(key));
    return known.get(key) as T;
  };
}
