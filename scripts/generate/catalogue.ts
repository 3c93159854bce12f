import { parse } from '@messageformat/parser';
import type { Token } from '@messageformat/parser';
import { readFileSync, readdirSync } from 'node:fs';
import { basename } from 'node:path';

const FOLDER = 'src/text/catalogue';

/** ICU messages by key. */
export type Part = Record<string, string>;
/** One language's parts by name. */
export type Catalogue = Record<string, Part>;

function readCatalogue(language: string): Catalogue {
  return Object.fromEntries(
    readdirSync(`${FOLDER}/${language}`).map((file) => [
      basename(file, '.json'),
      JSON.parse(readFileSync(`${FOLDER}/${language}/${file}`, 'utf8')),
    ]),
  );
}

export function readCatalogues(): Record<string, Catalogue> {
  return Object.fromEntries(readdirSync(FOLDER).map((name) => [name, readCatalogue(name)]));
}

function valuesIn(tokens: Token[]): [name: string, type: string][] {
  return tokens.flatMap((token): [string, string][] => {
    if (!('arg' in token)) return [];
    if (token.type === 'argument') return [[token.arg, 'string']];
    if (token.type === 'function') return [[token.arg, 'number']];
    const inside = token.cases.flatMap((each) => valuesIn(each.tokens));
    return [[token.arg, token.type === 'select' ? 'string' : 'number'], ...inside];
  });
}

/** The type of each value that a message names. A bare `{value}` is text, so no number escapes formatting. */
export function valuesOf(message: string): Record<string, string> {
  return Object.fromEntries(valuesIn(parse(message)));
}
