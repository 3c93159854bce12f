import { bisector } from 'd3-array';
import table from '../../../../generated/name-suggestion-index/brands.json';
import { remembering } from '../../common/remembering';
import { isFoodOrDrink, KIND_OF_TRADE } from '../trades/trade';
import type { Trade } from '../trades/trade';
import { exactClue } from '../trades/trade-of-word';
import { keyAfter, keyOfText, tradeOf } from '../word';
import type { Word } from '../word';
import { ENDINGS, TOWNS } from '../words';
import { readEntry, zoneOf } from './brand-entry';

export interface Brand {
  key: string;
  name: string;
  trade: Trade;
  isFamous: boolean;
  /** The index of the first word after the chain's name. */
  end: number;
}

export type BrandFinder = (words: Word[]) => Brand | undefined;

type Entry = ReturnType<typeof readEntry>;

const OPENING_LENGTH = 3;
/** A name with a key this long is seldom an ordinary word or a part of one. */
const DISTINCTIVE = 7;
const SHORTEST_CUT = 9;
/** Many chains of these trades are named after towns, so they count only at the start of a name. */
const SELDOM_WRAPPED = /shop|travel|household|money/;

/** These run a shop's name or a reference on to their own. */
const ONLINE = /delivery|subscription/;

let sharedFinder: ReturnType<typeof entryFinder> | undefined;

/** The table is sorted by key, so only the few lines that a statement needs are ever parsed. */
function entryFinder(): (opening: string) => Entry[] {
  const lines = table.brands.split('\n');
  const entryOf = remembering(readEntry);
  const { left } = bisector((line: string) => entryOf(line).key);
  const between = (from: string, to: string): Entry[] =>
    lines.slice(left(lines, from), left(lines, to)).map(entryOf);
  return remembering((opening: string) => {
    const shorter = opening.slice(0, -1);
    return [...between(shorter, `${shorter} `), ...between(opening, `${opening}\uffff`)];
  });
}

/** Whether words after a chain's name show that this is some other business: "Shell Beach Café". */
function contradicts({ trade, key, spelling, zones }: Entry, said: Trade | undefined): boolean {
  // A delivery firm or a lender names the shop that it paid.
  const paysOthers = trade === 'delivery' || (trade === 'money' && !zones);
  if (!said || said === trade || said === 'subscription' || paysOthers) return false;
  // A car maker's or a shop's finance company collects a loan.
  if (said === 'money') return trade === 'shop' || trade === 'household' || key.length < 6;
  const couldBeLocal = !spelling.includes(' ') && key.length < SHORTEST_CUT;
  if (isFoodOrDrink(said) || said === 'service' || said === 'gym') return couldBeLocal;
  // A station, a hospital or a cinema after a café's name is where the café is.
  if (isFoodOrDrink(trade)) return false;
  return key.length < DISTINCTIVE && KIND_OF_TRADE[said] !== KIND_OF_TRADE[trade];
}

/** A supermarket's filling station, chemist, café or phone company is a merchant of its own. */
function sideline({ name, trade, isFamous }: Entry, words: Word[], end: number): Brand | undefined {
  if (trade !== 'grocery') return undefined;
  const tail = words.slice(end);
  const said = tradeOf(tail) === 'fuel' ? 'fuel' : tradeOf(tail.slice(0, 1));
  if (!said || !/fuel|health|coffee|bill|money/.test(said)) return undefined;
  const word = tail.find(({ clue }) => clue?.trade === said)?.plain ?? said;
  const label = /^(pump|pfs|dac)$/.test(word) ? said : word;
  return {
    key: keyOfText(name + said),
    name: `${name} ${label.charAt(0).toUpperCase()}${label.slice(1)}`,
    trade: said,
    isFamous,
    end: words.length,
  };
}

/** How many words spell an entry, allowing for a lost "s", a name cut short and words run together. */
function wordsMatched(entry: Entry, key: string, ends: number[]): number {
  const { length } = entry.key;
  if (key.startsWith(entry.key)) {
    const whole =
      ends.indexOf(length) + 1 || (key[length] === 's' ? ends.indexOf(length + 1) + 1 : 0);
    if (whole || !entry.isFamous || entry.zones || length < DISTINCTIVE) return whole;
    // "STARBUCKSSTORE" runs on into another word, but "ULTRAMARINOS" is a word of its own.
    const last = ends.findIndex((end) => end > length);
    const rest = key.slice(length, ends[last]);
    const isWord = ENDINGS.has(rest) || TOWNS.has(rest) || /^\d/.test(rest) || !!exactClue(rest);
    return isWord || (ONLINE.test(entry.trade) && rest.length > 3) ? last + 1 : 0;
  }
  if (!entry.isFamous || !entry.key.startsWith(key)) return 0;
  const lacksOnlyS = length >= DISTINCTIVE && entry.key === `${key}s`;
  // A cut after the first word leaves what may be a whole other name.
  const isCut = key.length >= SHORTEST_CUT && key !== keyOfText(entry.spelling.split(' ')[0] ?? '');
  return lacksOnlyS || isCut ? ends.length : 0;
}

/** A town, a bank's own words, initials or the chain's own trade may come before its name. */
function mayFollow(before: Word[], { key, trade, zones }: Entry, isWholeName: boolean): boolean {
  if (SELDOM_WRAPPED.test(trade)) return false;
  if (before.some(({ clue }) => clue))
    return isWholeName && before.every(({ clue }) => clue?.trade === trade);
  const areInitials = before.every(({ text }) => text.length < 3 || /^[^aeiouy]{3}$/i.test(text));
  return key.length >= (areInitials ? 4 : isWholeName || !zones ? DISTINCTIVE : SHORTEST_CUT);
}

/** Returns a function that finds the chain in a name. Chains of other countries need more evidence. */
export function brandFinder(currencies: string[]): BrandFinder {
  const entriesOpening = (sharedFinder ??= entryFinder());
  const homeZones = currencies.map(zoneOf).filter(Boolean);
  const isHome = ({ zones }: Entry): boolean =>
    !zones || homeZones.some((zone) => zones.includes(zone));

  /** Few words open any chain's name, and this rules out the rest at little cost. */
  function mayOpen({ key: first, plain }: Word): boolean {
    if (first.length < OPENING_LENGTH || plain === 'the') return true;
    const entries = entriesOpening(first.slice(0, OPENING_LENGTH));
    return entries.some(({ key }) => first.startsWith(key) || key.startsWith(first));
  }

  function brandAt(words: Word[], start: number): Brand | undefined {
    const ends: number[] = [];
    let key = '';
    let before: Word | undefined;
    for (let at = start; at < words.length; at++) {
      const word = words[at] as Word;
      if (word.plain !== (at > start ? 'and' : 'the')) {
        key += keyAfter(word, before);
        before = word.key ? word : undefined;
      }
      ends.push(key.length);
    }
    let best: Brand | undefined;
    let bestScore = 0;
    for (const entry of entriesOpening(key.slice(0, OPENING_LENGTH))) {
      const end = start + wordsMatched(entry, key, ends);
      if (end === start) continue;
      const tail = words.slice(end);
      const said = tradeOf(tail);
      const isWholeName = tail.every(
        ({ plain, clue }) =>
          ENDINGS.has(plain) ||
          TOWNS.has(plain) ||
          (clue?.trade === entry.trade && entry.name === entry.spelling),
      );
      const isSure = entry.isFamous && (isHome(entry) || entry.key.length > DISTINCTIVE);
      const fits = start
        ? entry.isFamous && isHome(entry) && mayFollow(words.slice(0, start), entry, isWholeName)
        : isSure || (isWholeName && (isHome(entry) || (entry.isFamous && entry.key.length > 3)));
      const score =
        Math.min(entry.key.length, key.length) * 4 +
        (isHome(entry) ? 2 : 0) +
        (entry.key === key ? 1 : 0);
      if (!fits || score <= bestScore) continue;
      const { name, trade, isFamous } = entry;
      const brand =
        sideline(entry, words, end) ??
        (contradicts(entry, said)
          ? undefined
          : { key: keyOfText(name), name, trade, isFamous, end });
      if (brand) [best, bestScore] = [brand, score];
    }
    return best;
  }

  return (words) => {
    const pieces = words.some((word) => word.pieces)
      ? words.flatMap((word) => word.pieces ?? word)
      : words;
    for (let start = 0; start < pieces.length; start++) {
      const word = pieces[start] as Word;
      word.mayOpenChain ??= mayOpen(word);
      const brand = word.mayOpenChain && !(start && word.clue) && brandAt(pieces, start);
      if (!brand) continue;
      let count = 0;
      const end = words.findIndex((word) => (count += word.pieces?.length ?? 1) >= brand.end) + 1;
      return { ...brand, end };
    }
    return undefined;
  };
}
