import type { Item, Line, Money, Prices, Size } from './plan';

export function itemOf(prices: Prices, line: Pick<Line, 'item'>): Item {
  const item = prices.items.find(({ id }) => id === line.item);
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
