import MessageFormat from '@messageformat/core';
import compileModule from '@messageformat/core/lib/compile-module.js';
import { valuesOf } from './catalogue';
import type { Catalogue, Part } from './catalogue';

const SOURCE = '../../src/text';

function declarationOf(english: Part): string {
  const members = Object.entries(english).map(([key, message]) => {
    const values = Object.entries(valuesOf(message)).map(([name, type]) => `${name}: ${type}`);
    const parameter = values.length ? `values: { ${values.join('; ')} }` : '';
    return `  /** ${message.replaceAll('*/', '')} */\n  readonly ${key}: (${parameter}) => string;\n`;
  });
  return `declare const messages: {\n${members.join('')}};\nexport default messages;\n`;
}

function compiled(part: string, catalogues: Record<string, Catalogue>): string {
  const byLanguage = Object.fromEntries(
    Object.entries(catalogues).map(([language, catalogue]) => [language, catalogue[part] ?? {}]),
  );
  const members = Object.entries(byLanguage).map(
    ([language, messages]) => `"${language}": (${messageFunction(language, messages)})(runtime)`,
  );
  return `import * as runtime from '${SOURCE}/message-runtime';\nexport default {\n${members.join(',\n')}\n};\n`;
}

/** The source of a function that takes `message-runtime.ts` and gives one language's messages. */
export function messageFunction(language: string, messages: Part | Catalogue): string {
  const format = new MessageFormat(language);
  const [rules] = format.resolvedOptions().plurals;
  const body = compileModule(format, messages)
    .replace(/^import .*\n/gm, '')
    .replace('export default', 'return');
  return `({ number, plural, select }) => {\nconst ${rules?.id} = ${rules?.getPlural};\n${body}\n}`;
}

/** For each part of the catalogue: its messages as functions, and their types from the English ones. */
export function messageModules(catalogues: Record<string, Catalogue>): Record<string, string> {
  return Object.fromEntries(
    Object.entries(catalogues.en ?? {}).flatMap(([part, english]) => [
      [`${part}.compiled.js`, compiled(part, catalogues)],
      [`${part}.d.ts`, declarationOf(english)],
      [
        `${part}.js`,
        `import { inCurrentLanguage } from '${SOURCE}/language';\n` +
          `import byLanguage from './${part}.compiled.js';\n` +
          'export default /* @__PURE__ */ inCurrentLanguage(byLanguage);\n',
      ],
    ]),
  );
}

/** The names that go into plans, each in every language. */
export function namesModule(catalogues: Record<string, Catalogue>): string {
  const said = (key: string): string[][] =>
    Object.entries(catalogues).flatMap(([language, { names }]) =>
      names?.[key] ? [[language, new MessageFormat(language).compile(names[key])()]] : [],
    );
  return Object.keys(catalogues.en?.names ?? {})
    .map((key) => `export const ${key} = ${JSON.stringify(Object.fromEntries(said(key)))};\n`)
    .join('');
}
