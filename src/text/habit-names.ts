import type { Habit, Line, Prices } from '../domain/plan/plan';
import { itemOf, sizeOf } from '../domain/plan/price-list';
import { count } from './words';

export const itemName = (prices: Prices, line: Line): string =>
  itemOf(prices, line).name.trim() || 'the unnamed item';

export const sizeName = (prices: Prices, line: Line): string =>
  sizeOf(itemOf(prices, line), line).name.trim() || 'the unnamed size';

export const shotsOf = (prices: Prices, line: Line): number =>
  itemOf(prices, line).takesShots ? line.extraShots : 0;

/** Empty for an item with one size, whose size nobody thinks about. */
export const chosenSize = (prices: Prices, line: Line): string =>
  itemOf(prices, line).sizes.length > 1 ? sizeName(prices, line) : '';

/** "a week" or "every 2 weeks", to follow a number of days. */
export const periodOf = ({ per, every = 1 }: Line): string =>
  every > 1 ? `every ${every} ${per}s` : `a ${per}`;

export const daysOf = (line: Line): string => `${count(line.days, 'day')} ${periodOf(line)}`;

export const scheduleOf = (line: Line): string => `the one ${daysOf(line)}`;

export const qualified = (name: string, detail: string): string =>
  detail ? `${name} (${detail})` : name;

/** What may tell two habits of one item apart, the most natural first. */
const TRAITS: ((prices: Prices, habit: Line) => string)[] = [
  chosenSize,
  (_, habit) => scheduleOf(habit),
  (_, { perDay }) => `the ${perDay}-a-day one`,
  (prices, habit) => {
    const shots = shotsOf(prices, habit);
    return `the one with ${shots ? count(shots, 'extra shot') : 'no extra shots'}`;
  },
];

/** What sets a habit apart from others of the same name. Empty when there are none. */
export function traitOf(habit: Habit, prices: Prices, habits: Habit[]): string {
  const namesakes = habits.filter((other) => itemName(prices, other) === itemName(prices, habit));
  if (namesakes.length === 1) return '';
  for (const describe of TRAITS) {
    const trait = describe(prices, habit);
    const sharing = namesakes.filter((other) => describe(prices, other) === trait);
    if (trait && sharing.length === 1) return trait;
  }
  return `habit ${habits.indexOf(habit) + 1} in your list`;
}
