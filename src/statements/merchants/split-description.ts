import { fold } from '../fold';
import { TRADE, WRAPPER, WRAPPER_FILLER } from './words';

export interface Parts {
  /** The name, perhaps with a town on its end. */
  words: string[];
  /** The number or punctuation that ended the name. */
  stop: string;
  /** What follows the stop: a town, or the real name if the words were a wrapper. */
  rest: string;
}

/** "SQ *", "PAYPAL *". The well-known ones also end whatever the bank put before them. */
const PROCESSOR =
  /^.*\b(sq|tst|paypal|sumup|i?zettle_?) *\*(?= *\S*\p{L})|^.* issued by |^\W*([a-z]{2,3} ?\*(?= *\p{L}{3})|(apple|google) pay\b|paypal (?=\p{L}{3}))/iu;
/** Bounds the work of comparing names, which grows with the square of their length. */
const MOST_WORDS = 8;
const TOKEN = /\d[\d/]*\d(?![^\s,;])|[^\s,;|/\\*]+|[,;|/\\]| {2,}/g;

/** A store number, date, card number or reference; not "7-Eleven" or "O2". */
function isCode(token: string): boolean {
  return /\d|xxx/i.test(token) && /^[#x\d\W]+$|(\d\D*){3}|\p{L}\d+\p{L}.|\p{L}\d\d/iu.test(token);
}

const isPunctuation = (token: string): boolean => !/[\p{L}\d&+]/u.test(token);

function wrapperLength(tokens: string[]): number {
  const end = tokens.findIndex((token) => {
    const word = fold(token).replace(/[.:]$/, '');
    const isBanks = word
      .split('-')
      .every((part) => WRAPPER.test(part) || WRAPPER_FILLER.test(part));
    return !(isBanks || isPunctuation(token) || isCode(token));
  });
  const opening = tokens.slice(0, Math.max(end, 0));
  // Fillers alone, or a short number, open names such as "Card Factory" and "7 Eleven".
  const isName = (token: string): boolean =>
    WRAPPER_FILLER.test(fold(token)) || (end === 1 && /^\d\d?$/.test(token));
  if (opening.every(isName)) return 0;
  return /^\d$/.test(tokens[end - 1] ?? '') ? end - 1 : end;
}

/** Finds the merchant's name in a description, as far as that one description can show it. */
export function splitDescription(description: string): Parts {
  const tokens: string[] =
    description
      .replace(PROCESSOR, '')
      .replace(/\bwww\.|\.(com|net|org|co\.uk|de|nl|fr)\b\S*/gi, ' ')
      .replace(/(\p{L}{4})(?=\d{3,}\b)|(?=#)/gu, '$1 ')
      .replace(/ (?= #)/g, '')
      .match(TOKEN) ?? [];
  const start = wrapperLength(tokens);
  const wrapped = start && tokens.slice(start).join(' ');
  // Prefixes stack: "AplPay DD *…".
  if (wrapped && description.includes('*')) {
    const inner = description.slice(description.indexOf(tokens[start] ?? ''));
    if (inner !== description && PROCESSOR.test(inner)) return splitDescription(inner);
  }

  const words: string[] = [];
  let at = start;
  for (; at < tokens.length; at++) {
    const token = tokens[at] ?? '';
    if (isPunctuation(token)) {
      // One word is too little to stop at: "SMITH, JONES & CO".
      if (words.length > 1 || (words.length && !token.trim() && !TRADE.test(fold(`${words}`))))
        break;
    } else if (words.length && isCode(token)) {
      // A short number belongs to "CAFE 21" and "PIER 39 GRILL".
      const isNamed = [`${words}`, tokens[at + 1] ?? ''].some((word) => TRADE.test(fold(word)));
      if (token.length > 3 || words.length > 1 || !isNamed) break;
      words.push(token);
    } else words.push(token);
  }
  return {
    words: words.slice(0, MOST_WORDS),
    stop: tokens[at] ?? '',
    rest: tokens.slice(at + 1).join(' '),
  };
}
