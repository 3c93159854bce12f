import { build } from 'esbuild';
import type { BuildOptions, Plugin } from 'esbuild';
import { readFile } from 'node:fs/promises';

/** Knockout finds the global object by eval, which the content security policy forbids. */
const knockoutWithoutEval: Plugin = {
  name: 'knockout-without-eval',
  setup: (bundler) =>
    bundler.onLoad({ filter: /knockout-latest\.js$/ }, async ({ path }) => ({
      contents: (await readFile(path, 'utf8')).replace('(0,eval)("this")', 'globalThis'),
    })),
};

/** One minified script or style sheet for the browser. */
export async function bundle(options: BuildOptions): Promise<string> {
  const { outputFiles } = await build({
    bundle: true,
    minify: true,
    format: 'iife',
    target: ['chrome111', 'firefox121', 'safari16.4'],
    charset: 'utf8',
    legalComments: 'none',
    plugins: [knockoutWithoutEval],
    ...options,
    write: false,
  });
  return outputFiles[0]?.text.trim() ?? '';
}
