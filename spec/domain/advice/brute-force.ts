import { forecastFromNow } from '../../../src/domain/forecast/forecast';
import { kindOfHabit } from './any-plan';

export const baseOf = (plan) =>
  plan.following && plan.checkIns.length ? plan.scenarios[0].changes : {};

export const linesOf = (changes, habit) => changes[habit.id] ?? [habit];

/** Asks the forecast, as the page does once the changes are added as a new scenario. */
export function isOnTime(plan, changes, { newItems = [], oneOffCost = 0 } = {}) {
  const prices = { ...plan.prices, items: [...plan.prices.items, ...newItems] };
  const { goals } = forecastFromNow({ ...plan, prices }, { id: 'new', oneOffCost, changes });
  return goals.every(({ arrival }) => ['reached', 'on-time'].includes(arrival.status));
}

/** What the rules plainly allow for a habit. Advice may know of more, but must not miss these. */
function plainMoves(habit, lines) {
  const kind = kindOfHabit(habit);
  if (kind === 'treat' || kind === 'subscription') return [[]];
  if (kind === 'service' && !habit.renews) return [[{ ...habit, every: 2 * (habit.every ?? 1) }]];
  if (habit.item === 'lunch out') return [lines.map((line) => ({ ...line, item: 'packed lunch' }))];
  return [];
}

/** Tries every combination of plain moves on the habits that may change. */
export function someChangeIsEnough(plan, mayChange) {
  const base = baseOf(plan);
  const combinations = plan.habits
    .filter(mayChange)
    .reduce(
      (all, habit) => [
        ...all,
        ...plainMoves(habit, linesOf(base, habit)).flatMap((lines) =>
          all.map((changes) => ({ ...changes, [habit.id]: lines })),
        ),
      ],
      [base],
    );
  return combinations.some((changes) => isOnTime(plan, changes));
}
