import { KIND_WORDS, WEAK_KIND_WORDS } from './kind-words';
import { KINDS } from './plan';
import type { Item, Kind, Line } from './plan';

type Vocabulary = Map<string, Kind>;
type Rhythm = Pick<Line, 'perDay' | 'days' | 'per'>;

const LONGEST_PHRASE = 3;

/** What follows one of these only says where or when: "coffee on the train" is coffee. */
const SETTING = /(?<= (?:at|on|in|to|for|from|with|after|before|near)) /;

let vocabularies: Vocabulary[] | undefined;

function vocabularyOf(words: Record<Kind, string>): Vocabulary {
  return new Map(
    KINDS.flatMap((kind) => words[kind].split(/,\s+/).map((word) => [word, kind] as const)),
  );
}

/** Lower-case words, without accents or punctuation. */
export function plainWords(name: string): string {
  return name
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[\p{M}'’]/gu, '')
    .replace(/&/g, ' and ')
    .replace(/[^\p{L}\p{N}]+/gu, ' ')
    .trim();
}

/** English puts the thing itself last, so the last phrase that is known decides, at its longest. */
function lastKnown(words: string[], vocabulary: Vocabulary): Kind | undefined {
  for (let end = words.length; end > 0; end--) {
    for (let start = Math.max(end - LONGEST_PHRASE, 0); start < end; start++) {
      const phrase = words.slice(start, end).join(' ');
      const forms = [phrase, phrase.replace(/s$/, ''), phrase.replace(/(?<=s|ch|sh|x)es$/, '')];
      const kind = forms.map((form) => vocabulary.get(form)).find(Boolean);
      if (kind) return kind;
    }
  }
  return undefined;
}

/** The kind that an everyday English name suggests, if any. */
export function kindOfName(name: string): Kind | undefined {
  vocabularies ??= [KIND_WORDS, WEAK_KIND_WORDS].map(vocabularyOf);
  for (const part of plainWords(name).split(SETTING)) {
    for (const vocabulary of vocabularies) {
      const kind = lastKnown(part.split(' '), vocabulary);
      if (kind) return kind;
    }
  }
  return undefined;
}

function isBilled({ perDay, days, per }: Rhythm): boolean {
  return perDay === 1 && days === 1 && (per === 'month' || per === 'year');
}

/**
 * The kind that was chosen for an item, or else the one that its name, its group or its rhythm
 * suggests. Something unknown that is paid once a month or more rarely is taken for a subscription.
 */
export function kindOf(item: Pick<Item, 'name' | 'kind'> & Partial<Item>, line?: Rhythm): Kind {
  const known = item.kind ?? kindOfName(item.name) ?? kindOfName(item.group ?? '');
  return known ?? (line && isBilled(line) ? 'subscription' : 'treat');
}
