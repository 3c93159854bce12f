import { group, median, pairs, sum } from 'd3-array';
import { textOf } from '../common/cell-text';
import { countWhere, distinct } from '../common/counting';
import type { Entry } from '../common/reading';
import { directionInWords, nameWords } from '../fields/bank-words';
import { isShopName } from '../fields/shop-names';

/** Those on the other end of some rows, with what their name and their visits show. */
export interface Party {
  name: string;
  rows: Entry[];
  total: number;
  /** What its rows' words say: -1 for money out, 1 for pay, a repayment or a refund, or 0. */
  says: number;
  /** It is a chain, or its name has a trade's word. */
  isShop: boolean;
  /** It comes again soon at another price, as a shop does in any language. */
  isRegular: boolean;
}

/** Pay varies too, but seldom comes twice within this many days. */
const SOON = 20;

export const wordsSay = ({ source }: Entry): number => directionInWords(textOf(source));

export function nameOf({ payee, memo, source, isContinued }: Entry): string {
  // A record on two lines may have the name on either.
  const words = nameWords(isContinued ? `${payee} ${memo}` : payee);
  return (words.length ? words : nameWords(memo || textOf(source))).join(' ');
}

export const sizeOf = ({ value }: Entry): number => Math.abs(value);

export const usualSize = (rows: Entry[]): number => median(rows, sizeOf) ?? 0;

function partyOf(name: string, rows: Entry[]): Party {
  const says = wordsSay(rows[0] as Entry);
  const comesSoon = pairs(rows).some(([a, b]) => !(Math.abs(a.day - b.day) > SOON));
  return {
    name,
    rows,
    total: sum(rows, sizeOf),
    says,
    isShop: says <= 0 && isShopName(name),
    isRegular: !!name && says <= 0 && comesSoon && distinct(rows.map(sizeOf)).length > 1,
  };
}

export function partiesOf(entries: Entry[]): Party[] {
  // "Refund" is no part of a name, but a shop's refunds are another party than its sales.
  const groups = group(entries, nameOf, (entry) => wordsSay(entry) > 0);
  return [...groups].flatMap(([name, kinds]) =>
    [...kinds.values()].map((rows) => partyOf(name, rows)),
  );
}

/** A name as it stands, and without first or last words that may say "purchase" or "refund". */
function formsOf(name: string): string[] {
  const words = name.split(' ');
  const shorter = [words.slice(1), words.slice(2), words.slice(0, -1)].map((rest) =>
    rest.join(' '),
  );
  return [name, ...shorter].filter(Boolean);
}

/** Leaves out those who take more on the other side: what a shop gives back is less than it took. */
export function withoutRefunds(side: Party[], other: Party[]): Party[] {
  const taken = new Map<string, number>();
  for (const { name, total } of other) {
    for (const form of formsOf(name)) taken.set(form, Math.max(taken.get(form) ?? 0, total));
  }
  const isName = new Set([...side, ...other].map(({ name }) => name));
  // One shared word, such as "café", does not make two names one.
  const isTelling = (form: string): boolean => form.includes(' ') || isName.has(form);
  return side.filter(
    ({ name, total, says }) =>
      says > 0 || !formsOf(name).some((form) => isTelling(form) && (taken.get(form) ?? 0) > total),
  );
}

export const rowsOf = (parties: Party[]): Entry[] => parties.flatMap(({ rows }) => rows);

/** The share of the rows whose party passes a test. */
export function shareOfRows(parties: Party[], test: (party: Party) => boolean): number {
  return rowsOf(parties.filter(test)).length / (rowsOf(parties).length || 1);
}

export const shopsIn = (parties: Party[]): number => countWhere(parties, ({ isShop }) => isShop);

export const regularsIn = (parties: Party[]): number =>
  countWhere(parties, ({ isRegular }) => isRegular);
