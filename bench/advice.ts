import { adviceSettled, inNewPage, openApp, percentile } from './harness';
import type { Bench, Result } from './harness';
import { largePlan } from './large-plan';

const RUNS = 15;

/** Times each job from being posted to a worker until its answer is back on the page. */
function noteJobs(): void {
  const times: number[] = [];
  const { postMessage } = Worker.prototype;
  Worker.prototype.postMessage = function (job: unknown) {
    const posted = performance.now();
    const { onmessage } = this;
    this.onmessage = (answer) => {
      times.push(performance.now() - posted);
      onmessage?.call(this, answer);
    };
    postMessage.call(this, job);
  };
  Object.assign(window, { times });
}

export function measureAdvice({ browser, address }: Bench): Promise<Result[]> {
  return inNewPage(browser, async (page) => {
    const plan = largePlan();
    await openApp(page, address, plan);
    await page.evaluate(noteJobs);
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
        what: 'Advice for the largest plan',
        measured: percentile(times, 0.5),
        most: 50,
        unit: 'ms',
      },
      { what: 'Advice, slowest run', measured: Math.max(...times), unit: 'ms' },
    ];
  });
}
