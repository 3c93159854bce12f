/** Stands in for each character that has been read, so that the rest keep their places. */
export const READ = '\0';
/** Stands in for each character that is known to belong to the name. It counts as a letter. */
const KEPT = 'ª';

/** Put around a pattern, these keep it from matching part of a word or of a number. */
export const START = String.raw`(?<![\p{L}\p{N}]|\p{L}['’]|\d[.,](?=\d))`;
export const END = String.raw`(?![\p{L}\p{N}]|['’]\p{L}|(?<=\d)[.,]\d)`;

export interface Span {
  start: number;
  end: number;
}

export interface Found extends Span {
  text: string;
  /** The person's own words for it. */
  typed: string;
  groups: Partial<Record<string, string>>;
}

/** A line in the grammar's terms, and the way back to what was typed. */
export interface Glossed {
  text: string;
  typed(span: Span): string;
}

const compiled = new Map<string, RegExp>();

/** A line of text from which one reader after another takes the phrases that it understands. */
export class UnreadText {
  private unread: string;

  constructor(readonly glossed: Glossed) {
    this.unread = glossed.text;
  }

  /** Every match of a pattern, in any case, that lies in text not yet taken. */
  find(pattern: string): Found[] {
    const regex = compiled.get(pattern) ?? new RegExp(pattern, 'giu');
    compiled.set(pattern, regex);
    return [...this.unread.matchAll(regex)].map(({ 0: text, index, groups = {} }) => ({
      text,
      typed: this.glossed.typed({ start: index, end: index + text.length }),
      groups,
      start: index,
      end: index + text.length,
    }));
  }

  take(pattern: string): Found[] {
    const found = this.find(pattern);
    for (const span of found) this.markRead(span);
    return found;
  }

  markRead(span: Span): void {
    this.cover(span, READ);
  }

  /** Leaves a span for the name, where no later reader can take it. */
  keepForName(span: Span): void {
    this.cover(span, KEPT);
  }

  before({ start }: Span): string {
    return this.unread.slice(0, start);
  }

  after({ end }: Span): string {
    return this.unread.slice(end);
  }

  /** The stretches that nobody took. */
  leftOver(): Span[] {
    return this.find(`[^${READ}]+`);
  }

  private cover({ start, end }: Span, filler: string): void {
    this.unread = this.unread.slice(0, start) + filler.repeat(end - start) + this.unread.slice(end);
  }
}
