import { MOST } from '../../domain/plan/limits';
import { decode, detectEncoding } from '../../text/decode';
import { Refusal } from '../guesses';
import type { Guesses } from '../guesses';

export const EXPORT_ADVICE = 'Export your transactions from your bank as CSV, OFX or QIF.';
const SHORTEN_ADVICE = 'Export a shorter period as CSV, OFX or QIF.';
const MOST_LINES = 1e6;

const OTHER_KINDS: [signature: RegExp, kind: string][] = [
  [/^\s*%PDF/, 'a PDF'],
  [/^(PK\p{Cc}|ÐÏ.à)/u, 'a workbook or a ZIP archive'],
  [/^(‰PNG|ÿØÿ|GIF8)/, 'a picture'],
];

const ENCODINGS =
  'utf-8 utf-16le utf-16be windows-1252 windows-1250 windows-1251 windows-1253 windows-1254 ' +
  'windows-1255 windows-1256 shift_jis gbk big5 euc-kr';

/** A file's text with plain line ends. Refuses what cannot be a statement. */
export function statementText(bytes: Uint8Array, guesses: Guesses): string {
  const head = decode(bytes.subarray(0, 1e5), 'windows-1252');
  const kind = OTHER_KINDS.find(([signature]) => signature.test(head))?.[1];
  if (kind) throw new Refusal(`This file is ${kind}, which cannot be read. ${EXPORT_ADVICE}`);
  if (bytes.length > MOST.statementBytes) {
    throw new Refusal(`This file is over ${MOST.statementBytes / 2 ** 20} MB. ${SHORTEN_ADVICE}`);
  }

  const detected = detectEncoding(bytes);
  // Western languages do not put four accents in a row, but other scripts read as Western do.
  const foreign = detected === 'windows-1252' && /[\x80-\uffff]{4,20}/.exec(head);
  const word = foreign && bytes.subarray(foreign.index, foreign.index + foreign[0].length);
  const encoding = guesses.settle(
    'encoding',
    'Encoding',
    detected,
    ENCODINGS.split(' ').map((name) => [name, word ? `${decode(word, name)} (${name})` : name]),
    !!word && 'This file does not name its encoding. Which of these reads properly?',
  );

  const text = decode(bytes, encoding).replace(/\r\n?/g, '\n');
  if (!text.trim()) throw new Refusal(`This file is empty. ${EXPORT_ADVICE}`);
  if (text.split('\n', MOST_LINES).length === MOST_LINES) {
    throw new Refusal(`This file has too many lines. ${SHORTEN_ADVICE}`);
  }
  return text;
}
