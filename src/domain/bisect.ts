/** The smallest whole number from `low` to `high` that passes, given that `high` and all above do. */
export function firstPassing(low: number, high: number, passes: (n: number) => boolean): number {
  while (low < high) {
    const middle = Math.floor((low + high) / 2);
    if (passes(middle)) high = middle;
    else low = middle + 1;
  }
  return high;
}
