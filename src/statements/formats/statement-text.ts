import { CODE_PAGES, guessCodePage } from '../../read/code-pages';
import type { CodePageGuess } from '../../read/code-pages';
import { decode, unicodeEncoding } from '../../read/decode';
import { distinct } from '../common/counting';
import type { Guesses } from '../common/guesses';
import { Refusal } from '../common/refusal';

export const MOST_LINES = 1e6;
export const tooManyLines = (): Refusal => new Refusal({ code: 'tooManyLines' }, 'exportLess');

/** The code page that an OFX header, an XML declaration or a web page names. */
function declaredCodePage(bytes: Uint8Array): string | undefined {
  const head = decode(bytes.subarray(0, 2000), 'windows-1252');
  const declaration = /(?:\bCHARSET: *|<\?xml[^>]*encoding=["']|<meta[^>]*charset=["']?)([\w-]+)/i;
  const name = declaration.exec(head)?.[1] ?? '';
  try {
    const label = name.replace(/^(?:cp-?)?(?=125\d$)/i, 'windows-').replace(/^8859/, 'iso-8859');
    const { encoding } = new TextDecoder(label);
    // Many banks name one of these whatever they write, so the bytes are a better guide.
    return /^utf|1252/.test(encoding) ? undefined : encoding;
  } catch {
    return undefined;
  }
}

export function settleEncoding(bytes: Uint8Array, guesses: Guesses): string {
  const known = unicodeEncoding(bytes) ?? declaredCodePage(bytes);
  const { encoding, unclearWord }: CodePageGuess = known
    ? { encoding: known }
    : guessCodePage(bytes);
  const names = distinct(['utf-8', 'utf-16le', 'utf-16be', ...CODE_PAGES, encoding]);
  return guesses.settle(
    'encoding',
    { code: 'encoding' },
    encoding,
    names.map((name) => [
      name,
      unclearWord
        ? { code: 'wordInEncoding', word: decode(unclearWord, name), encoding: name }
        : name,
    ]),
    !!unclearWord && {
      text: { code: 'askEncoding' },
      between: CODE_PAGES.filter((name) => !/[\ufffd\p{Cc}]/u.test(decode(unclearWord, name))),
    },
  );
}

export function countLineEnds(text: string): number {
  let ends = 0;
  for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) ends++;
  return ends;
}

/** Returns a function that gives the line of a place in a text. The places must come in order. */
export function lineFinder(text: string): (place: number) => number {
  let [line, nextStart] = [0, 0];
  return (place) => {
    for (; nextStart <= place; line++) nextStart = text.indexOf('\n', nextStart) + 1 || Infinity;
    return line;
  };
}

/** A file's whole text, in which every line ends in a line feed. */
export function statementText(bytes: Uint8Array, encoding: string): string {
  // A carriage return before a line feed stays, since every reader trims it and a copy is costly.
  const text = decode(bytes, encoding).replace(/\r(?!\r?\n)/g, '\n');
  if (!/\S/.test(text)) throw new Refusal({ code: 'isEmpty' });
  if (countLineEnds(text) >= MOST_LINES) throw tooManyLines();
  return text;
}

/** Visits each line with its number, without holding all the lines at once. */
export function forEachLine(text: string, visit: (content: string, line: number) => void): void {
  for (let [start, line] = [0, 1]; start < text.length; line++) {
    const end = text.indexOf('\n', start) + 1 || text.length + 1;
    visit(text.slice(start, end - (text[end - 2] === '\r' ? 2 : 1)), line);
    start = end;
  }
}
