import type { Item, Line, Money, Prices, Size } from './plan';

/** Where each id was last found. It is only a hint, checked on use, that saves searching a long list. */
const positions = new Map<string, number>();

export function itemOf({ items }: Prices, line: Pick<Line, 'item'>): Item {
  const hinted = items[positions.get(line.item) ?? 0];
  if (hinted?.id === line.item) return hinted;
  const position = items.findIndex(({ id }) => id === line.item);
  positions.set(line.item, position);
  const item = items[position];
  if (!item) throw new Error(`No item "${line.item}" in the price list`);
  return item;
}

export function sizeOf(item: Item, line: Pick<Line, 'size'>): Size {
  const size = item.sizes.find(({ id }) => id === line.size);
  if (!size) throw new Error(`No size "${line.size}" of "${item.id}" in the price list`);
  return size;
}

export function servingPrice(prices: Prices, line: Line): Money {
  const item = itemOf(prices, line);
  return sizeOf(item, line).price + (item.takesShots ? line.extraShots * prices.extraShot : 0);
}

export function areListed({ items }: Prices, lines: Line[]): boolean {
  return lines.every(({ item, size }) =>
    items.some(({ id, sizes }) => id === item && sizes.some(({ id }) => id === size)),
  );
}

/** The price list with some more items. One that is listed already stays as it is. */
export function withItems(prices: Prices, items: Item[]): Prices {
  const added = items.filter(({ id }) => prices.items.every((item) => item.id !== id));
  return added.length ? { ...prices, items: [...prices.items, ...added] } : prices;
}
