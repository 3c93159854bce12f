import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { inNewPage, openApp, percentile } from './harness';
import type { Bench, Result } from './harness';
import type { Browser } from 'playwright-core';
import { statementCsv } from './statement-data';

const RUNS = 5;
const MEMORY_SAMPLE_MS = 100;

interface Timing {
  ms: number;
  longestFrame: number;
}

/** From choosing the file to the frame that shows its total. */
function noteReading(): void {
  const reading = new Promise<Timing>((resolve) => {
    const watch = (): void => {
      const chosen = performance.now();
      let [last, longestFrame] = [chosen, 0];
      const check = (): void => {
        const now = performance.now();
        [last, longestFrame] = [now, Math.max(longestFrame, now - last)];
        const total = document.querySelector('[data-figure=statement-spent]')?.textContent ?? '';
        if (/\d/.test(total)) resolve({ ms: now - chosen, longestFrame });
        else requestAnimationFrame(check);
      };
      requestAnimationFrame(check);
    };
    addEventListener('change', watch, true);
  });
  Object.assign(window, { reading });
}

/** A worker's memory is not in the page's heap, so this asks the system about the whole process. */
async function rendererMemory(browser: Browser): Promise<() => number> {
  const session = await browser.newBrowserCDPSession();
  const { processInfo } = await session.send('SystemInfo.getProcessInfo');
  const ids = processInfo.filter(({ type }) => type === 'renderer').map(({ id }) => id);
  return () => {
    const sizes = execFileSync('ps', ['-o', 'rss=', '-p', ids.join()], { encoding: 'utf8' });
    return sizes
      .trim()
      .split(/\s+/)
      .reduce((sum, size) => sum + (Number(size) * 1024) / 1e6, 0);
  };
}

function read(
  { browser, address }: Bench,
  path: string,
  weighs = false,
): Promise<Timing & { addedMb: number }> {
  return inNewPage(browser, async (page) => {
    await openApp(page, address);
    await page.evaluate(noteReading);
    const memory = await rendererMemory(browser);
    const samples = weighs ? [memory()] : [0];
    const sampler = setInterval(() => weighs && samples.push(memory()), MEMORY_SAMPLE_MS);
    await page.setInputFiles('[name=statement-file]', path);
    const timing = await page.evaluate<Timing>('reading');
    clearInterval(sampler);
    return { ...timing, addedMb: Math.max(...samples) - (samples[0] ?? 0) };
  });
}

export async function measureStatements(bench: Bench): Promise<Result[]> {
  const folder = mkdtempSync(join(tmpdir(), 'statements-'));
  const fileOf = (rows: number): string => {
    const path = join(folder, `${rows}.csv`);
    writeFileSync(path, statementCsv(rows));
    return path;
  };
  const [smallCsv, largeCsv] = [fileOf(10_000), fileOf(100_000)];
  const runs = [];
  for (let run = 0; run < RUNS; run++)
    runs.push({ small: await read(bench, smallCsv), large: await read(bench, largeCsv) });
  const { addedMb } = await read(bench, largeCsv, true);
  rmSync(folder, { recursive: true });
  const small = percentile(
    runs.map(({ small }) => small.ms),
    0.5,
  );
  const large = percentile(
    runs.map(({ large }) => large.ms),
    0.5,
  );
  return [
    { what: 'Statement of 10,000 rows', measured: small, most: 500, unit: 'ms' },
    { what: 'Statement of 100,000 rows', measured: large, unit: 'ms' },
    { what: '100,000 rows against 10,000', measured: large / small, most: 12, unit: 'times' },
    {
      what: 'Longest frame during 100,000 rows',
      measured: percentile(
        runs.map(({ large }) => large.longestFrame),
        0.5,
      ),
      unit: 'ms',
    },
    { what: 'Memory added by 100,000 rows', measured: addedMb, most: 300, unit: 'MB' },
  ];
}
