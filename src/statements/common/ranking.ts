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

/** Prefers by each hint in turn, until one entry is left or the hints run out. */
export function narrow<T>(list: T[], hints: ((entry: T, rivals: T[]) => unknown)[]): T[] {
  return hints.reduce(
    (rivals, hint) => (rivals.length > 1 ? prefer(rivals, (entry) => hint(entry, rivals)) : rivals),
    list,
  );
}
