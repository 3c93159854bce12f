import say from '#messages/lines';
import type { Habit, Line, Prices } from '../domain/plan/plan';
import { areListed, itemOf, servingPrice, sizeOf } from '../domain/plan/price-list';
import type { MoneyFormat } from '../format/money-format';
import { rhythmInWords, shotsOf } from './line-words';
import { nameOf } from './words';

export const itemName = (prices: Prices, line: Line): string =>
  itemOf(prices, line).name.trim() || say.unnamedItem();

export const sizeName = (prices: Prices, line: Line): string =>
  sizeOf(itemOf(prices, line), line).name.trim() || say.unnamedSize();

/** Empty for an item with one size, whose size nobody thinks about. */
export const chosenSize = (prices: Prices, line: Line): string =>
  itemOf(prices, line).sizes.length > 1 ? sizeName(prices, line) : '';

export const qualified = (name: string, detail = ''): string =>
  detail ? say.qualified({ name, detail }) : name;

type Describe = (prices: Prices, habit: Line, money: MoneyFormat) => string;

const priceOf: Describe = (prices, habit, money) => money.short(servingPrice(prices, habit));

/** What may tell two habits of one name apart, the most natural first. */
const TRAITS = {
  size: chosenSize,
  price: priceOf,
  rhythm: (_, habit) => rhythmInWords(habit),
  perDay: (_, { perDay }) => say.perDay({ perDay }),
  shots: (prices, habit) => say.shots({ shots: shotsOf(prices, habit) }),
  priceAndRhythm: (prices, habit, money) =>
    say.priceAndRhythm({ price: priceOf(prices, habit, money), rhythm: rhythmInWords(habit) }),
} satisfies Record<string, Describe>;

export interface Trait {
  by: keyof typeof TRAITS | 'order';
  text: string;
}

/** What sets a habit apart from others of the same name. Undefined when there are none. */
export function traitOf(
  habit: Habit,
  prices: Prices,
  habits: Habit[],
  money: MoneyFormat,
): Trait | undefined {
  const key = (line: Line): string => itemOf(prices, line).name.trim().toLowerCase();
  const namesakes = habits.filter(
    (other) => areListed(prices, [other]) && key(other) === key(habit),
  );
  const others = namesakes.filter(({ id }) => id !== habit.id);
  if (!others.length) return undefined;
  for (const by of Object.keys(TRAITS) as (keyof typeof TRAITS)[]) {
    const describe = (line: Line): string => TRAITS[by](prices, line, money);
    const text = describe(habit);
    if (text && others.every((other) => describe(other) !== text)) return { by, text };
  }
  // Only their order is left to tell twins apart.
  const position = namesakes.findIndex(({ id }) => id === habit.id) + 1;
  return { by: 'order', text: say.twin({ position }) };
}

/**
 * A habit's shown name: "Coffee", or "Coffee ($3.10)" or "Coffee (Mon-Fri)" beside another coffee.
 * Empty for a row on its way off the page, whose item may have left the price list with it.
 */
export function habitLabel(
  habit: Habit,
  prices: Prices,
  habits: Habit[],
  money: MoneyFormat,
): string {
  if (!areListed(prices, [habit])) return '';
  return qualified(nameOf(itemOf(prices, habit)), traitOf(habit, prices, habits, money)?.text);
}
