/** How many entries pass a test. The `count` of d3-array counts valid numbers instead. */
export function countWhere<T>(list: T[], test: (entry: T, index: number) => unknown): number {
  return list.reduce((total, entry, index) => (test(entry, index) ? total + 1 : total), 0);
}

export function distinct<T>(list: Iterable<T>): T[] {
  return [...new Set(list)];
}
