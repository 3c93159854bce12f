import { build } from 'esbuild';
import { createHash } from 'node:crypto';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { minify } from 'terser';
import { writeAppFiles } from './app-files';
import { bundle, bundleInStages } from './bundle';
import type { Bundle } from './bundle';
import { licenceComment } from './licences';

function withViews(path: string): string {
  return readFileSync(path, 'utf8').replace(/<!--#include (\S+) -->/g, (_, view) =>
    withViews(view),
  );
}

/** Terser's output gzips 5% smaller than esbuild's, and it escapes what would end an inline script. */
async function inlineScript({ text }: Bundle): Promise<string> {
  const { code = '' } = await minify(text, {
    ecma: 2020,
    compress: { passes: 2 },
  });
  return code;
}

function hashOf(text: string): string {
  return `'sha256-${createHash('sha256').update(text).digest('base64')}'`;
}

const STAGES = ['src/start/start.ts', 'src/main.ts', 'src/rest-of-page.ts'];

const [stages, background, { text: style }] = await Promise.all([
  bundleInStages(STAGES),
  bundle('src/background/worker.ts'),
  bundle('styles/index.css'),
]);
const bundles = [...stages, background];
const scripts = await Promise.all(bundles.map(inlineScript));
/** Only the first script runs by itself. It starts the others, which it finds by these ids. */
const inertIds = ['main-source', 'rest-of-page-source', 'worker-source'];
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

// Functions as replacements, because a "$" in a replacement string has a meaning.
const page = withViews('index.html')
  .replace(/<section id="unbuilt".*?<\/section>/s, '')
  .replace(/\s+/g, ' ')
  .replace(
    /<!--#stage (\S+) -->(.*?)<!--#end -->/g,
    '<script type="text/html" data-stage="$1">$2</script>',
  )
  .replace(
    '<title>',
    () => `<meta http-equiv="Content-Security-Policy" content="${policy}"><title>`,
  )
  .replace(/<link rel="stylesheet".*?>/, () => `<style>${style}</style>`)
  // Otherwise the browser spends its first frames on the page without the answer.
  .replace('</head>', '<link rel="expect" href="#first-answer" blocking="render"></head>')
  .replace('<html ', '<html data-starting="main" ')
  .replace('</body>', () => `${scriptTags.join('')}</body>`);

mkdirSync('dist', { recursive: true });
writeFileSync(
  'dist/index.html',
  page + licenceComment(bundles.flatMap(({ libraries }) => libraries)),
);
await writeAppFiles('dist');
await build({
  entryPoints: ['src/cli/main.ts'],
  outfile: 'dist/cli.js',
  bundle: true,
  platform: 'node',
  format: 'esm',
});
