import type { Kind } from '../../../domain/plan/plan';

/** What a merchant sells, with the kind of habit that paying it is. */
export const KIND_OF_TRADE = {
  coffee: 'treat',
  snack: 'treat',
  drinks: 'treat',
  meal: 'meal',
  delivery: 'meal',
  taxi: 'treat',
  leisure: 'treat',
  shop: 'treat',
  travel: 'treat',
  subscription: 'subscription',
  gym: 'subscription',
  service: 'service',
  grocery: 'essential',
  fuel: 'essential',
  transit: 'essential',
  health: 'essential',
  household: 'essential',
  bill: 'essential',
  money: 'essential',
} satisfies Record<string, Kind>;

export type Trade = keyof typeof KIND_OF_TRADE;

export const TRADES = Object.keys(KIND_OF_TRADE) as Trade[];

export function isFoodOrDrink(trade?: Trade): boolean {
  return trade === 'coffee' || trade === 'snack' || trade === 'drinks' || trade === 'meal';
}

/** One business often does both, as a café that is also a bakery. */
export function areAlike(one?: Trade, other?: Trade): boolean {
  return one === other || (isFoodOrDrink(one) && isFoodOrDrink(other));
}
