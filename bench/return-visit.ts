import { readFileSync } from 'node:fs';
import type { Browser } from 'playwright-core';
import { servePage } from '../src/cli/serve-page';
import { APP_FILES } from '../src/offline/app-files';
import { filesIn, percentile } from './harness';
import type { Bench, Result } from './harness';
import { ANSWER, timesToPaint } from './slow-load';

const RUNS = 7;

/** A first visit, and then another in a new tab of the same profile. */
async function visitTwice(browser: Browser, address: string): Promise<number[]> {
  const context = await browser.newContext({
    viewport: { width: 1440, height: 900 },
    locale: 'en-US',
  });
  await context.addInitScript('window.__name = (named) => named');
  const times = [];
  for (let visit = 0; visit < 2; visit++) {
    const page = await context.newPage();
    times.push((await timesToPaint(page, address, [ANSWER]))[0] ?? NaN);
    await page.evaluate(async () => void (await navigator.serviceWorker.ready));
    await page.close();
  }
  await context.close();
  return times;
}

export async function measureReturnVisit({ browser, folder }: Bench): Promise<Result[]> {
  const address = await servePage(
    readFileSync(`${folder}/index.html`),
    0,
    filesIn(folder, Object.keys(APP_FILES)),
  );
  const runs: number[][] = [];
  for (let run = 0; run < RUNS; run++) runs.push(await visitTwice(browser, address));
  const [cold = NaN, back = NaN] = [0, 1].map((visit) =>
    percentile(
      runs.map((times) => times[visit] ?? NaN),
      0.5,
    ),
  );
  return [
    { what: 'Answer painted, cold load', measured: cold, unit: 'ms' },
    { what: 'Answer painted, through the service worker', measured: back, unit: 'ms' },
    { what: 'Return visit against the cold load', measured: back / cold, most: 0.7, unit: 'times' },
  ];
}
