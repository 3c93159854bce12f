import { decimalsOf } from './currency';
import type { Money, Plan, Prices } from './plan';
import { round } from '../round';

function rescaler(from: string, to: string): (amount: Money) => Money {
  return (amount) => round((amount * 10 ** decimalsOf(to)) / 10 ** decimalsOf(from));
}

export function pricesIn(prices: Prices, from: string, to: string): Prices {
  const rescale = rescaler(from, to);
  return {
    ...prices,
    extraShot: rescale(prices.extraShot),
    items: prices.items.map((item) => ({
      ...item,
      sizes: item.sizes.map((size) => ({ ...size, price: rescale(size.price) })),
    })),
  };
}

/** Keeps each number as displayed. The result may be rounded, or past a limit. */
export function changeCurrency(plan: Plan, currency: string): Plan {
  const rescale = rescaler(plan.currency, currency);
  const { goal, moreGoals, events } = plan;
  // An event or a further goal may not be 0, so a tiny one becomes the smallest amount there is.
  const rescaled = <T extends { amount: Money }>(entry: T): T => ({
    ...entry,
    amount: rescale(entry.amount) || Math.sign(entry.amount),
  });
  return {
    ...plan,
    currency,
    goal: {
      ...goal,
      amount: rescale(goal.amount),
      alreadySaved: rescale(goal.alreadySaved),
      otherDepositPerMonth: rescale(goal.otherDepositPerMonth),
    },
    prices: pricesIn(plan.prices, plan.currency, currency),
    scenarios: plan.scenarios.map((entry) => ({ ...entry, oneOffCost: rescale(entry.oneOffCost) })),
    checkIns: plan.checkIns.map((entry) => ({
      ...entry,
      balance: rescale(entry.balance),
      ...(entry.unconfirmed && { unconfirmed: rescaled(entry.unconfirmed) }),
    })),
    ...(moreGoals && { moreGoals: moreGoals.map(rescaled) }),
    ...(events && { events: events.map(rescaled) }),
  };
}
