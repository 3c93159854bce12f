// Part of `npm run setup`. The table is made again only when something that it is made from changes.
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { gzipSync } from 'node:zlib';

const TABLE = 'generated/name-suggestion-index/brands.json';
const MOST_GZIPPED_BYTES = 60_000;
const SOURCES = [
  'node_modules/name-suggestion-index/package.json',
  ...['brand-table', 'listed-brands', 'own-brands'].map((name) => `scripts/brands/${name}.ts`),
  ...[
    'word',
    'brands/brand-entry',
    'trades/trade',
    'trades/trade-of-word',
    'trades/trade-words',
  ].map((name) => `src/statements/merchants/${name}.ts`),
];

const madeFrom = createHash('sha256')
  .update(Buffer.concat(SOURCES.map((path) => readFileSync(path))))
  .digest('hex')
  .slice(0, 16);

if (!existsSync(TABLE) || !readFileSync(TABLE, 'utf8').endsWith(`"${madeFrom}"}`)) {
  const { brandTable } = await import('./brand-table');
  const text = JSON.stringify({ brands: brandTable(), madeFrom });
  const { length } = gzipSync(text);
  if (length > MOST_GZIPPED_BYTES) {
    throw new Error(`The brand table is ${length} bytes gzipped, over its ${MOST_GZIPPED_BYTES}.`);
  }
  mkdirSync(dirname(TABLE), { recursive: true });
  writeFileSync(TABLE, text);
}
