import { unaccented } from './gloss';
import type { LineWords } from './line-words';
import { DAY_NAME } from './named-days';
import { ADVERB, UNIT } from './periods';
import { END, START } from './unread-text';
import type { Span, UnreadText } from './unread-text';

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
const TITLE = /^(?:The|In|On|At|My|Just) \p{Lu}/u;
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
export function nameOfOne(name: string, words?: LineWords): string {
  if (words) {
    // The plural comes first here, and what describes it would have to agree.
    const [noun = '', ...rest] = name.split(' ');
    const isAlone =
      !rest.length ||
      new RegExp(`^(?:${words.small.links}|${words.small.places})$`).test(rest[0] ?? '');
    const [ending, one = ''] =
      words.plurals.find(([each]) => new RegExp(`${each}$`).test(noun)) ?? [];
    return ending && isAlone
      ? [noun.replace(new RegExp(`${ending}$`), one), ...rest].join(' ')
      : name;
  }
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

export interface NameReading {
  name: string;
  /** Words after the name that would change the cost and were not understood. */
  condition?: string;
}

/** Cuts the linking words and marks from the ends of what is left of a line. */
class Trimmer {
  private readonly own?: Record<'leading' | 'trailing' | 'title' | 'place' | 'perPurchase', RegExp>;

  constructor(
    private readonly text: string,
    words?: LineWords,
  ) {
    if (!words) return;
    const { links, articles, places } = words.small;
    this.own = {
      leading: new RegExp(`^(?:${links})(?:(?<=')|(?=[\\s,;.)]|$))`, 'iu'),
      trailing: new RegExp(`(?<=^|[\\s(])(?:${links})$`, 'u'),
      title: new RegExp(`^(?:${articles}) \\p{Lu}`, 'u'),
      place: new RegExp(`^\\s*(?:${places}) (?=\\p{L})`, 'iu'),
      perPurchase: new RegExp(`^\\s*(?:${words.small.per}|${articles}) \\p{L}+`, 'iu'),
    };
  }

  trimmed({ start, end }: Span): Span {
    const leading = this.lengthOf({ start, end }, LEADING, this.own?.leading);
    const trailing = leading ? 0 : this.lengthOf({ start, end }, TRAILING, this.own?.trailing);
    return leading || trailing
      ? this.trimmed({ start: start + leading, end: end - trailing })
      : { start, end };
  }

  /** "The Times" and "In Style" start with a word that elsewhere only links two parts of the line. */
  name(piece: Span): Span {
    const isTitle = this.lengthOf(piece, TITLE, this.own?.title) > 0;
    return { ...this.trimmed(piece), ...(isTitle && { start: piece.start }) };
  }

  /** What a later piece adds to the name. */
  addition({ start, end }: Span): Span {
    const piece = {
      start: start + this.lengthOf({ start, end }, PER_PURCHASE, this.own?.perPurchase),
      end,
    };
    const rest = this.trimmed(piece);
    const isPlace = rest.start < rest.end && this.lengthOf(piece, PLACE, this.own?.place) > 0;
    return isPlace ? { ...rest, start: piece.start } : rest;
  }

  /** English is tried with the accents on, since "thé" is no "the". */
  private lengthOf({ start, end }: Span, english: RegExp, own?: RegExp): number {
    const piece = this.text.slice(start, end);
    return english.exec(piece)?.[0].length || own?.exec(unaccented(piece))?.[0].length || 0;
  }
}

/** The name is whatever no other reader took. */
export function readName(line: UnreadText, words?: LineWords): NameReading {
  const { text, typed } = line.glossed;
  const trimmer = new Trimmer(text, words);
  const termsIn = ({ start, end }: Span): string => text.slice(start, end);
  const [first, ...later] = line.leftOver().filter((piece) => termsIn(trimmer.trimmed(piece)));
  if (!first) return { name: '' };
  const proviso = termsIn(first).search(/\b(?:except|until|unless|during)\b/i);
  const condition =
    later.find((piece) => CONDITION.test(termsIn(piece))) ??
    (proviso < 0 ? undefined : { start: first.start + proviso, end: first.end });
  const additions = later
    .filter((piece) => piece !== condition)
    .map((piece) => trimmer.addition(piece));
  const name = [trimmer.name(first), ...additions].map(typed).join(' ').replace(/\s+/g, ' ').trim();
  return { name, condition: condition && typed(condition).replace(/^[\s,;]+|[\s,;.]+$/g, '') };
}
