import { existsSync, readFileSync } from 'node:fs';
import { dirname, relative, resolve } from 'node:path';
import ts from 'typescript';

/** @type {Map<string, string[]>} */
const importsByFile = new Map();

/** @type {(from: string, name: string) => string} */
const fileOf = (from, name) => resolve(dirname(from), `${name}.ts`);

/** @type {(file: string) => string[]} */
function importsOf(file) {
  if (!importsByFile.has(file)) {
    const text = existsSync(file) ? readFileSync(file, 'utf8') : '';
    const names = ts.preProcessFile(text).importedFiles.map(({ fileName }) => fileName);
    const own = names.filter((name) => name.startsWith('.')).map((name) => fileOf(file, name));
    importsByFile.set(file, own);
  }
  return importsByFile.get(file);
}

/** @type {(from: string, to: string, seen?: Set<string>) => string[] | undefined} */
function wayBetween(from, to, seen = new Set()) {
  if (from === to) return [to];
  if (seen.has(from)) return undefined;
  seen.add(from);
  for (const next of importsOf(from)) {
    const way = wayBetween(next, to, seen);
    if (way) return [from, ...way];
  }
  return undefined;
}

/** An ESLint rule. The published `no-cycle` rules pass over imports of types; this one does not. */
export const noImportCircles = {
  create: (context) => ({
    'ImportDeclaration, ExportNamedDeclaration[source], ExportAllDeclaration'(node) {
      const { filename, cwd } = context;
      const name = node.source.value;
      const way = name.startsWith('.') && wayBetween(fileOf(filename, name), filename);
      if (!way) return;
      const files = way.map((file) => relative(cwd, file)).join(' -> ');
      context.report({ node, message: `This import leads in a circle: ${files}` });
    },
  }),
};
