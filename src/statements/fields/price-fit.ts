import { group, sum, variance } from 'd3-array';

/** With fewer repeats than this, names and prices go together by chance. */
const FEWEST_REPEATS = 4;

/**
 * From 0 to 1: how well a row's text foretells its price. A shop's name does so in any language,
 * and a kind of transaction or a note does not. Undefined if too few texts come again.
 */
export function priceFit(names: string[], prices: number[]): number | undefined {
  const logs = prices.map((price) => Math.log(Math.abs(price)));
  // A text that comes once, such as the rent's, fits its price whatever it is.
  const groups = [...group(logs, (_, at) => names[at])].flatMap(([name, same]) =>
    name && same.length > 1 ? [same] : [],
  );
  const repeats = sum(groups, ({ length }) => length - 1);
  if (repeats < FEWEST_REPEATS) return undefined;
  const within = sum(groups, (same) => (variance(same) ?? 0) * (same.length - 1));
  const overall = variance(groups.length > 1 ? groups.flat() : logs) || 1;
  return Math.max(1 - within / repeats / overall, 0);
}
