import { greatest } from 'd3-array';
import { fitName, MOST } from '../../domain/plan/limits';
import type { Statement } from '../common/transaction';
import type { Brand } from './brands/find-brand';
import { fullNames } from './cut-short';
import { describe } from './descriptions';
import type { Readers } from './descriptions';
import { stemFinder, trimName } from './name-stems';
import type { Spelling } from './name-stems';
import { paymentsOf } from './payment';
import { splitTokens } from './split-description';
import { isFoodOrDrink } from './trades/trade';
import { keyOf, textOf } from './word';
import type { Word } from './word';

/** Someone who was paid, under all the spellings of their name. */
export interface Payee {
  key: string;
  words: Word[];
  brand: Brand | undefined;
  spellings: Spelling[];
}

const WORD_OPENING = /(^|[ -&(-@_])[^ -@_]/g;

/** "JUNIPER COFFEE" becomes "Juniper Coffee"; "eBay" and "KFC" stay as they are. */
export function readable(words: Word[]): string {
  const name = textOf(words);
  const lower = name.toLowerCase();
  const hasOwnCase = name !== lower && name !== name.toUpperCase();
  const cased =
    hasOwnCase || name.length < 4
      ? name
      : lower.replace(WORD_OPENING, (opening) => opening.toUpperCase());
  return cased.length > MOST.nameLength ? fitName(cased) : cased;
}

/** What looks like a town and a state may be the end of a chain's name: "FIVE GUYS DE". */
function nameIn(words: Word[], { brandOf }: Readers): Word[] {
  const name = trimName(words);
  const end = name.length === 1 && words.length > 2 ? (brandOf(words)?.end ?? 0) : 0;
  return end > name.length ? words.slice(0, end) : name;
}

/** The payee that a name is another way of writing, where only the other names can show that. */
function betterKnown({ words, brand }: Payee, payees: Map<string, Payee>): Payee | undefined {
  const [first] = words;
  if (brand || !first || words.length < 2) return undefined;
  const isSpare = ({ plain }: Word, at: number): boolean => plain === (at ? 'and' : 'the');
  if (words.some(isSpare)) return payees.get(keyOf(words.filter((word, at) => !isSpare(word, at))));
  // A small chain that is in the statement under its bare name is also behind "ITSU HOLBORN".
  const chain = payees.get(first.key);
  const isBranch =
    chain?.brand && isFoodOrDrink(chain.brand.trade) && !words.some(({ clue }) => clue);
  return isBranch ? chain : undefined;
}

function spellingsIn(statements: Statement[], readers: Readers): [Spelling[], Word[][]] {
  const spellings = new Map<string, Spelling>();
  const afterNames = new Map<string, Word[]>();
  for (const statement of statements) {
    for (const description of describe(paymentsOf(statement), readers)) {
      const { payments, rest, stop } = description;
      const words = nameIn(description.words, readers);
      const key = keyOf(words);
      const restKey = keyOf(rest);
      const endsAtNumber = /^#?\d+$/.test(stop);
      if (!afterNames.has(restKey)) afterNames.set(restKey, splitTokens(rest).words);
      const known = spellings.get(key);
      if (known) {
        // The commoner way of writing it is the one to show.
        if (payments.length > known.payments.length) known.words = words;
        for (const payment of payments) known.payments.push(payment);
        known.endsAtNumber ||= endsAtNumber;
      } else if (key) spellings.set(key, { key, words, payments, endsAtNumber });
    }
  }
  return [[...spellings.values()], [...afterNames.values()]];
}

/** Groups the payments of all the statements, since one spelling helps to understand another. */
export function findPayees(statements: Statement[], readers: Readers): Payee[] {
  const [spellings, afterNames] = spellingsIn(statements, readers);
  const stemOf = stemFinder(spellings, afterNames);
  const payees = new Map<string, Payee>();
  for (const spelling of spellings) {
    const named = readers.brandOf(spelling.words);
    const words = named ? spelling.words.slice(0, named.end) : trimName(stemOf(spelling));
    // A small chain is known only by its whole name, which shows once the town is off.
    const brand = named ?? (words === spelling.words ? undefined : readers.brandOf(words));
    const key = brand?.key ?? keyOf(words);
    const known = payees.get(key);
    if (!known) payees.set(key, { key, words, brand, spellings: [spelling] });
    else {
      const usual = greatest(known.spellings.slice(0, 20), ({ payments }) => payments.length);
      if (spelling.payments.length > (usual?.payments.length ?? 0)) known.words = words;
      known.brand ??= brand;
      known.spellings.push(spelling);
    }
  }
  const join = (payee: Payee, into: Payee | undefined): void => {
    if (!into || into === payee || payee.brand) return;
    for (const spelling of payee.spellings) into.spellings.push(spelling);
    payees.delete(payee.key);
  };
  for (const [short, full] of fullNames(payees)) join(short, full);
  for (const payee of payees.values()) join(payee, betterKnown(payee, payees));
  return [...payees.values()];
}
