import { costPer, costUnits } from '../src/domain/forecast/cost';
import { examplePlan } from '../src/domain/plan/example-plan';
import { MOST, RANGES, daysRange } from '../src/domain/plan/limits';
import type { Attachment, Habit, Item, Line, Plan, Scenario } from '../src/domain/plan/plan';
import { Projection } from '../src/domain/forecast/projection';

const GROUPS = ['Coffee', 'Lunch', 'Snacks', 'Travel', 'Streaming'];
const ATTACHMENTS: Attachment[] = ['easy', 'normal', 'normal', 'love'];

/** Gives a whole number from `low` to `high`. */
type Draw = (low: number, high: number) => number;

/** A Lehmer generator, so that every run measures the same plan. */
function seededDraw(seed: number): Draw {
  let state = seed;
  return (low, high) => {
    state = (state * 48271) % 2147483647;
    return low + (state % (high - low + 1));
  };
}

function listOf<T>(length: number, make: (index: number) => T): T[] {
  return Array.from({ length }, (_, index) => make(index));
}

function pick<T>(draw: Draw, list: T[]): T {
  return list[draw(0, list.length - 1)] as T;
}

function drawItem(draw: Draw, index: number): Item {
  const group = pick(draw, GROUPS);
  let price = draw(50, 900);
  const sizes = listOf(draw(1, MOST.sizes), (size) => {
    price += draw(15, 90);
    return { id: `size-${size + 1}`, name: `Size ${size + 1}`, price };
  });
  const name = `${group} ${index + 1}`;
  return { id: `item-${index + 1}`, name, group, takesShots: group === 'Coffee', sizes };
}

function drawLine(draw: Draw, items: Item[]): Line {
  const item = pick(draw, items);
  const per = draw(0, 2) ? 'week' : 'month';
  return {
    item: item.id,
    size: pick(draw, item.sizes).id,
    extraShots: item.takesShots ? draw(0, 2) : 0,
    perDay: draw(1, 3),
    days: draw(1, daysRange({ per }).max),
    per,
  };
}

function drawScenario(draw: Draw, index: number, items: Item[], habits: Habit[]): Scenario {
  const changed = habits.filter(() => draw(0, 1));
  const drawLines = (): Line[] =>
    listOf(draw(0, 2), () => ({ ...drawLine(draw, items), perDay: 1 }));
  return {
    id: `scenario-${index + 1}`,
    name: `Scenario ${index + 1}`,
    oneOffCost: index * 5000,
    changes: Object.fromEntries(changed.map(({ id }) => [id, drawLines()])),
  };
}

/** A plan at the size limits, whose goal needs about half of all that its habits cost. */
export function largePlan(): Plan {
  const draw = seededDraw(2027);
  const items = listOf(MOST.items, (index) => drawItem(draw, index));
  const prices = { extraShot: 60, items };
  const habits = listOf(MOST.habits, (index) => ({
    id: `habit-${index + 1}`,
    ...drawLine(draw, items),
    attachment: pick(draw, ATTACHMENTS),
  }));
  const scenarios = listOf(MOST.scenarios, (index) => drawScenario(draw, index, items, habits));

  const base = examplePlan('2027-01-04');
  const goal = { ...base.goal, name: 'Retirement', months: RANGES.months.max, apyPercent: 3 };
  const deposit = costPer(base.monthLength, costUnits(prices, habits) / 2);
  const amount = Math.round(new Projection({ ...base, goal }, 0).balanceAt(goal.months, deposit));
  return { ...base, goal: { ...goal, amount }, prices, habits, scenarios };
}
