import { build, transform } from 'esbuild';
import type { BuildOptions, Metafile, Plugin } from 'esbuild';
import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { basename } from 'node:path';

/** In strict mode Knockout finds the global object with `eval`, which the page's policy forbids. */
const knockoutWithoutEval: Plugin = {
  name: 'knockout-without-eval',
  setup(bundler) {
    bundler.onLoad({ filter: /knockout-latest\.js$/ }, async ({ path }) => ({
      contents: (await readFile(path, 'utf8')).replace('(0,eval)("this")', 'globalThis'),
    }));
  },
};

/** Otherwise each module that imports Knockout wraps all of it anew, which slows the start. */
const knockoutWrappedOnce: Plugin = {
  name: 'knockout-wrapped-once',
  setup(bundler) {
    bundler.onResolve({ filter: /^knockout$/, namespace: 'file' }, ({ path }) => ({
      path,
      namespace: 'once',
    }));
    bundler.onLoad({ filter: /^/, namespace: 'once' }, () => ({
      contents: "export default require('knockout');",
      resolveDir: '.',
    }));
  },
};

/** The page holds each language apart from the code: see `page-languages.ts`. */
const spokenMessages: Plugin = {
  name: 'spoken-messages',
  setup(bundler) {
    bundler.onResolve({ filter: /^#messages\// }, ({ path }) => ({ path, namespace: 'spoken' }));
    bundler.onLoad({ filter: /^/, namespace: 'spoken' }, ({ path }) => ({
      contents: `import { pagePart } from './src/start/page-messages';
        export default /* @__PURE__ */ pagePart("${path.slice(1)}");`,
      resolveDir: '.',
    }));
  },
};

const FOR_BROWSERS = {
  bundle: true,
  minify: true,
  target: ['chrome111', 'firefox121', 'safari16.4'],
  charset: 'utf8',
  loader: { '.woff2': 'binary' },
  legalComments: 'none',
  plugins: [knockoutWithoutEval, knockoutWrappedOnce, spokenMessages],
  metafile: true,
  write: false,
} satisfies BuildOptions;

/** Inline scripts cannot import each other, so each chunk is a CommonJS module in this registry. */
const REGISTRY =
  'var pageChunks={},loadChunk=n=>{var c=pageChunks[n];return c.exports||c(c,c.exports={},loadChunk),c.exports};';

export interface Bundle {
  text: string;
  /** The packages whose code or data is in the text. */
  libraries: string[];
}

function librariesIn(outputs: Metafile['outputs'][string][]): string[] {
  return outputs
    .flatMap(({ inputs }) => Object.entries(inputs))
    .filter(([, { bytesInOutput }]) => bytesInOutput > 0)
    .flatMap(([path]) => /(?:node_modules|generated)\/((?:@[^/]+\/)?[^/]+)/.exec(path)?.[1] ?? [])
    .filter((name) => existsSync(`node_modules/${name}`));
}

/** One minified script or style sheet for the browser. */
export async function bundle(entry: string): Promise<Bundle> {
  const { outputFiles, metafile } = await build({
    ...FOR_BROWSERS,
    entryPoints: [entry],
    format: 'iife',
  });
  return {
    text: outputFiles[0]?.text.trim() ?? '',
    libraries: librariesIn(Object.values(metafile.outputs)),
  };
}

/** Scripts that run one after another. Each holds only the code that the earlier ones lack. */
export async function bundleInStages(entries: string[]): Promise<Bundle[]> {
  const { outputFiles, metafile } = await build({
    ...FOR_BROWSERS,
    entryPoints: entries,
    entryNames: '[name]',
    format: 'esm',
    splitting: true,
    outdir: '.',
  });
  const { outputs } = metafile;
  const placed = new Set<string>();
  const newChunks = (name: string): string[] => {
    if (placed.has(name)) return [];
    placed.add(name);
    return [...(outputs[name]?.imports ?? []).flatMap(({ path }) => newChunks(path)), name];
  };
  const registered = async (name: string): Promise<string> => {
    const source = outputFiles.find(({ path }) => basename(path) === name)?.text ?? '';
    const { code } = await transform(source, {
      format: 'cjs',
      charset: 'utf8',
      supported: { 'dynamic-import': false },
    });
    return `pageChunks["./${name}"]=(function(module,exports,require){"use strict";${code}});`;
  };

  const stages: Bundle[] = [];
  for (const entry of entries) {
    const name = `${basename(entry, '.ts')}.js`;
    const names = newChunks(name);
    const chunks = await Promise.all(names.map(registered));
    stages.push({
      text: `${stages.length ? '' : REGISTRY}${chunks.join('')}loadChunk("./${name}");`,
      libraries: librariesIn(names.flatMap((chunk) => outputs[chunk] ?? [])),
    });
  }
  return stages;
}
