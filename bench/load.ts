import { build } from 'esbuild';
import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import type { Browser } from 'playwright-core';
import { servePage } from '../src/cli/serve-page';
import { inNewPage, percentile } from './harness';
import type { Bench, Result } from './harness';
import { timeToFigure } from './slow-load';

const RUNS = 9;

interface Load {
  ms: number;
  requests: number;
}

const gzippedKb = (text: string): number => gzipSync(text).length / 1000;

/** The five libraries in their smallest published forms, and one figure. */
async function barePage(): Promise<Buffer> {
  const contents = `import 'knockout'; import $ from 'jquery/slim'; import 'jstorage';
    import accounting from 'accounting'; import 'imask/controls/input'; import 'imask/masked/number';
    $('p').text(accounting.formatMoney(51.75));`;
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: '.' },
    bundle: true,
    minify: true,
    write: false,
  });
  return Buffer.from(
    `<!doctype html><p data-figure="savings-per-month"></p><script>${outputFiles[0]?.text}</script>`,
  );
}

function load(browser: Browser, address: string, figure = 'savings-per-month'): Promise<Load> {
  return inNewPage(browser, async (page) => {
    let requests = 0;
    // The service worker is asked for only once the whole page works.
    page.on(
      'request',
      (request) => (requests += Number(/^http(?!.*service-worker)/.test(request.url()))),
    );
    return { ms: await timeToFigure(page, address, figure), requests };
  });
}

export async function measureLoad({ browser, address }: Bench): Promise<Result[]> {
  const bareAddress = await servePage(await barePage(), 0);
  const runs: Record<'bare' | 'answer' | 'screen', Load>[] = [];
  for (let run = 0; run < RUNS; run++) {
    runs.push({
      bare: await load(browser, bareAddress),
      answer: await load(browser, address, 'verdict'),
      screen: await load(browser, address),
    });
  }
  const [bare = NaN, answer = NaN, screen = NaN] = (['bare', 'answer', 'screen'] as const).map(
    (key) =>
      percentile(
        runs.map((run) => run[key].ms),
        0.5,
      ),
  );
  const page = readFileSync('dist/index.html', 'utf8');
  const aheadOf = (id: string): number =>
    gzippedKb(page.slice(0, page.indexOf(`<script type="text/plain" id="${id}"`)));
  return [
    { what: 'Page, gzipped', measured: gzippedKb(page), unit: 'kB' },
    { what: 'Ahead of the answer, gzipped', measured: aheadOf('first-screen-source'), unit: 'kB' },
    {
      what: 'Ahead of the first forecast, gzipped',
      measured: aheadOf('rest-of-page-source'),
      unit: 'kB',
    },
    {
      what: 'Requests',
      measured: Math.max(...runs.map((run) => run.screen.requests)),
      most: 1,
      unit: '',
    },
    { what: 'Bare page', measured: bare, unit: 'ms' },
    { what: 'Answer painted', measured: answer, unit: 'ms' },
    { what: 'Answer against the bare page', measured: answer / bare, most: 1.3, unit: 'times' },
    { what: 'First screen working', measured: screen, unit: 'ms' },
    { what: 'First screen against the bare page', measured: screen / bare, most: 2, unit: 'times' },
  ];
}
