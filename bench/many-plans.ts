import type { BrowserContext, Page } from 'playwright-core';
import { dateOfDay, dayNumber } from '../src/domain/calendar';
import { EXAMPLE_SCENARIO, examplePlan } from '../src/domain/plan/example/example-plan';
import { MOST } from '../src/domain/plan/limits';
import { openApp, percentile } from './harness';
import type { Bench, Result } from './harness';
import { noteKeystrokes } from './keystrokes';

const KEYSTROKES = 100;
const PAUSE_MS = 80;
/** Long enough for the edits to be moved into jStorage's string. */
const SETTLE_MS = 4500;
const START = '2024-01-04';

const pause = (ms: number): Promise<void> => new Promise((resolve) => setTimeout(resolve, ms));

function storedPlans(count: number): string {
  const example = examplePlan(START);
  const checkIns = Array.from({ length: MOST.checkIns }, (_, day) => ({
    date: dateOfDay(dayNumber(START) + day + 1),
    balance: 100 * day,
  }));
  const entries = Array.from({ length: count }, (_, position) => {
    const goal = { ...example.goal, name: `Goal ${position}`, months: 60 };
    const plan = { ...example, goal, following: EXAMPLE_SCENARIO.id, checkIns };
    return [`plan:${position}`, { position, revisions: [`r${position}`], plan }];
  });
  return JSON.stringify(Object.fromEntries(entries));
}

/** Gives a function that says how long the tab's thread has worked since it was last called. */
async function workMeter(page: Page): Promise<() => Promise<number>> {
  const session = await page.context().newCDPSession(page);
  await session.send('Performance.enable', { timeDomain: 'threadTicks' });
  let last = 0;
  const since = async (): Promise<number> => {
    const { metrics } = await session.send('Performance.getMetrics');
    const before = last;
    last = 1000 * (metrics.find(({ name }) => name === 'TaskDuration')?.value ?? NaN);
    return last - before;
  };
  await since();
  return since;
}

async function openTab(context: BrowserContext, address: string): Promise<Page> {
  const page = await context.newPage();
  await openApp(page, address);
  await pause(SETTLE_MS);
  return page;
}

function press(page: Page, stroke: number): Promise<void> {
  return page.keyboard.press(stroke % 2 ? 'Backspace' : String(1 + (stroke % 9)));
}

async function typeAmong(
  { browser, address }: Bench,
  count: number,
): Promise<{ keystroke: number; idle: number; idleAfter: number }> {
  const localStorage = [{ name: 'jStorage', value: storedPlans(count) }];
  const context = await browser.newContext({
    viewport: { width: 1440, height: 900 },
    locale: 'en-US',
    storageState: { cookies: [], origins: [{ origin: new URL(address).origin, localStorage }] },
  });
  await context.addInitScript('window.__name = (named) => named');
  const page = await openTab(context, address);
  await page.fill('[name=goal-amount]', '50000');
  await page.evaluate(noteKeystrokes);
  for (let stroke = 0; stroke < KEYSTROKES; stroke++) {
    await press(page, stroke);
    await pause(PAUSE_MS);
  }
  const keystroke = percentile(await page.evaluate<number[]>('work'), 0.95);

  const idleWork = await workMeter(await openTab(context, address));
  const idle = [];
  for (let stroke = 0; stroke < 20; stroke++) {
    await press(page, stroke);
    await pause(5 * PAUSE_MS);
    idle.push(await idleWork());
  }
  await pause(SETTLE_MS);
  const idleAfter = await idleWork();
  await context.close();
  return { keystroke, idle: percentile(idle, 0.95), idleAfter };
}

export async function measureManyPlans(bench: Bench): Promise<Result[]> {
  const one = await typeAmong(bench, 1);
  const many = await typeAmong(bench, MOST.plans);
  return [
    { what: 'Keystroke, one plan of 1,000 check-ins', measured: one.keystroke, unit: 'ms' },
    { what: 'Keystroke, 100 such plans stored', measured: many.keystroke, unit: 'ms' },
    {
      what: 'Keystroke, 100 plans against one',
      measured: many.keystroke / one.keystroke,
      most: 1.5,
      unit: 'times',
    },
    { what: 'Idle second tab, for each keystroke', measured: many.idle, most: 50, unit: 'ms' },
    {
      what: 'Idle second tab, once typing has stopped',
      measured: many.idleAfter,
      most: 50,
      unit: 'ms',
    },
  ];
}
