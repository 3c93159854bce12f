import { DAY_NAME } from './named-days';
import { ADVERB, UNIT } from './periods';
import { END, START } from './unread-text';
import type { UnreadText } from './unread-text';

/** Well-known names that would otherwise be read as a quantity, a price or a day. */
const KNOWN_NAMES =
  'five guys|(?:7|seven) eleven|(?:microsoft|office|ms) 365|xbox 360|forever 21|formula 1|channel 4|' +
  '99 ranch|three mobile|playstation [45]|tgi ?fridays?|ruby tuesday|24/7|the sun|(?:4k|1080p)(?= \\p{Sc}?\\d)';

const LINKS =
  'at|for|on|of|in|to|is|it|and|about|around|roughly|approx\\.?|just|only|usually|every|each|ea|apiece|per|from|x|an?|the|my|i|we|(?:i|we) (?:buy|get|have|pay|spend|drink|eat|smoke)|buy|spend|pay|costs?|costing|paid|billed|charged|(?:auto-?)?renew(?:s|ing)?|total|altogether';
const MARKS = String.raw`[\s,;:.=@~×*/–—-]|\(\s*\)`;
const LEADING = new RegExp(`^(?:${MARKS}|\\)|(?:${LINKS})(?=[\\s,;.)]|$))+`, 'iu');
const TRAILING = new RegExp(`(?:${MARKS}|\\(|(?<=^|[\\s(])(?:${LINKS}))$`, 'u');
/** What one price buys, as in "15 a class". It is no part of the name. */
const PER_PURCHASE = /^\s*(?:(?:an?|per|each) |\/)\p{L}+/iu;
const PLACE = /^\s*(at|from|with|in|for) (?=\p{L})/iu;

/** Words that would change the cost, but in a way that a rhythm cannot hold. */
const CONDITION = new RegExp(
  `${START}(?:except|excluding|not|unless|until|till|during|if|when|or|other|half|split|shared|hundred|thousand|grand|` +
    `summer|winter|spring|autumn|term|school|holidays?|off|(?:an?|per) (?:hour|hr|minute|mile|km|kilo|kg|lb|litre|liter|gallon|person|head)|hourly|` +
    `(?:${UNIT}|${DAY_NAME}|times)(?! ?\\p{L})|(?:for|in|from|to) (?:\\S+ )?(?:${UNIT}|\\d+)|renew\\p{L}*|\\d+ ?%)${END}|^\\s*/ ?(?:h|hr|hour|kg|l|km)${END}|%`,
  'iu',
);

export function isPlural(word: string): boolean {
  return /[^su'’]s$/i.test(word);
}

function singular(word: string): string {
  if (!isPlural(word) || /^\p{Lu}|^(?:fries|chips|crisps|noodles|groceries)$/u.test(word))
    return word;
  if (/^(?:smoothie|cookie|brownie|movie|pie|hoagie|toastie|quiche|brioche)s$/.test(word))
    return word.slice(0, -1);
  return word.replace(/ies$|(?<=ch|sh|ss|x)es$|s$/, (ending) => (ending === 'ies' ? 'y' : ''));
}

/** "Cups of tea" becomes "cup of tea". */
export function nameOfOne(name: string): string {
  return name.replace(/\p{L}+(?= (?:of|at|from|with|in|for) |$)/u, singular);
}

/** Sets aside the parts of a name that look like something else, before anything is read. */
export function keepNameWords(line: UnreadText): void {
  const keep = (pattern: string): void =>
    line.find(START + pattern).forEach((found) => line.keepForName(found));
  keep(`(?:${KNOWN_NAMES})${END}`);
  keep(String.raw`(?<=^|\b(?:a|my) )(?:sun|sat|wed|mon)(?= (?!${DAY_NAME}|to |and |thr)\p{L})`);
  keep(String.raw`(?<!\d ?)(?:pa|pm|pw)${END}(?=.*\d)`);

  // In "Daily Mail 20 a month" and "Sunday roast 15 monthly", the later phrase is the rhythm.
  const beforePrice = String.raw`(?<!(?:\d.*|\b(?:on|every|each|other|once|twice|times|and|to) |${DAY_NAME}\W+))`;
  const thenPrice = String.raw`${END}(?= (?!${DAY_NAME}|to |and |thr|at |for )\p{L}.*\d)`;
  const period = String.raw`(?=.*\d.*(?:(?:\b(?:an?|per|every(?: \S+)?) |/ ?)(?!days?\b)${UNIT}|(?<!\p{L})(?!daily)${ADVERB})${END})`;
  keep(`${beforePrice}(?:${ADVERB}|${DAY_NAME})${thenPrice}${period}`);
  keep(String.raw`${beforePrice}daily${thenPrice}(?=.*\d.*${START}${DAY_NAME}${END})`);
}

function trimmed(piece: string, keepsCapitalisedStart: boolean): string {
  // "The Times" and "In Style" start with a word that elsewhere only links two parts of the line.
  let text =
    keepsCapitalisedStart && /^(?:The|In|On|At|My|Just) \p{Lu}/u.test(piece)
      ? piece
      : piece.replace(LEADING, '');
  while (TRAILING.test(text)) text = text.replace(TRAILING, '');
  return text;
}

export interface NameReading {
  name: string;
  /** Words after the name that would change the cost and were not understood. */
  condition?: string;
}

/** The name is whatever no other reader took. */
export function readName(line: UnreadText): NameReading {
  const pieces = line.leftOver().filter((piece) => trimmed(piece, false));
  const [first = '', ...later] = pieces;
  const condition =
    later.find((piece) => CONDITION.test(piece)) ??
    /\b(?:except|until|unless|during)\b.*/i.exec(first)?.[0];
  const additions = later
    .filter((piece) => piece !== condition)
    .map((piece) => piece.replace(PER_PURCHASE, ''))
    .map((piece) =>
      trimmed(piece, false) ? (PLACE.exec(piece)?.[0] ?? '') + trimmed(piece, false) : '',
    );
  const name = [trimmed(first, true), ...additions].join(' ').replace(/\s+/g, ' ').trim();
  return { name, condition: condition?.replace(/^[\s,;]+|[\s,;.]+$/g, '') };
}
