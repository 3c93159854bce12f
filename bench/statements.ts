import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { inNewPage, openApp, percentile } from './harness';
import type { Bench, Result } from './harness';
import type { Browser } from 'playwright-core';
import { madeUpRows } from './statement-data';
import { WRITERS } from './statement-formats';

const RUNS = 5;
const OTHER_RUNS = 3;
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

export function read(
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

/** The targets for CSV. Any other format may take three times as much. */
const MOST = { smallMs: 500, largeMs: 1500, largeMb: 120 };

async function measureFormat(bench: Bench, format: string, paths: string[]): Promise<Result[]> {
  const [smallFile = '', largeFile = ''] = paths;
  const isCsv = format === 'CSV';
  const runs: Record<'small' | 'large', Timing>[] = [];
  for (let run = 0; run < (isCsv ? RUNS : OTHER_RUNS); run++) {
    runs.push({ small: await read(bench, smallFile), large: await read(bench, largeFile) });
  }
  const { addedMb } = await read(bench, largeFile, true);
  const median = (pick: (run: (typeof runs)[0]) => number): number =>
    percentile(runs.map(pick), 0.5);
  const [small, large] = [median((run) => run.small.ms), median((run) => run.large.ms)];
  const times = isCsv ? 1 : 3;
  const results: Result[] = [
    { what: `${format} of 10,000 rows`, measured: small, most: MOST.smallMs * times, unit: 'ms' },
    { what: `${format} of 100,000 rows`, measured: large, most: MOST.largeMs * times, unit: 'ms' },
    {
      what: `Memory added by that ${format}`,
      measured: addedMb,
      most: MOST.largeMb * times,
      unit: 'MB',
    },
  ];
  if (!isCsv) return results;
  return [
    ...results,
    { what: '100,000 rows against 10,000', measured: large / small, most: 12, unit: 'times' },
    {
      what: 'Longest frame during 100,000 rows',
      measured: median((run) => run.large.longestFrame),
      unit: 'ms',
    },
  ];
}

export async function measureStatements(bench: Bench): Promise<Result[]> {
  const folder = mkdtempSync(join(tmpdir(), 'statements-'));
  const histories = [10_000, 100_000].map(madeUpRows);
  const results: Result[] = [];
  for (const [format, write] of Object.entries(WRITERS)) {
    const paths = histories.map((rows) => {
      const path = join(folder, `${rows.length}.${format.toLowerCase()}`);
      writeFileSync(path, write(rows));
      return path;
    });
    results.push(...(await measureFormat(bench, format, paths)));
  }
  rmSync(folder, { recursive: true });
  return results;
}
