import { build } from 'esbuild';
import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import type { Browser, Page } from 'playwright-core';
import { servePage } from '../src/cli/serve-page';
import { inNewPage, percentile } from './harness';
import type { Bench, Result } from './harness';
import { ANSWER, timesToPaint } from './slow-load';

const RUNS = 9;

interface Load {
  times: number[];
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
    `<!doctype html><p data-figure="verdict"></p><script>${outputFiles[0]?.text}</script>`,
  );
}

/** The first screen works once its figures are bound, and the page once `data-starting` is gone. */
const FIRST_SCREEN = '[data-way] time, [data-figure=savings-per-month]';
const WHOLE_PAGE = 'html:not([data-starting]) h1';
const LOCALES = ['en-US', 'es-ES', 'de-DE', 'fr-FR', 'pt-BR'];

function load(browser: Browser, address: string, parts: string[], locale?: string): Promise<Load> {
  const measure = async (page: Page): Promise<Load> => {
    let requests = 0;
    // The service worker is asked for only once the whole page works.
    page.on(
      'request',
      (request) => (requests += Number(/^http(?!.*service-worker)/.test(request.url()))),
    );
    return { times: await timesToPaint(page, address, parts), requests };
  };
  return inNewPage(browser, measure, locale);
}

/** Takes some loads in turn, so that each meets the same machine, and gives their medians. */
async function inTurns(loads: (() => Promise<Load>)[]): Promise<Load[]> {
  const taken: Load[][] = loads.map(() => []);
  for (let run = 0; run < RUNS; run++) {
    for (const [at, next] of loads.entries()) taken[at]?.push(await next());
  }
  return taken.map((all) => ({
    times: (all[0]?.times ?? []).map((_, part) =>
      percentile(
        all.map(({ times }) => times[part] ?? NaN),
        0.5,
      ),
    ),
    requests: Math.max(...all.map(({ requests }) => requests)),
  }));
}

export async function measureLoad({ browser, address, folder }: Bench): Promise<Result[]> {
  const bareAddress = await servePage(await barePage(), 0);
  const [barely, app] = await inTurns([
    () => load(browser, bareAddress, [ANSWER]),
    () => load(browser, address, [ANSWER, FIRST_SCREEN, WHOLE_PAGE]),
  ]);
  const [bare = NaN] = barely?.times ?? [];
  const [answer = NaN, screen = NaN, whole = NaN] = app?.times ?? [];
  const page = readFileSync(`${folder}/index.html`, 'utf8');
  const ahead = page.slice(0, page.indexOf('</script>', page.indexOf('<script id="first-answer"')));
  return [
    { what: 'Page, gzipped', measured: gzippedKb(page), unit: 'kB' },
    { what: 'Ahead of the answer, gzipped', measured: gzippedKb(ahead), unit: 'kB' },
    { what: 'Requests', measured: app?.requests ?? NaN, most: 1, unit: '' },
    { what: 'Bare page', measured: bare, unit: 'ms' },
    { what: 'Answer painted', measured: answer, unit: 'ms' },
    { what: 'Answer against the bare page', measured: answer / bare, most: 1.3, unit: 'times' },
    { what: 'First screen working', measured: screen, unit: 'ms' },
    { what: 'First screen against the bare page', measured: screen / bare, most: 2, unit: 'times' },
    { what: 'Whole page against the bare page', measured: whole / bare, unit: 'times' },
  ];
}

export async function measureLanguages({ browser, address }: Bench): Promise<Result[]> {
  const bareAddress = await servePage(await barePage(), 0);
  const [bare, ...spoken] = await inTurns([
    () => load(browser, bareAddress, [ANSWER]),
    ...LOCALES.map((locale) => () => load(browser, address, [ANSWER, FIRST_SCREEN], locale)),
  ]);
  const ratio = (one?: Load, other?: Load, part = 0): number =>
    (one?.times[part] ?? NaN) / (other?.times[part] ?? NaN);
  return LOCALES.flatMap((locale, at) => [
    {
      what: `Answer in ${locale}, against the bare page`,
      measured: ratio(spoken[at], bare),
      most: 1.3,
      unit: 'times',
    },
    ...(at
      ? [
          {
            what: `First screen in ${locale}, against English`,
            measured: ratio(spoken[at], spoken[0], 1),
            most: 1.1,
            unit: 'times',
          },
        ]
      : []),
  ]);
}
