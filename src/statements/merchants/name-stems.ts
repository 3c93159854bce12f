import { group as groupBy } from 'd3-array';
import type { Money } from '../../domain/plan/plan';
import { countWhere, distinct } from '../counting';
import { remembering } from '../remembering';
import { fold } from '../fold';
import { NAME_ENDING, STATE, TOWN_OPENING, TRADE, WRAPPER, WRAPPER_FILLER } from './words';

export interface Spelling {
  words: string[];
  amounts: Set<Money>;
  /** A store number follows it somewhere, so its last word is no town. */
  endsAtNumber: boolean;
}

const LONGEST_KEY = 60;
/** Words that open more names than this are likelier the bank's than one merchant's. */
const MOST_BRANCHES = 5;

/** The same for "Café Möwe", "CAFE MOEWE" and "CAFEMOWE". */
export function keyOf(words: string[]): string {
  return fold(words.join(''))
    .replace(/[^\p{L}\p{M}\d]|(?<=[aou])e/gu, '')
    .slice(0, LONGEST_KEY);
}

const is = (pattern: RegExp, word = ''): boolean => pattern.test(fold(word).replaceAll('.', ''));

function withoutTown(words: string[]): string[] {
  return words.slice(0, words.length > 2 && is(TOWN_OPENING, words.at(-2)) ? -2 : -1);
}

/** Drops what is surely no part of a name: "LTD", "ON" before a date, "PORTLAND OR". */
export function trimName(words: string[]): string[] {
  const [last, shorter] = [words.at(-1), words.slice(0, -1)];
  if (!shorter.length) return words;
  // "CO" is more often a company than Colorado.
  const isState = is(STATE, last) && words.length > (is(/^co$/, last) ? 3 : 2);
  if (isState && !is(TRADE, shorter.at(-1)) && !is(/^&$/, shorter.at(-1))) {
    return trimName(withoutTown(shorter));
  }
  const isEnding = [NAME_ENDING, WRAPPER, WRAPPER_FILLER].some((pattern) => is(pattern, last));
  return isEnding && !is(/^(the|.)$/, `${shorter}`) ? trimName(shorter) : words;
}

/** One price in common can be chance; half of a price list is not. */
function sharePrices({ amounts }: Spelling, other: Spelling): boolean {
  const shared = countWhere([...amounts], (amount) => other.amounts.has(amount));
  return shared * 2 >= Math.min(amounts.size, other.amounts.size);
}

/**
 * Returns a function that cuts the town or branch off a name, where the other names give evidence
 * of one. Without evidence two names stay apart: a wrong merge misleads more than a missed one.
 */
export function stemFinder(
  spellings: Spelling[],
  afterNames: string[][],
): (spelling: Spelling) => string[] {
  const lastOf = (words: string[]): string => keyOf(words.slice(-1));
  const whole = groupBy(spellings, ({ words }) => keyOf(words));
  const nameEnds = new Set(spellings.flatMap((s) => (s.endsAtNumber ? lastOf(s.words) : [])));

  // A town follows a store number somewhere, or ends the names of several merchants.
  const towns = new Set(afterNames.flatMap((words) => [keyOf(words), keyOf(words.slice(0, -1))]));
  const long = spellings.filter(({ words }) => words.length > 2);
  for (const [last, group] of groupBy(long, ({ words }) => lastOf(words))) {
    const merchants = distinct(group.map(({ words }) => keyOf(words.slice(0, 1))));
    if (merchants.length > 2 && !nameEnds.has(last)) towns.add(last);
  }

  const cuts = remembering(({ words }: Spelling) =>
    words.slice(1).flatMap((_, index) => {
      const [stem, tail] = [words.slice(0, index + 1), words.slice(index + 1)];
      const isName =
        !is(TOWN_OPENING, stem.at(-1)) && !is(/^(the|of|and|&|de|la|le|to)$/, stem.at(-1));
      if (!isName || is(TRADE, `${stem}`) || tail.some((word) => is(TRADE, word))) return [];
      const isTown =
        towns.has(keyOf(tail)) ||
        (withoutTown(words).length === stem.length && towns.has(lastOf(tail)));
      const isPhrase = stem.length > (is(/^the$/, stem[0]) || is(TOWN_OPENING, stem[0]) ? 2 : 1);
      return { stem, key: keyOf(stem), isTown, isPhrase };
    }),
  );
  const branches = groupBy(
    spellings.flatMap((spelling) => cuts(spelling).map((cut) => ({ ...cut, spelling }))),
    ({ key }) => key,
  );

  return (spelling) => {
    const { words } = spelling;
    const cut = cuts(spelling).find(({ stem, key, isTown, isPhrase }) => {
      const others = (branches.get(key) ?? [])
        .slice(0, 20)
        .filter((other) => keyOf(other.spelling.words) !== keyOf(words));
      if (!isPhrase) return isTown && (whole.has(key) || others.some((other) => other.isTown));
      const kin = [...(whole.get(key) ?? []), ...others.map((other) => other.spelling)];
      return (
        isTown ||
        kin.some(
          (other) =>
            is(TRADE, stem.at(-1)) ||
            (others.length < MOST_BRANCHES && sharePrices(spelling, other)),
        )
      );
    });
    return cut?.stem ?? words;
  };
}
