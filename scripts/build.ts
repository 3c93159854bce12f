import { build } from 'esbuild';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { parse } from 'node-html-parser';
import type { HTMLElement } from 'node-html-parser';
import { minify } from 'terser';
import { PAGE_END } from '../src/offline/app-files';
import { writeAppFiles } from './app-files';
import { bundle, bundleInStages } from './bundle';
import type { Bundle } from './bundle';
import { readCatalogues } from './generate/catalogue';
import { licenceComment } from './licences';
import { addLanguages, hashOf } from './page-languages';
import { allowPdfReader, pdfReader } from './pdf-reader';

/** Terser's output gzips 5% smaller than esbuild's, and it escapes what would end an inline script. */
async function inlineScript({ text }: Bundle): Promise<string> {
  const { code = '' } = await minify(text, {
    ecma: 2020,
    compress: { passes: 2 },
  });
  return code;
}

const STAGES = ['start', 'first-screen', 'rest-of-page'];

const [stages, background, { text: style }] = await Promise.all([
  bundleInStages(STAGES.map((name) => `src/start/${name}.ts`)),
  bundle('src/background/worker.ts'),
  bundle('styles/index.css'),
]);
const bundles = [...stages, background];
const scripts = await Promise.all(bundles.map(inlineScript));
/** Only the first script runs by itself. It starts the others, which it finds by these ids. */
const inertIds = [...STAGES.slice(1), 'worker'].map((name) => `${name}-source`);
const scriptTags = scripts.map((text, index) =>
  index
    ? `<script type="text/plain" id="${inertIds[index - 1]}">${text}</script>`
    : `<script id="first-answer">${text}</script>`,
);

const policy = [
  "default-src 'none'",
  `script-src ${scripts.map(hashOf).join(' ')}`,
  `style-src ${hashOf(style)}`,
  "worker-src blob: 'self'",
  "manifest-src 'self'",
  "img-src data: 'self'",
  "base-uri 'none'",
  "form-action 'none'",
].join('; ');

const page = parse(readFileSync('index.html', 'utf8')).removeWhitespace();
function element(selector: string): HTMLElement {
  const found = page.querySelector(selector);
  if (!found) throw new Error(`index.html has no ${selector}`);
  return found;
}
element('html').setAttribute('data-starting', 'first-screen');
element('#unbuilt').remove();
element('title').before(parse(`<meta http-equiv="Content-Security-Policy" content="${policy}">`));
element('link[rel=stylesheet]').replaceWith(parse(`<style>${style}</style>`));
// Otherwise the browser spends its first frames on the page without the answer.
element('head').append(parse('<link rel="expect" href="#first-answer" blocking="render">'));
element('body').append(parse(`${scriptTags.join('')}<i id="${PAGE_END}" hidden></i>`));
// English goes first, so that it waits for no other language.
const { en = {}, ...others } = readCatalogues();
addLanguages(page, { en, ...others });
const reader = await pdfReader();
allowPdfReader(page, reader);

mkdirSync('dist', { recursive: true });
writeFileSync(
  'dist/index.html',
  page.toString() + licenceComment(bundles.flatMap(({ libraries }) => libraries)),
);
await writeAppFiles('dist', reader);
await build({
  entryPoints: ['src/cli/main.ts'],
  outfile: 'dist/cli.js',
  bundle: true,
  platform: 'node',
  format: 'esm',
});
