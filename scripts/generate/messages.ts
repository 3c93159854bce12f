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
  return compileModule(new MessageFormat(Object.keys(catalogues)), byLanguage).replace(
    '"@messageformat/runtime"',
    `"${SOURCE}/message-runtime"`,
  );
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
