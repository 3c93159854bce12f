import { parse } from '@messageformat/parser';
import { mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parse as parseHtml } from 'node-html-parser';
import { readCatalogues } from '../../../scripts/generate/catalogue';
import { addLanguages } from '../../../scripts/page-languages';

export const PSEUDO = 'en-XA';

const LETTERS = 'åƀçðéƒĝĥîĵķļɱñöþǫŕšţûṽŵẋýž';

/** Has no plain letter left, and is about a third longer. */
const stretched = (text) =>
  text.replace(/[a-z]+/gi, (word) =>
    [...(word + word.slice(0, Math.round(word.length / 3))).toLowerCase()]
      .map((letter) => LETTERS[letter.charCodeAt(0) - 97])
      .join(''),
  );

function written(token) {
  if (token.type === 'content')
    return token.value.replace(/<[^>]*>|[^<]+/g, (part) =>
      part[0] === '<' ? part : stretched(part),
    );
  if (token.type === 'octothorpe') return '#';
  if (token.type === 'argument') return `{${token.arg}}`;
  if (token.type === 'function') return `{${token.arg}, ${token.key}}`;
  const cases = token.cases.map(({ key, tokens }) => `${key} {${tokens.map(written).join('')}}`);
  const offset = token.pluralOffset ? `offset:${token.pluralOffset} ` : '';
  return `{${token.arg}, ${token.type}, ${offset}${cases.join(' ')}}`;
}

const mapValues = (object, change) =>
  Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(value)]));

/** Writes a copy of the built page that also speaks the pseudo-language, and gives its path. */
export function pseudoPage() {
  const catalogue = mapValues(readCatalogues().en, (part) =>
    mapValues(part, (message) => parse(message).map(written).join('')),
  );
  const page = parseHtml(readFileSync('dist/index.html', 'utf8'));
  addLanguages(page, { [PSEUDO]: catalogue });
  const path = join(mkdtempSync(join(tmpdir(), 'pseudo-')), 'index.html');
  writeFileSync(path, page.toString());
  return path;
}
