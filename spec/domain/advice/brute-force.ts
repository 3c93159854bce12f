import { forecastScenario } from '../../../src/domain/forecast/forecast';

// Written from the rules alone. It shares nothing with the solver and leaves out no move.

const ATTACHMENT = { easy: 1, normal: 2, love: 4 };

const range = (from, to) => Array.from({ length: to - from + 1 }, (_, index) => from + index);

export const forecastWith = (plan, changes) =>
  forecastScenario(plan, { id: 'advice', name: 'Advice', oneOffCost: 0, changes });

/** Every way to change one day: the move, its weight, the servings it touches and the new order. */
function dayChanges({ items, extraShot }, habit) {
  const item = items.find(({ id }) => id === habit.item);
  const { price } = item.sizes.find(({ id }) => id === habit.size);
  const shots = item.takesShots ? habit.extraShots : 0;
  const ladder = [...new Set(item.sizes.map((size) => size.price))].sort((a, b) => a - b);
  const found = range(1, habit.perDay).map((n) => ['skip', 5, n, { perDay: habit.perDay - n }]);

  for (const other of items) {
    for (const size of other.sizes) {
      for (const extraShots of range(0, other.takesShots ? shots : 0)) {
        if (size.price + extraShots * extraShot >= price + shots * extraShot) continue;
        const order = { item: other.id, size: size.id, extraShots };
        if (other === item && size.price <= price) {
          const steps = ladder.indexOf(price) - ladder.indexOf(size.price);
          found.push(['lighter', steps + (extraShots < shots ? 1 : 0), habit.perDay, order]);
        } else if (other !== item && item.group !== '' && other.group === item.group) {
          found.push(['swap', 3, habit.perDay, order]);
        }
      }
    }
  }
  return found;
}

function optionsOf(prices, habit, moves) {
  const options = [{ effort: 0, lines: [habit] }];
  if (habit.attachment === 'keep' || habit.perDay === 0) return options;
  for (const [move, weight, servings, order] of dayChanges(prices, habit)) {
    if (!moves.includes(move)) continue;
    for (const days of range(1, habit.days)) {
      const top = BigInt(100 * weight * ATTACHMENT[habit.attachment ?? 'normal'] * servings * days);
      const bottom = BigInt(habit.perDay * habit.days);
      const lines = [
        { ...habit, ...order, days },
        { ...habit, days: habit.days - days },
      ];
      options.push({ effort: Number((top + bottom - 1n) / bottom), lines });
    }
  }
  return options;
}

export const MOVES_OF = {
  'least-change': ['lighter', 'swap', 'skip'],
  'keep-routine': ['lighter', 'swap'],
  'keep-favourites': ['skip'],
};

/** Tries every combination against the forecast itself. Undefined when none is on time. */
export function bruteForce(plan, approach) {
  const menus = plan.habits.map((habit) => optionsOf(plan.prices, habit, MOVES_OF[approach]));
  let best;
  function visit(effort, entries) {
    if (best && effort > best.effort) return;
    const habit = plan.habits[entries.length];
    if (habit) {
      for (const option of menus[entries.length]) {
        visit(effort + option.effort, [...entries, [habit.id, option.lines]]);
      }
      return;
    }
    const { arrival, savingsPerMonth } = forecastWith(plan, Object.fromEntries(entries));
    const isBetter = !best || effort < best.effort || savingsPerMonth > best.savingsPerMonth;
    if (arrival.status === 'on-time' && isBetter) best = { effort, savingsPerMonth };
  }
  visit(0, []);
  return best;
}
