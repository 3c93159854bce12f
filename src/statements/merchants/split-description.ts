import { textOf } from './word';
import type { Word, WordReader } from './word';
import { FILLERS, WRAPPERS } from './words';

export interface Parts {
  /** The name, perhaps with a town on its end. */
  words: Word[];
  /** The number or punctuation that ended the name. */
  stop: string;
  /** What follows the stop: a town, or the real name if the words were a wrapper. */
  rest: Word[];
}

// Letters are spelled out as Latin, Greek and Cyrillic, since \p{L} is slow to compile.

/** These card readers and wallets also end whatever the bank put before them. */
const KNOWN_PROCESSOR =
  /^.*\b(sq|tst|paypal|sumup|i?zettle_?|square|toast|clover|stripe|dojo|mollie|payu|paddle(\.net)?|google) *\*(?= *\S*[^\s!-@])/i;
/** Any two or three letters before a star are taken for a processor too, unless they are a chain. */
const SHORT_PROCESSOR =
  /^\W*(?!cvs|kfc|tfl|mta|cox|ups|hbo|att|ubr)[a-z]{2,3}_? *\*(?= *[a-zÀ-ӿ]{3})/i;
const WALLET =
  /^\W*((apple|google) pay\b|paypal inst xfer|(vdc|vdp|pos)-|(paypal|sumup|i?zettle|sq|tst|sp)[ _-]+(?!(inst|transfer|credit|pay|europe|ltd)\b)(?=[a-zÀ-ӿ]{3}))/i;
const WEB_PARTS =
  /\bwww\.|\.(com|net|org|co\.uk|de|nl|fr)\b\S*|(?<=[a-zÀ-ӿ]{3})\.(ca|co|eu|ie|es|it|be|at|ch|se|no|dk|fi|pl|cz|sk|pt|io|tv|ai|app)\b\S*/gi;
const GLUED_NUMBER = /([a-zÀ-ӿ]{4})-?(?=\d{3,}\b)|([^\s#])(?=#)/gi;
const TOKEN = /\d[\d/]*\d(?![^\s,;])|[^\s,;|/\\*]+|[,;|/\\*]| {2,}(?![ *#])/g;
/** A supermarket may put these after its store number, and they are another business. */
const COUNTER = /^(fuel|gas|petrol|pfs|pharmacy)$/;
/** Bounds the work of comparing names, which grows with the square of their length. */
const MOST_WORDS = 8;

const DIGIT = /\d/;
const isPunctuation = ({ key, text }: Word): boolean => !key && !/[&+]/.test(text);

/** After a name, any long mix of letters and digits is an order's reference. */
const isReference = ({ isCode, key }: Word): boolean =>
  isCode || (key.length > 5 && DIGIT.test(key));

const isBanks = (plain: string): boolean => WRAPPERS.has(plain) || FILLERS.has(plain);

function opensName(token?: Word): boolean {
  if (!token || token.isCode || isPunctuation(token) || isBanks(token.plain)) return false;
  return !token.pieces?.every(({ plain }) => isBanks(plain));
}

function wrapperLength(tokens: Word[]): number {
  const end = tokens.findIndex(opensName);
  // These two are merchants as well as wallets.
  const wallet = tokens.findIndex(
    ({ plain }, at) => (plain === 'apple' || plain === 'google') && tokens[at + 1]?.plain !== 'pay',
  );
  if (wallet >= 0 && (end < 0 || wallet < end)) return wallet;
  if (end < 0) return 0;
  // Fillers alone, or a short number, open names such as "Card Factory" and "7 Eleven".
  const isName = ({ plain }: Word): boolean =>
    FILLERS.has(plain) || (end === 1 && /^\d\d?$/.test(plain));
  if (tokens.slice(0, end).every(isName)) return 0;
  return /^\d$/.test(tokens[end - 1]?.text ?? '') ? end - 1 : end;
}

/** Finds the name at the start of some tokens, once any wrapper is passed. */
export function splitTokens(tokens: Word[]): Parts {
  const words: Word[] = [];
  let at = opensName(tokens[0]) ? 0 : wrapperLength(tokens);
  for (; at < tokens.length; at++) {
    const token = tokens[at] as Word;
    const isOneTradeWord = words.length === 1 && !!words[0]?.clue;
    if (isPunctuation(token)) {
      // One word is too little for a comma to stop at: "SMITH, JONES & CO".
      const isFirm = token.text === '*' || (!token.text.trim() && !isOneTradeWord);
      if (words.length > (isFirm ? 0 : 1)) break;
    } else if (words.length && isReference(token)) {
      // A short number belongs to "CAFE 21" and "PIER 39 GRILL".
      const isNamed = isOneTradeWord || (words.length === 1 && tokens[at + 1]?.clue);
      if (token.text.length > 3 || !isNamed) break;
      words.push(token);
    } else words.push(token);
  }
  const rest = tokens.slice(at + 1);
  if (rest[0] && !rest[0].text.trim()) rest.shift();
  if (rest[0] && words.length < 3 && COUNTER.test(rest[0].plain)) words.push(...rest.splice(0, 1));
  return { words: words.slice(0, MOST_WORDS), stop: tokens[at]?.text ?? '', rest };
}

function withoutProcessor(text: string): string {
  const bare = (/issued by/i.test(text) ? text.replace(/^.* issued by /i, '') : text).replace(
    WALLET,
    '',
  );
  return bare.includes('*') ? bare.replace(KNOWN_PROCESSOR, '').replace(SHORT_PROCESSOR, '') : bare;
}

/** Finds the merchant's name in a description, as far as that one description can show it. */
export function splitDescription(description: string, wordOf: WordReader): Parts {
  // An Indian UPI payment has hyphens between its fields.
  let text = withoutProcessor(
    /^upi-/i.test(description) ? description.replaceAll('-', ' | ') : description,
  );
  if (text.includes('.')) text = text.replace(WEB_PARTS, ' ');
  if (/[^\s\d#]{4}\d{3}|\S#/.test(text)) text = text.replace(GLUED_NUMBER, '$1$2 ');
  const parts = splitTokens((text.match(TOKEN) ?? []).map(wordOf));
  // Prefixes stack: "AplPay DD *…".
  const isStacked = parts.stop === '*' && parts.words.length === 1;
  return isStacked && SHORT_PROCESSOR.test(`${textOf(parts.words)}*${textOf(parts.rest)}`)
    ? splitTokens(parts.rest)
    : parts;
}
