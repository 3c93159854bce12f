import { greatest } from 'd3-array';
import { countWhere, distinct } from '../common/counting';
import type { Readers } from '../merchants/descriptions';
import type { Payee } from '../merchants/find-payees';
import { keyOf, keyOfText } from '../merchants/word';
import type { PayeeRow } from './payee-rows';
import { totalOf } from './price';

/** The rows that a remembered key stands for. The first is the one that takes over its habit. */
export type Claims = Map<string, PayeeRow[]>;

/** A row's payee, with what a key is compared against. */
interface Candidate {
  row: PayeeRow;
  payee: Payee;
  /** The key of its name as the statement writes it. */
  name: string;
  /** The keys of some of its whole descriptions. */
  texts: string[];
}

/** A key this long is unlikely to be a part of another merchant's name by chance. */
const TELLING_LENGTH = 9;
const SAMPLE = 20;

function candidatesOf(row: PayeeRow): Candidate[] {
  return distinct(row.shares.map(({ payee }) => payee)).map((payee) => {
    const sample = payee.spellings.slice(0, SAMPLE).flatMap(({ payments }) => {
      const step = Math.ceil(payments.length / SAMPLE);
      return payments
        .filter((_, at) => at % step === 0)
        .map(({ transaction }) => transaction.payee);
    });
    return { row, payee, name: keyOf(payee.words), texts: distinct(sample).map(keyOfText) };
  });
}

/** The ways in which a key can mean a merchant, the surest first. */
function testsFor(
  key: string,
  { brandOf, wordOf }: Readers,
): ((candidate: Candidate) => boolean)[] {
  return [
    ({ payee }) => key === payee.key || payee.spellings.some((spelling) => spelling.key === key),
    // The name, with words of its description that are now left off.
    ({ name, texts, payee }) =>
      (key.includes(name) || payee.spellings.some((spelling) => key.includes(spelling.key))) &&
      texts.some((text) => text.includes(key)),
    // Another branch of the same chain: "greggsleeds", but not "krogerfuel".
    ({ name, payee: { brand, words } }) =>
      !!brand &&
      key.startsWith(name) &&
      brandOf([...words, wordOf(key.slice(name.length))])?.key === brand.key,
  ];
}

/** A key made when the file's accents were read in the wrong code page differs only in those. */
function isMisread(key: string, name: string): boolean {
  if (key.length !== name.length || /^\w*$/.test(key)) return false;
  return (
    countWhere([...key], (letter, at) => letter !== name[at]) * 5 <= key.length &&
    /^[a-z]/.test(key)
  );
}

/** The key may be a name cut short, or other words that were once taken for the name. */
function isPerhaps(key: string, { name, texts, payee }: Candidate): boolean {
  const isCut = name.startsWith(key) || (name.length > TELLING_LENGTH && key.startsWith(name));
  const isWritten = (text: string): boolean =>
    key.length < TELLING_LENGTH ? text.startsWith(key) : text.includes(key);
  // "amazon" opens "Amazon Prime", which is known to be something else.
  if (payee.brand && name.startsWith(key)) return false;
  return (
    (isCut && !payee.brand) || isMisread(key, name) || (key.length > 4 && texts.some(isWritten))
  );
}

/**
 * Finds the rows that a plan's keys stand for. A key depends on the other names in the file that it
 * was made from, and on the release that made it, so it need not be a row's key today.
 */
export function claimRows(keys: string[], rows: PayeeRow[], readers: Readers): Claims {
  const claims: Claims = new Map();
  const saved = new Set(keys);
  for (const row of saved.size ? rows : []) {
    for (const { key } of [row, ...row.shares]) if (saved.has(key)) claims.set(key, [row]);
  }
  // The key of a part names a spelling or a price exactly, or nothing.
  const unclaimed = keys.filter((key) => /^[^=@]+$/.test(key) && !claims.has(key));
  const all = unclaimed.length ? rows.flatMap(candidatesOf) : [];
  const free = all.filter(({ row }) => !saved.has(row.key));
  // A subscription with a habit of its own is no longer a part of its payee's.
  const open = all.filter(({ row }) => !saved.has(row.key) || !row.key.includes('@'));

  for (const key of unclaimed) {
    let found: Candidate[] = [];
    for (const test of testsFor(key, readers)) if (!found.length) found = open.filter(test);
    if (!found.length) {
      found = free.filter((candidate) => isPerhaps(key, candidate));
      if (found.length < 2 && key.length < TELLING_LENGTH) continue;
    }
    const main = greatest(found, ({ row }) => totalOf(row.history));
    if (main) claims.set(key, distinct([main, ...found].map(({ row }) => row)));
  }
  return claims;
}
