import { build } from 'esbuild';
import type { Plugin } from 'esbuild';
import { readFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { knockoutCore } from './knockout-core';

const libraryFittings: Plugin = {
  name: 'library-fittings',
  setup(bundler) {
    bundler.onLoad({ filter: /knockout-latest\.js$/ }, () => ({ contents: knockoutCore() }));
    // jQuery's own option for custom builds: the browser's selector engine in place of its own.
    bundler.onLoad({ filter: /jquery.src.selector\.js$/ }, async ({ path }) => ({
      contents: await readFile(join(dirname(path), 'selector-native.js')),
    }));
    // The chart's scales map numbers to numbers, and need none of d3's colours or formats.
    bundler.onResolve({ filter: /^d3-(interpolate|format|time-format)$/ }, () => ({
      path: 'numbers-only',
      namespace: 'd3',
    }));
    bundler.onLoad({ filter: /./, namespace: 'd3' }, () => ({
      contents:
        'exports.interpolate = exports.interpolateNumber = (a, b) => (t) => a * (1 - t) + b * t',
    }));
  },
};

export interface Bundle {
  text: string;
  /** The packages whose code is in the text. */
  libraries: string[];
}

/** One minified script or style sheet for the browser. */
export async function bundle(entry: string): Promise<Bundle> {
  const { outputFiles, metafile } = await build({
    entryPoints: [entry],
    bundle: true,
    minify: true,
    format: 'iife',
    target: ['chrome111', 'firefox121', 'safari16.4'],
    charset: 'utf8',
    legalComments: 'none',
    plugins: [libraryFittings],
    metafile: true,
    write: false,
  });
  const libraries = Object.values(metafile.outputs)
    .flatMap(({ inputs }) => Object.entries(inputs))
    .filter(([, { bytesInOutput }]) => bytesInOutput > 0)
    .flatMap(([path]) => /node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(path)?.[1] ?? []);
  return { text: outputFiles[0]?.text.trim() ?? '', libraries };
}
