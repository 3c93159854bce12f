import { NAME_TABLES, allEntries, entriesOf, plainWords } from '../../plan/name-tables';
import type { Item, Size } from '../../plan/plan';

/** Familiar names of sizes and tiers, from small to large. A price list's order and prices may say anything. */
const RANKS = NAME_TABLES.map(({ sizes }) => sizes.map((list) => entriesOf(list)));

/** A size with such a name is a way to pay, and its price fits no other rhythm. */
const BILLING_PERIOD = new RegExp(
  `\\b(?:${allEntries(({ billingPeriods }) => billingPeriods).join('|')})\\b`,
);

/** One rank for each language, since "grande" is medium in one and large in another. */
function ranksIn(name: string): number[] {
  const words = ` ${plainWords(name)} `;
  return RANKS.map((ranks) =>
    ranks.findLastIndex((names) => names.some((each) => words.includes(` ${each} `))),
  );
}

/** Advice compares the same few sizes many times. */
const knownRanks = new WeakMap<Size, number[]>();

function ranksOf(size: Size): number[] {
  const ranks = knownRanks.get(size) ?? ranksIn(size.name);
  knownRanks.set(size, ranks);
  return ranks;
}

/** The amount in a name such as "12 oz". */
function measureOf({ name }: Size): number {
  return parseFloat(name);
}

/** Above 0 when the first is larger by its name, and NaN when the names do not say. */
function compareByName(a: Size, b: Size): number {
  const others = ranksOf(b);
  const [order] = ranksOf(a).flatMap((rank, language) => {
    const other = others[language] ?? -1;
    return rank >= 0 && other >= 0 ? rank - other : [];
  });
  return order ?? measureOf(a) - measureOf(b);
}

/** An item's sizes that are both cheaper and smaller than the usual one. */
export function smallerSizes({ sizes }: Item, usual: Size): Size[] {
  const cheaper = sizes.filter(({ price }) => price < usual.price);
  const listsLargestFirst = sizes.every(
    ({ price }, at) => price <= (sizes[at - 1]?.price ?? price),
  );
  return cheaper.filter((size) => {
    if (BILLING_PERIOD.test(plainWords(`${size.name} ${usual.name}`))) return false;
    const order = compareByName(size, usual);
    return Number.isNaN(order)
      ? listsLargestFirst || sizes.indexOf(size) < sizes.indexOf(usual)
      : order <= 0;
  });
}

/** The cheapest size of another item that is no larger than the usual one, as far as can be told. */
export function substituteSize(item: Item, usual: Size): Size | undefined {
  const cheapest = item.sizes.reduce((best, size) => (size.price < best.price ? size : best));
  const twin = item.sizes.find(({ name }) => name === usual.name);
  const allowed = twin
    ? [twin, ...smallerSizes(item, twin)]
    : item.sizes.filter((size) => !(compareByName(size, usual) > 0));
  return allowed.includes(cheapest) ? cheapest : allowed.sort((a, b) => a.price - b.price)[0];
}
