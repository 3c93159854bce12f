import { build } from 'esbuild';
import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import type { Browser } from 'playwright-core';
import { servePage } from '../src/cli/serve-page';
import { inNewPage, percentile } from './harness';
import type { Bench, Result } from './harness';
import { timeToFigure } from './slow-load';

const RUNS = 9;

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

function load(browser: Browser, address: string): Promise<{ ms: number; requests: number }> {
  return inNewPage(browser, async (page) => {
    let requests = 0;
    // The service worker is asked for only once the whole page works.
    page.on(
      'request',
      (request) => (requests += Number(/^http(?!.*service-worker)/.test(request.url()))),
    );
    return { ms: await timeToFigure(page, address, 'savings-per-month'), requests };
  });
}

export async function measureLoad({ browser, address }: Bench): Promise<Result[]> {
  const bareAddress = await servePage(await barePage(), 0);
  const runs = [];
  for (let run = 0; run < RUNS; run++) {
    runs.push({ bare: await load(browser, bareAddress), app: await load(browser, address) });
  }
  const app = percentile(
    runs.map(({ app }) => app.ms),
    0.5,
  );
  const bare = percentile(
    runs.map(({ bare }) => bare.ms),
    0.5,
  );
  const page = readFileSync('dist/index.html', 'utf8');
  return [
    { what: 'Page, gzipped', measured: gzippedKb(page), unit: 'kB' },
    {
      what: 'Ahead of the first forecast, gzipped',
      measured: gzippedKb(
        page.slice(0, page.indexOf('<script type="text/plain" id="rest-of-page-source"')),
      ),
      unit: 'kB',
    },
    {
      what: 'Requests',
      measured: Math.max(...runs.map(({ app }) => app.requests)),
      most: 1,
      unit: '',
    },
    { what: 'First forecast', measured: app, unit: 'ms' },
    { what: 'Bare page', measured: bare, unit: 'ms' },
    {
      what: 'First forecast against the bare page',
      measured: app / bare,
      most: 2.3,
      unit: 'times',
    },
  ];
}
