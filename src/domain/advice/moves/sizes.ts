import { plainWords } from '../../plan/kind';
import type { Item, Size } from '../../plan/plan';

/** Familiar names of sizes and tiers, from small to large. A price list's order and prices may say anything. */
const RANKS = [
  'short mini xs kids half',
  'tall small s single basic lite',
  'grande medium m regular standard double',
  'venti large l big triple premium',
  'trenta xl jumbo family',
].map((names) => names.split(' '));

/** A size with such a name is a way to pay, and its price fits no other rhythm. */
const BILLING_PERIOD = /\b(day|daily|week(ly)?|month(ly|s)?|quarter(ly)?|year(ly)?|annual)\b/;

function rankOf({ name }: Size): number {
  const words = plainWords(name)
    .replace(/\b(extra|x) large\b/, 'xl')
    .split(' ');
  return RANKS.findLastIndex((names) => words.some((word) => names.includes(word)));
}

/** The amount in a name such as "12 oz". */
function measureOf({ name }: Size): number {
  return parseFloat(name);
}

/** Above 0 when the first is larger by its name, and NaN when the names do not say. */
function compareByName(a: Size, b: Size): number {
  const [first, second] = [rankOf(a), rankOf(b)];
  return first >= 0 && second >= 0 ? first - second : measureOf(a) - measureOf(b);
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
