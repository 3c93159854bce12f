import { numberTerms, rulesFor, wordTerms } from './gloss-rules';
import type { Rule } from './gloss-rules';
import type { LineWords } from './line-words';
import type { Glossed, Span } from './unread-text';

type Compiled = [pattern: RegExp, terms: string][];

/** No plan is in this currency, so a price with it is asked about. */
const OTHER_CURRENCY = '¤';

/** Drops accents one letter for one, so that every letter keeps its place. */
export function unaccented(text: string): string {
  return text.replace(/[À-ž]/g, (letter) => letter.normalize('NFD').charAt(0)).replace(/’/g, "'");
}

function compile(rules: Rule[], flags: string, around = (pattern: string) => pattern): Compiled {
  return rules.map(([pattern, terms]) => [new RegExp(around(`(?:${pattern})`), flags), terms]);
}

/** Puts the grammar's terms in the place of a language's words, and leaves all else as typed. */
export class Glossary {
  private readonly rules: Compiled;
  private readonly terms: Compiled;
  private readonly currencies: Compiled;
  private readonly numbers: Compiled;

  constructor(readonly words: LineWords) {
    const whole = (pattern: string): string => String.raw`${pattern}(?![\p{L}\d])`;
    this.rules = compile(rulesFor(words), 'dgiu', (pattern) => `(?<!\\p{L})${whole(pattern)}`);
    this.terms = compile(wordTerms(words), 'iuy', whole);
    this.currencies = compile(Object.entries(words.currencies), 'iuy', whole);
    const ending = `(?=$|[ -]|${words.small.and})`;
    this.numbers = compile(numberTerms(words), 'iuy', (pattern) => pattern + ending);
  }

  gloss(typed: string, currency: string): Glossed {
    const plain = unaccented(typed);
    const found: (Span & { terms: string })[] = [];
    for (const [pattern, template] of this.rules) {
      for (const { 0: text, index: start, indices = [] } of plain.matchAll(pattern)) {
        const end = start + text.length;
        if (found.some((other) => other.start < end && start < other.end)) continue;
        const groups = [...indices].filter(Boolean);
        const terms = template.replace(/\$(\d)/g, (_, group: string) => {
          const [from = 0, to = 0] = groups[Number(group)] ?? [];
          return this.termAt(plain, { start: from, end: to }, currency);
        });
        found.push({ start, end, terms });
      }
    }

    let text = '';
    const origins: Span[] = [];
    for (let at = 0; at < typed.length;) {
      const { end = at + 1, terms = typed.charAt(at) } =
        found.find(({ start }) => start === at) ?? {};
      text += terms;
      while (origins.length < text.length) origins.push({ start: at, end });
      at = end;
    }
    return {
      text,
      typed: ({ start, end }) =>
        start < end ? typed.slice(origins[start]?.start, origins[end - 1]?.end) : '',
    };
  }

  private termAt(plain: string, { start, end }: Span, currency: string): string {
    const text = plain.slice(start, end);
    if (/^[\d.,]*\d$/.test(text)) return text;
    const among = (entries: Compiled): string | undefined =>
      entries.find(([pattern]) => {
        pattern.lastIndex = start;
        return (pattern.exec(plain)?.[0].length ?? 0) >= text.replace(/\.$/, '').length;
      })?.[1];
    const meant = among(this.currencies);
    if (meant) return meant.includes(currency) ? currency : OTHER_CURRENCY;
    return among(this.terms) ?? String(this.sumOf(text) || text);
  }

  /** The value of a number in words, whose parts add up: "vingt-cinq", "fünfundzwanzig". */
  private sumOf(text: string): number {
    let sum = 0;
    for (let at = 0; at < text.length;) {
      const parts = this.numbers.map(([pattern, value]) => {
        pattern.lastIndex = at;
        return { length: pattern.exec(text)?.[0].length ?? 0, value };
      });
      const longest = parts.reduce((best, part) => (part.length > best.length ? part : best));
      if (longest.length) sum += Number(longest.value);
      at += longest.length || 1;
    }
    return sum;
  }
}
