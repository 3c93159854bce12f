import { examplePlan } from '../src/domain/plan/example/example-plan';
import type { Habit, Item, Plan } from '../src/domain/plan/plan';
import { inNewPage, openApp, percentile } from './harness';
import type { Bench, Result } from './harness';
import { noteKeystrokes } from './keystrokes';
import { largePlan } from './large-plan';

const MOVES = 200;
const PAUSE_MS = 40;

const SIX_HABITS: [name: string, price: number, days: number, per: Habit['per']][] = [
  ['Meal deal', 900, 5, 'week'],
  ['Takeaway', 2600, 1, 'week'],
  ['Flat white', 385, 4, 'week'],
  ['Vapes', 1500, 1, 'week'],
  ['Gym', 3400, 1, 'month'],
  ['Netflix', 1299, 1, 'month'],
];

/** Six habits and three ways of one's own, to which advice adds its suggestions. */
function everydayPlan(): Plan {
  const example = examplePlan(new Date().toISOString().slice(0, 10));
  const items = SIX_HABITS.map(([name, price]): Item => ({
    id: name,
    name,
    group: '',
    takesShots: false,
    sizes: [{ id: 'one', name: 'One', price }],
  }));
  const habits = SIX_HABITS.map(([id, , days, per]) => ({
    id,
    item: id,
    size: 'one',
    extraShots: 0,
    perDay: 1,
    days,
    per,
  }));
  const scenarios = [
    ['Takeaway', 'Vapes'],
    ['Flat white', 'Gym'],
    ['Takeaway', 'Netflix'],
  ].map((dropped, at) => ({
    id: `way-${at}`,
    name: '',
    oneOffCost: 0,
    changes: Object.fromEntries(dropped.map((id) => [id, []])),
  }));
  return {
    ...example,
    goal: { ...example.goal, amount: 180000, months: 8 },
    prices: { extraShot: 0, items },
    habits,
    scenarios,
  };
}

/** Drags the longest slider to and fro, a step at a time, so that every move changes every figure. */
function drag({ browser, address }: Bench, plan: Plan): Promise<number> {
  return inNewPage(browser, async (page) => {
    await openApp(page, address, plan);
    const sliders = page.locator('[name=how-often]');
    const lengths = await sliders.evaluateAll((all) =>
      all.map((slider) => Number(slider.getAttribute('max'))),
    );
    const last = Math.max(...lengths);
    const slider = sliders.nth(lengths.indexOf(last));
    await slider.hover();
    const { x, y, width, height } = (await slider.boundingBox()) ?? {
      x: 0,
      y: 0,
      width: 0,
      height: 0,
    };
    await page.mouse.down();
    await page.evaluate(noteKeystrokes);
    for (let move = 0; move < MOVES; move++) {
      const step = Math.abs((move % (2 * last)) - last);
      await page.mouse.move(x + 10 + (step / last) * (width - 20), y + height / 2);
      await new Promise((resolve) => setTimeout(resolve, PAUSE_MS));
    }
    return percentile(await page.evaluate<number[]>('work'), 0.95);
  });
}

export async function measureDrags(bench: Bench): Promise<Result[]> {
  return [
    {
      what: 'Frame of a drag, six habits and three ways',
      measured: await drag(bench, everydayPlan()),
      most: 16,
      unit: 'ms',
    },
    {
      what: 'Frame of a drag, largest plan',
      measured: await drag(bench, largePlan()),
      most: 33,
      unit: 'ms',
    },
  ];
}
