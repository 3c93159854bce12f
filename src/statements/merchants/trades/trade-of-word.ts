import type { Trade } from './trade';
import { TRADE_WORDS } from './trade-words';

/** What a word says about a business. Of two clues in one name, the lower rank wins. */
export interface Clue {
  trade?: Trade;
  rank: number;
}

/** The parts of compounds are filed under this many of their first letters. */
const INDEX_LENGTH = 4;

interface Part extends Clue {
  text: string;
  mayStartLater: boolean;
  mayEndEarlier: boolean;
}

function indexWords(): { whole: Map<string, Clue>; parts: Map<string, Part[]> } {
  const [whole, parts] = [new Map<string, Clue>(), new Map<string, Part[]>()];
  TRADE_WORDS.forEach(([trade, words], rank) => {
    const clue = { trade, rank };
    for (const word of words.split(/\s+/)) {
      const [mayStartLater, mayEndEarlier] = [word.startsWith('*'), word.endsWith('*')];
      const text = word.slice(mayStartLater ? 1 : 0, mayEndEarlier ? -1 : undefined);
      whole.set(text, clue);
      if (text === word) continue;
      const index = text.slice(0, INDEX_LENGTH);
      parts.set(index, [
        ...(parts.get(index) ?? []),
        { ...clue, text, mayStartLater, mayEndEarlier },
      ]);
    }
  });
  return { whole, parts };
}

let known: ReturnType<typeof indexWords> | undefined;

/** For letters that must be a listed word as they stand, such as two words run together. */
export function exactClue(letters: string): Clue | undefined {
  return (known ??= indexWords()).whole.get(letters);
}

/** Takes a folded word without punctuation, which may be a compound such as "stadtbackerei". */
export function clueIn(letters: string): Clue | undefined {
  const exact = exactClue(letters);
  if (exact) return exact;
  for (let at = 0; at + INDEX_LENGTH <= letters.length; at++) {
    const part = known?.parts
      .get(letters.slice(at, at + INDEX_LENGTH))
      ?.find(
        ({ text, mayStartLater, mayEndEarlier }) =>
          (!at || mayStartLater) &&
          letters.startsWith(text, at) &&
          (mayEndEarlier || at + text.length === letters.length),
      );
    if (part) return part;
  }
  return undefined;
}
