import { areAlike } from './trades/trade';
import { keyOf, tradeOf } from './word';
import type { Word } from './word';

interface Name {
  key: string;
  words: Word[];
}

/** Banks allow a name more letters than this, so anything shorter is a whole name. */
const SHORTEST_CUT = 9;

function isCutFrom(short: Name, long: Name, wasCutElsewhere: boolean): boolean {
  const isBetweenWords = long.words.some((_, at) => keyOf(long.words.slice(0, at)) === short.key);
  const [trade, longTrade] = [tradeOf(short.words), tradeOf(long.words)];
  // "Juniper Bar" is not "Juniper Barbers" cut short, nor "Blue Heron" its neighbour's bakery.
  if (trade && !areAlike(trade, longTrade)) return false;
  return !isBetweenWords || wasCutElsewhere;
}

/** Finds the names that are only the start of one longer name, and gives that name for each. */
export function fullNames<T extends Name>(byKey: Map<string, T>): Map<T, T> {
  const keys = [...byKey.keys()].filter((key) => key.length >= SHORTEST_CUT).sort();
  const full = new Map<T, T>();
  const nameAt = (at: number): T => byKey.get(keys[at] as string) as T;
  const fullAt = (at: number): T => full.get(nameAt(at)) ?? nameAt(at);
  // From the end, so that the longer names are settled first.
  for (let at = keys.length - 2; at >= 0; at--) {
    const key = keys[at] as string;
    if (!keys[at + 1]?.startsWith(key)) continue;
    const longest = fullAt(at + 1);
    let end = at + 1;
    while (keys[end] && fullAt(end) === longest) end++;
    const isAmbiguous = keys[end]?.startsWith(key);
    if (!isAmbiguous && isCutFrom(nameAt(at), longest, nameAt(at + 1) !== longest)) {
      full.set(nameAt(at), longest);
    }
  }
  return full;
}
