import { dateOfDay, dayNumber } from '../src/domain/calendar';
import { costPer, steadyUnits } from '../src/domain/forecast/cost';
import { CURRENT_HABITS, forecastScenario } from '../src/domain/forecast/forecast';
import { examplePlan } from '../src/domain/plan/example/example-plan';
import { MOST, RANGES, daysRange } from '../src/domain/plan/limits';
import type { Attachment, Habit, Item, Line, Per, Plan, Scenario } from '../src/domain/plan/plan';

const START = '2027-01-04';
const DAYS_IN_ALL = 18000;
const GROUPS = ['Coffee', 'Lunch', 'Snacks', 'Travel', 'Streaming'];
const PERS_DRAWN: Per[] = ['week', 'week', 'week', 'week', 'week', 'month', 'month', 'year'];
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

const dateAfter = (days: number): string => dateOfDay(dayNumber(START) + days);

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
  const per = pick(draw, PERS_DRAWN);
  const rhythm =
    per === 'year'
      ? { days: 1, renews: dateAfter(draw(1, 365)) }
      : { days: draw(1, daysRange({ per }).max) };
  return {
    item: item.id,
    size: pick(draw, item.sizes).id,
    extraShots: item.takesShots ? draw(0, 2) : 0,
    perDay: draw(1, 3),
    per,
    ...rhythm,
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

/** A plan at the size limits, whose goals need about half of all that its habits cost. */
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

  const base = examplePlan(START);
  const goal = { ...base.goal, name: 'Retirement', months: RANGES.months.max, apyPercent: 3 };
  const deposit = costPer(base.monthLength, steadyUnits(prices, habits) / 2);
  const events = listOf(MOST.events, (index) => ({
    id: `event-${index + 1}`,
    name: `Event ${index + 1}`,
    date: dateAfter(draw(1, DAYS_IN_ALL)),
    amount: draw(100, 200000) * (index % 2 ? 1 : -1),
  }));
  const moreGoals = listOf(MOST.moreGoals, (index) => ({
    id: `goal-${index + 1}`,
    name: `Goal ${index + 1}`,
    amount: deposit * draw(20, 50),
    deadline: dateAfter(((index + 1) * DAYS_IN_ALL) / (MOST.moreGoals + 1)),
  }));
  const paydays = { per: 'week', every: 1, from: dateAfter(4) } as const;
  const plan: Plan = {
    ...base,
    version: 2,
    goal,
    prices,
    habits,
    scenarios,
    events,
    moreGoals,
    paydays,
  };
  const saving = { ...plan, goal: { ...goal, otherDepositPerMonth: deposit } };
  const amount = forecastScenario(saving, CURRENT_HABITS).balanceAtDeadline;
  return { ...plan, goal: { ...goal, amount } };
}
