import { withoutEntities } from './entities';
import { lineFinder } from './statement-text';
import { MOST_DEPTH, nestedTooDeeply, refuseEntities } from './xml';

const TAG =
  /<!--[^]*?(?:-->|$)|<(\/?)(?:\w+:)?([\w.]+)(?: [^<>]{0,300})?>\s*(?:<!\[CDATA\[([^]*?)(?:\]\]>|$)|([^<]*))/g;

/**
 * Visits each tag, named as in "NAME" or "/NAME", with the text after it. That suits both versions
 * of OFX, and the many files that claim to be XML but leave their tags open as version 1 does.
 */
export function forEachTag(
  text: string,
  visit: (tag: string, value: string, line: number) => void,
): void {
  refuseEntities(text);
  const open: string[] = [];
  const lineAt = lineFinder(text);
  for (const match of text.matchAll(TAG)) {
    const { 1: slash, 2: written, 3: verbatim, 4: escaped = '', index } = match;
    if (!written) continue;
    const name = written.toUpperCase();
    const value = verbatim ?? withoutEntities(escaped);
    // A transaction that was never closed ends where the next begins.
    const closed = slash || name === 'STMTTRN' ? open.lastIndexOf(name) : -1;
    if (closed >= 0) open.length = closed;
    if (!slash && !value && open.push(name) > MOST_DEPTH) throw nestedTooDeeply();
    visit(slash ? `/${name}` : name, value, lineAt(index));
  }
}
