import { fold } from './fold';

/** Whole words or phrases, written as banks write them and divided by commas or line ends. */
export function wordList(words: string): Set<string> {
  return new Set(words.split(/\s*[,\n]\s*/).map(fold));
}
