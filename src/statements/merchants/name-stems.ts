import type { Money } from '../../domain/plan/plan';
import { countWhere } from '../common/counting';
import type { Payment } from './payment';
import { areAlike } from './trades/trade';
import { keyOf } from './word';
import type { Word } from './word';
import { ENDINGS, FILLERS, LINKS, STATES, TOWN_OPENINGS, TOWNS, WRAPPERS } from './words';

/** One way in which a merchant's name is written, with the payments that it was written on. */
export interface Spelling {
  key: string;
  words: Word[];
  payments: Payment[];
  /** A store number follows it somewhere, so its last word is no town. */
  endsAtNumber: boolean;
}

/** Words that open more names than this are likelier the bank's than one merchant's. */
const MOST_BRANCHES = 5;
/** So many names with the same opening are enough to judge by. */
const MOST_COMPARED = 20;

const isIn = (list: Set<string>, word?: Word): boolean => !!word && list.has(word.plain);

function withoutTown(words: Word[]): Word[] {
  return words.slice(0, words.length > 2 && isIn(TOWN_OPENINGS, words.at(-2)) ? -2 : -1);
}

/** Drops what is surely no part of a name: "LTD", "ON" before a date, "PORTLAND OR". */
export function trimName(words: Word[]): Word[] {
  const [last, before] = [words.at(-1), words.at(-2)];
  if (!last || !before) return words;
  // "CO" is more often a company than Colorado.
  const isState = isIn(STATES, last) && words.length > (last.plain === 'co' ? 3 : 2);
  if (isState && !before.clue && before.text !== '&') {
    return trimName(withoutTown(words.slice(0, -1)));
  }
  const isEnding = isIn(ENDINGS, last) || isIn(WRAPPERS, last) || isIn(FILLERS, last);
  const leavesTooLittle = words.length === 2 && /^(the|.)$/.test(before.plain);
  return isEnding && !leavesTooLittle ? trimName(words.slice(0, -1)) : words;
}

/** One price in common can be chance; most of a price list is not. */
function sharePrices(one: Spelling, other: Spelling, least: number): boolean {
  const [ours, theirs] = [one, other].map(
    ({ payments }) => new Set(payments.slice(0, 200).map(({ amount }) => amount)),
  ) as [Set<Money>, Set<Money>];
  const shared = countWhere([...ours], (amount) => theirs.has(amount));
  return shared >= least * Math.min(ours.size, theirs.size);
}

/** A town follows a store number somewhere, or ends the names of several merchants. */
function townsIn(spellings: Spelling[], afterNames: Iterable<Word[]>): Set<string> {
  const towns = new Set<string>();
  for (const words of afterNames) towns.add(keyOf(words)).add(keyOf(words.slice(0, -1)));
  const nameEnds = new Set<string>();
  const merchantsBefore = new Map<string, string[]>();
  for (const { words, endsAtNumber } of spellings) {
    const [first, last] = [words[0]?.key ?? '', words.at(-1)?.key ?? ''];
    if (endsAtNumber) nameEnds.add(last);
    if (words.length < 3) continue;
    const firsts = merchantsBefore.get(last);
    if (!firsts) merchantsBefore.set(last, [first]);
    else if (firsts.length < 3 && !firsts.includes(first)) firsts.push(first);
  }
  for (const [last, firsts] of merchantsBefore) {
    if (firsts.length > 2 && !nameEnds.has(last)) towns.add(last);
  }
  return towns;
}

/** The numbers of words at which a name may end, leaving a tail that could be a town or a branch. */
function cutsOf(words: Word[]): number[] {
  const cuts: number[] = [];
  for (let length = words.length - 1; length > 0; length--) {
    const [last, next] = [words[length - 1], words[length]];
    // A trade word tells two merchants apart, unless the name has already said as much.
    if (
      next?.clue &&
      !(last?.clue && areAlike(last.clue.trade, next.clue.trade ?? last.clue.trade))
    )
      break;
    const isName = !isIn(TOWN_OPENINGS, last) && !isIn(LINKS, last);
    if (isName && words.some((word, at) => at < length && !word.clue && !isIn(LINKS, word)))
      cuts.unshift(length);
  }
  return cuts;
}

/** Order references are new every time, all of one length, and have too few vowels to be words. */
function areReferences(branches: Spelling[], length: number): boolean {
  const size = branches[0]?.words[length]?.text.length ?? 0;
  const isOneCode = ({ words, payments }: Spelling): boolean =>
    payments.length < 2 && words.length === length + 1 && words[length]?.text.length === size;
  if (branches.length < 4 || size < 5 || !branches.every(isOneCode)) return false;
  const letters = branches.map(({ words }) => words[length]?.plain).join('');
  return letters.replace(/[^aeiou]/g, '').length < letters.length * 0.3;
}

/**
 * Returns a function that cuts the town or branch off a name, where the other names give evidence
 * of one. Without evidence two names stay apart: a wrong merge misleads more than a missed one.
 */
export function stemFinder(
  spellings: Spelling[],
  afterNames: Iterable<Word[]>,
): (spelling: Spelling) => Word[] {
  const whole = new Map<string, Spelling>();
  const branches = new Map<string, Spelling[]>();
  for (const spelling of spellings) {
    whole.set(spelling.key, spelling);
    for (const length of cutsOf(spelling.words)) {
      const key = keyOf(spelling.words.slice(0, length));
      const known = branches.get(key);
      if (!known) branches.set(key, [spelling]);
      else if (known.length < MOST_COMPARED) known.push(spelling);
    }
  }
  const towns = townsIn(spellings, afterNames);
  const endsInTown = (words: Word[], length: number): boolean =>
    towns.has(keyOf(words.slice(length))) ||
    (withoutTown(words).length === length && towns.has(words.at(-1)?.key ?? ''));
  const hasTown = ({ words }: Spelling, length: number): boolean =>
    endsInTown(words, length) || isIn(TOWNS, words[length]);

  function endsAfter(spelling: Spelling, length: number): boolean {
    const { words } = spelling;
    const stem = words.slice(0, length);
    const key = keyOf(stem);
    const isPhrase = length > (words[0]?.plain === 'the' || isIn(TOWN_OPENINGS, words[0]) ? 2 : 1);
    if (isPhrase && (key.length > 11 ? hasTown(spelling, length) : endsInTown(words, length)))
      return true;

    const [bare, all] = [whole.get(key), branches.get(key) ?? []];
    if (!bare && all.length < 2) return false;
    const isCompany = /^(and)?co(mpany)?$/.test(keyOf(words.slice(length)));
    if ((bare && isCompany) || areReferences(all, length)) return true;
    const others = all.filter((other) => other !== spelling);
    const isChain = !!bare || others.some((other) => hasTown(other, length));
    if (isChain && hasTown(spelling, length)) return true;
    // One word is too common an opening, unless its other branches are plainly branches.
    if (!isPhrase) {
      const signs =
        countWhere(others, (other) => hasTown(other, length)) + (bare?.endsAtNumber ? 1 : 0);
      return (
        key.length > 4 &&
        signs > 0 &&
        signs + others.length > 1 &&
        others.length < MOST_COMPARED / 2
      );
    }
    if (stem.at(-1)?.clue) return true;
    const least = stem.some(({ clue }) => clue) || bare ? 0.5 : 0.8;
    const kin = bare ? [bare, ...others] : others;
    return (
      others.length < MOST_BRANCHES && kin.some((other) => sharePrices(spelling, other, least))
    );
  }

  return (spelling) => {
    const length = cutsOf(spelling.words).find((cut) => endsAfter(spelling, cut));
    return length ? spelling.words.slice(0, length) : spelling.words;
  };
}
