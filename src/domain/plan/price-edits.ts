import * as names from '#names';
import { examplePriceList } from './example/example-plan';
import { nameIn } from './example/own-names';
import { newId } from './ids';
import { MOST } from './limits';
import type { Item, Money, Prices } from './plan';

export function newItem(name: string, price: Money, language = 'en'): Item {
  const sizes = [{ id: 'standard', name: nameIn(names.standard, language), price }];
  return { id: newId(), name, group: '', takesShots: false, sizes };
}

/** Restores the examples where there is room, and keeps what people added, which may be in use. */
function restored<T extends { id: string }>(
  own: T[],
  examples: T[],
  most: number,
  restore: (entry: T, example: T) => T,
): T[] {
  const isExample = ({ id }: T): boolean => examples.some((example) => example.id === id);
  let room = most - own.length;
  return [
    ...examples.flatMap((example) => {
      const entry = own.find(({ id }) => id === example.id);
      if (entry) return restore(entry, example);
      return room-- > 0 ? example : [];
    }),
    ...own.filter((entry) => !isExample(entry)),
  ];
}

export function withExamplePrices(prices: Prices, currency: string, language = 'en'): Prices {
  const examples = examplePriceList(currency, language);
  const items = restored(prices.items, examples.items, MOST.items, (item, example) => ({
    ...item,
    sizes: restored(item.sizes, example.sizes, MOST.sizes, (size, { price }) => ({
      ...size,
      price,
    })),
  }));
  return { ...prices, extraShot: examples.extraShot, items };
}
