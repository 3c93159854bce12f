import type { Plan } from '../src/domain/plan/plan';
import { inNewPage, openApp, percentile } from './harness';
import type { Bench, Result } from './harness';
import { largePlan } from './large-plan';

const KEYSTROKES = 200;
const PAUSE_MS = 50;

/** Adds an edit's handling to its frame's style, layout and paint, leaving out the wait between. */
export function noteKeystrokes(): void {
  const work: number[] = [];
  let pressed = 0;
  // A slider's own handling starts with the pointer's move.
  for (const type of ['keydown', 'pointermove'])
    addEventListener(type, () => (pressed = performance.now()), true);
  addEventListener('input', () => {
    const handling = performance.now() - pressed;
    requestAnimationFrame(() => {
      const frameStart = performance.now();
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = () => work.push(handling + performance.now() - frameStart);
      port2.postMessage(null);
    });
  });
  Object.assign(window, { work });
}

/** Types a digit and deletes it again, so that every keystroke moves every figure. */
function typeInto(
  { browser, address }: Bench,
  selector: string,
  text: string,
  plan?: Plan,
): Promise<number> {
  return inNewPage(browser, async (page) => {
    await openApp(page, address, plan);
    await page
      .locator(selector)
      .evaluate((input) => input.closest('details')?.setAttribute('open', ''));
    await page.fill(selector, text);
    await page.evaluate(noteKeystrokes);
    for (let stroke = 0; stroke < KEYSTROKES; stroke++) {
      await page.keyboard.press(stroke % 2 ? 'Backspace' : String(1 + (stroke % 9)));
      await new Promise((resolve) => setTimeout(resolve, PAUSE_MS));
    }
    return percentile(await page.evaluate<number[]>('work'), 0.95);
  });
}

export async function measureKeystrokes(bench: Bench): Promise<Result[]> {
  const plan = largePlan();
  const usedPrice = `${plan.habits[0]?.item}/${plan.habits[0]?.size}`;
  const amount = '[name=goal-amount]';
  const pairs = {
    'the goal': [
      await typeInto(bench, amount, '50'),
      await typeInto(bench, amount, '500000', plan),
    ],
    'a price': [
      await typeInto(bench, '[data-price="latte/grande"]', '3'),
      await typeInto(bench, `[data-price="${usedPrice}"]`, '3', plan),
    ],
  };
  return Object.entries(pairs).flatMap(([field, [small = NaN, large = NaN]]) => [
    { what: `Keystroke in ${field}, first-visit plan`, measured: small, most: 16, unit: 'ms' },
    { what: `Keystroke in ${field}, largest plan`, measured: large, most: 20, unit: 'ms' },
    {
      what: `Keystroke in ${field}, largest against first-visit`,
      measured: large / small,
      unit: 'times',
    },
  ]);
}
