import { greatest } from 'd3-array';
import type { Readers } from '../merchants/descriptions';
import type { Payee } from '../merchants/find-payees';
import { keyOf, keyOfText } from '../merchants/word';
import type { PayeeRow } from './payee-rows';
import { totalOf } from './price';

/** The rows that a remembered key stands for. The first is the one that takes over its habit. */
export type Claims = Map<string, PayeeRow[]>;

/** A key this long is unlikely to open another merchant's name by chance. */
const TELLING_LENGTH = 10;
const SAMPLED_PAYMENTS = 30;

/** Whether a key is some words in a row of a description that take in the merchant's own name. */
function spellsName(key: string, description: string, name: string): boolean {
  if (!key.includes(name)) return false;
  const words = description
    .replace(/\bwww\.|\.(com|net|org|co\.uk|de|nl|fr)\b\S*/gi, ' ')
    .split(/[\s,;|/\\*#]+/);
  return words.some((_, from) =>
    words.some((_, to) => to >= from && keyOfText(words.slice(from, to + 1).join('')) === key),
  );
}

function descriptionsOf({ spellings }: Payee): string[] {
  const sample = spellings.flatMap(({ payments }) => payments.slice(0, SAMPLED_PAYMENTS));
  return [
    ...new Set(sample.slice(0, SAMPLED_PAYMENTS * 5).map(({ transaction }) => transaction.payee)),
  ];
}

function isSurely(
  key: string,
  payee: Payee,
  descriptions: () => string[],
  { brandOf, wordOf }: Readers,
): boolean {
  const { brand, words, spellings } = payee;
  if (key === payee.key || spellings.some((spelling) => spelling.key === key)) return true;
  const name = keyOf(words);
  // Another branch of the same chain: "greggsleeds", but not "krogerfuel".
  if (brand && key.startsWith(name)) {
    return brandOf([...words, wordOf(key.slice(name.length))])?.key === brand.key;
  }
  return key.includes(name) && descriptions().some((text) => spellsName(key, text, name));
}

/** The key is a name cut short, or an opening that was once taken for a whole name. */
function isPerhaps(key: string, payee: Payee, descriptions: () => string[]): boolean {
  const [name, first] = [
    keyOf(payee.words),
    payee.spellings[0]?.payments[0]?.transaction.payee ?? '',
  ];
  if (payee.brand)
    return !!name && key !== name && key.length > TELLING_LENGTH && key.startsWith(payee.key);
  if (name.startsWith(key) || (name.length > TELLING_LENGTH && key.startsWith(name))) return true;
  return key.length > 4 && keyOfText(first).startsWith(key) && descriptions().length > 0;
}

/**
 * Finds the rows that a plan's keys stand for. A key depends on the other names in the file that it
 * was made from, and on the release that made it, so it need not be a row's key today.
 */
export function claimRows(keys: string[], rows: PayeeRow[], readers: Readers): Claims {
  const claims: Claims = new Map();
  const byKey = new Map<string, PayeeRow>();
  for (const row of keys.length ? rows : []) {
    for (const { key } of [row, ...row.shares]) byKey.set(key, row);
  }
  const free = keys.length ? rows.filter(({ key }) => !keys.includes(key)) : [];
  for (const key of keys) {
    const exact = byKey.get(key);
    if (exact) claims.set(key, [exact]);
    if (exact || /[=@]/.test(key) || !key) continue;
    const test = (
      among: PayeeRow[],
      fits: (payee: Payee, descriptions: () => string[]) => boolean,
    ): PayeeRow[] =>
      among.filter(({ shares }) =>
        shares.some(({ payee }) => fits(payee, () => descriptionsOf(payee))),
      );
    let found = test(rows, (payee, descriptions) => isSurely(key, payee, descriptions, readers));
    // A subscription with a habit of its own is no longer a part of its payee's.
    found = found.filter((row) => !row.key.includes('@') || free.includes(row));
    if (!found.length) {
      found = test(free, (payee, descriptions) => isPerhaps(key, payee, descriptions));
      if (found.length < 2 && key.length < TELLING_LENGTH) continue;
    }
    const main = greatest(found, ({ history }) => totalOf(history));
    if (main) claims.set(key, [main, ...found.filter((row) => row !== main)]);
  }
  return claims;
}
