import { readdirSync } from 'node:fs';
import { basename } from 'node:path';
import { isRecord } from '../../src/domain/same';

const FOLDER = '../../src/read/word-tables/';

const withoutAccents = (text: string): string => text.normalize('NFD').replace(/\p{M}/gu, '');

/** Accents are optional, and an umlaut can be typed as "ue". A line may break after a bar or a comma. */
function asTyped(text: string): string {
  const tidy = text.replace(/\|\s*\n\s*/g, '|').replace(/\s*\n\s*/g, ' ');
  if (!tidy.includes(', ')) {
    return withoutAccents(tidy.replace(/[äöü]/g, '(?:$&e?)').replace(/ß/g, '(?:ß|ss)'));
  }
  const spelt = (entry: string): string[] => [
    entry,
    entry.replace(/ß/g, 'ss'),
    entry.replace(/[äöü]/g, '$&e').replace(/ß/g, 'ss'),
  ];
  return withoutAccents([...new Set(tidy.split(', ').flatMap(spelt))].join(', '));
}

function prepared(value: unknown): unknown {
  if (typeof value === 'string') return asTyped(value);
  if (Array.isArray(value)) return value.map(prepared);
  if (!isRecord(value)) return value;
  // Plurals are tried on a name as it was typed.
  return Object.fromEntries(
    Object.entries(value).map(([key, each]) => [
      asTyped(key),
      key === 'plurals' ? each : prepared(each),
    ]),
  );
}

function moduleOf(tables: Record<string, unknown>, type: string, from: string): string {
  return `import type { ${type} } from '../../src/${from}';
const tables: Record<string, ${type}> = ${JSON.stringify(prepared(tables))};
export default tables;
`;
}

/** The halves of the word tables, apart, since the first screen needs only the one about names. */
export async function wordModules(): Promise<Record<string, string>> {
  const folder = new URL(FOLDER, import.meta.url);
  const languages = new Set(['en', ...readdirSync(folder).map((file) => basename(file, '.ts'))]);
  const [names, lines]: [Record<string, unknown>, Record<string, unknown>] = [{}, {}];
  for (const language of languages) {
    const table = await import(new URL(`${language}.ts`, folder).href);
    [names[language], lines[language]] = [table.names, table.line];
  }
  return {
    'names.ts': moduleOf(names, 'NameWords', 'domain/plan/name-words'),
    'lines.ts': moduleOf(lines, 'LineWords', 'read/habit-line/line-words'),
  };
}
