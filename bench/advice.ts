import { adviceSettled, inNewPage, openApp, percentile } from './harness';
import type { Bench, Result } from './harness';
import { largePlan } from './large-plan';

const RUNS = 15;

/** Times each worker from its creation to its answer, so starting it is counted too. */
function noteWorkers(): void {
  const times: number[] = [];
  window.Worker = class extends Worker {
    constructor(url: string | URL) {
      const created = performance.now();
      super(url);
      this.addEventListener('message', () => times.push(performance.now() - created));
    }
  };
  Object.assign(window, { times });
}

export function measureAdvice({ browser, address }: Bench): Promise<Result[]> {
  return inNewPage(browser, async (page) => {
    const plan = largePlan();
    await openApp(page, address, plan);
    await page.evaluate(noteWorkers);
    for (let run = 1; run <= RUNS; run++) {
      await page.fill(
        '[name=goal-amount]',
        String(Math.round((plan.goal.amount * run) / RUNS / 100)),
      );
      await adviceSettled(page);
    }
    const times = await page.evaluate<number[]>('times');
    return [
      {
        what: 'Advice for 30 habits and 200 items',
        measured: percentile(times, 0.5),
        most: 50,
        unit: 'ms',
      },
    ];
  });
}
