import tables from '#words/names';
import type { NameWords } from './name-words';

/** English comes first. A name is read in every language, since a plan outlives the page's. */
export const NAME_TABLES: NameWords[] = Object.values(tables);

/** Lower-case words, without accents or punctuation. */
export function plainWords(name: string): string {
  return name
    .normalize('NFKD')
    .toLowerCase()
    .replace(/\p{M}/gu, '')
    .replace(/\b([ld])['’]/g, '$1 ')
    .replace(/['’]/g, '')
    .replace(/&/g, ' and ')
    .replace(/[^\p{L}\p{N}]+/gu, ' ')
    .trim();
}

export const entriesOf = (list = ''): string[] => list.split(', ').filter(Boolean);

/** One of the tables' lists, from all languages. */
export function allEntries(pick: (table: NameWords) => string): string[] {
  return NAME_TABLES.flatMap((table) => entriesOf(pick(table)));
}

/** Tests plain words for one of the tables' patterns, in any language. */
export function wordTest(pick: (table: NameWords) => string): (words: string) => boolean {
  let pattern: RegExp | undefined;
  return (words) =>
    (pattern ??= new RegExp(`\\b(?:${NAME_TABLES.map(pick).join('|')})`)).test(words);
}
