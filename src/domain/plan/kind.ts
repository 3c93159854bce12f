import { NAME_TABLES, entriesOf, plainWords } from './name-tables';
import type { NameWords } from './name-words';
import { KINDS } from './plan';
import type { Item, Kind, Line } from './plan';

type Vocabulary = Map<string, Kind>;
type Rhythm = Pick<Line, 'perDay' | 'days' | 'per'>;

interface Match {
  kind: Kind;
  start: number;
  end: number;
}

const LONGEST_PHRASE = 4;
/** A shorter ending is too often chance: "Preis" is no "Eis". */
const SHORTEST_JOINED = 4;
const MOST_REMEMBERED = 1000;

function vocabularyOf(lists: NameWords['weakKinds']): Vocabulary {
  return new Map(
    KINDS.flatMap((kind) => entriesOf(lists[kind]).map((word) => [word, kind] as const)),
  );
}

/** Reads names in one language. */
class KindReader {
  private readonly vocabularies: Vocabulary[];
  private readonly links: string[];
  private readonly plurals: string[];

  constructor(private readonly table: NameWords) {
    this.vocabularies = [table.kinds, table.weakKinds].map(vocabularyOf);
    this.links = entriesOf(table.links);
    this.plurals = entriesOf(table.plurals);
  }

  /** The kind, and how many of the words this language knows. */
  read(words: string[]): { kind?: Kind; known: number } {
    const [strong = [], weak = []] = this.vocabularies.map((each) => this.matches(words, each));
    const isKnown = (word: string, at: number): boolean =>
      this.links.includes(word) ||
      [...strong, ...weak].some(({ start, end }) => start <= at && at < end);
    const known = words.filter(isKnown).length;
    if (this.table.head === 'first') {
      const first = (found: Match[]): Match | undefined =>
        found.sort((a, b) => a.start - b.start || b.end - a.end)[0];
      return { kind: (first(strong) ?? first(weak))?.kind, known };
    }
    // The last phrase before a link decides, at its longest.
    const stops = words.flatMap((word, at) => (at && this.links.includes(word) ? at + 1 : []));
    for (const stop of [...stops, words.length]) {
      const last = (found: Match[]): Match | undefined =>
        found
          .filter(({ end }) => end <= stop)
          .sort((a, b) => b.end - a.end || a.start - b.start)[0];
      const match = last(strong) ?? last(weak);
      if (match) return { kind: match.kind, known };
    }
    return { known };
  }

  private matches(words: string[], vocabulary: Vocabulary): Match[] {
    const found: Match[] = [];
    for (let start = 0; start < words.length; start++) {
      for (let end = start + 1; end <= Math.min(start + LONGEST_PHRASE, words.length); end++) {
        const forms = this.formsOf(words.slice(start, end).join(' '));
        const kind = forms.map((form) => vocabulary.get(form)).find(Boolean);
        if (kind) found.push({ kind, start, end });
      }
    }
    return found;
  }

  private formsOf(phrase: string): string[] {
    const endings = this.plurals.filter((ending) => phrase.endsWith(ending));
    const forms = [phrase, ...endings.map((ending) => phrase.slice(0, -ending.length))];
    if (this.table.head !== 'joined' || phrase.includes(' ')) return forms;
    const tails = (form: string): string[] =>
      Array.from({ length: form.length - SHORTEST_JOINED - 1 }, (_, at) => form.slice(at + 2));
    return [...forms, ...forms.flatMap(tails)];
  }
}

let readers: KindReader[] | undefined;
const remembered = new Map<string, Kind | undefined>();

/** The kind that an everyday name suggests, if any, in the language that knows most of its words. */
export function kindOfName(name: string): Kind | undefined {
  if (remembered.has(name)) return remembered.get(name);
  readers ??= NAME_TABLES.map((table) => new KindReader(table));
  const words = plainWords(name).split(' ');
  const [best] = readers
    .map((reader) => reader.read(words))
    .filter(({ kind }) => kind)
    .sort((a, b) => b.known - a.known);
  if (remembered.size >= MOST_REMEMBERED) remembered.clear();
  remembered.set(name, best?.kind);
  return best?.kind;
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
