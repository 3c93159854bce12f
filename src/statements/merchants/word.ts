import { fold } from '../common/fold';
import { remembering } from '../common/remembering';
import type { Trade } from './trades/trade';
import { clueIn, exactClue } from './trades/trade-of-word';
import type { Clue } from './trades/trade-of-word';
import { STREETS } from './words';

/** A piece of a description, with everything that later steps ask about it worked out once. */
export interface Word {
  text: string;
  /** Folded, without full stops and colons. The lists in words.ts are matched against this. */
  plain: string;
  /** Its share of a merchant's key. */
  key: string;
  clue: Clue | undefined;
  /** A store number, date, card number or reference; not "7-Eleven" or "O2". */
  isCode: boolean;
  /** What hyphens and full stops hold together: a chain may be one piece, as in "SNCF-VOYAGEURS". */
  pieces: Word[] | undefined;
  /** Filled in when chains are first looked for. */
  mayOpenChain: boolean | null;
}

const LONGEST_KEY = 60;
const ONLY_LETTERS = /^[a-z]*$/;
const CODE = /^[#x\d\W]+$|(\d\D*){3}|[a-z]\d+[a-z].|[a-z]\d\d/i;
/** Most text is like this, and is spared the Unicode classes, which are slow to compile. */
const ONLY_ASCII = /^[ -~]*$/;

/** The same for "Café Möwe", "CAFE MOEWE" and "CAFEMOWE". Plans store these, so it cannot change. */
export function keyOfText(text: string): string {
  const folded = fold(text.replaceAll(' ', ''));
  return ONLY_ASCII.test(folded)
    ? folded.replace(/[^a-z\d]|(?<=[aou])e/g, '')
    : folded.replace(/[^\p{L}\p{M}\d]|(?<=[aou])e/gu, '');
}

export function readWord(text: string): Word {
  const folded = fold(text);
  if (ONLY_LETTERS.test(folded)) {
    const key = folded.replace(/([aou])e/g, '$1');
    return {
      text,
      plain: folded,
      key,
      clue: clueIn(folded),
      isCode: /^xxx+$/.test(folded),
      pieces: undefined,
      mayOpenChain: null,
    };
  }
  const isCode = /^#./.test(text) || (/\d|xxx/.test(folded) && CODE.test(text));
  const parts = isCode ? [] : text.split(/[-._:()]/).filter(Boolean);
  const pieces = parts.length > 1 ? parts.map(readWord) : undefined;
  const clue =
    (pieces ?? []).find((piece) => piece.clue)?.clue ?? clueIn(folded.replace(/[!-/:-@_’]/g, ''));
  return {
    text,
    plain: folded.replace(/[.:]/g, ''),
    key: keyOfText(folded),
    clue,
    isCode,
    pieces,
    mayOpenChain: null,
  };
}

export type WordReader = (text: string) => Word;

export const wordReader = (): WordReader => remembering(readWord);

/** A word's share of a key. An "e" after a, o or u is dropped even across a space. */
export function keyAfter(word: Word, before?: Word): string {
  const isDropped = before && word.plain[0] === 'e' && /[aou]$/.test(before.plain);
  return isDropped ? word.key.slice(1) : word.key;
}

export function keyOf(words: Word[]): string {
  let key = '';
  let before: Word | undefined;
  for (let at = 0; at < words.length; at++) {
    const word = words[at] as Word;
    key += keyAfter(word, before);
    before = word;
  }
  return key.length > LONGEST_KEY ? key.slice(0, LONGEST_KEY) : key;
}

export function textOf(words: Word[]): string {
  return words.map(({ text }) => text).join(' ');
}

/** The trade that the words of a name point to most strongly. */
export function tradeOf(words: Word[]): Trade | undefined {
  let best: Clue | undefined;
  words.forEach((word, at) => {
    const next = words[at + 1];
    const clue = (next && exactClue(word.plain + next.plain)) ?? word.clue;
    const isAddress = next && STREETS.has(next.plain);
    if (clue && !isAddress && clue.rank < (best?.rank ?? Infinity)) best = clue;
  });
  return best?.trade;
}
