import { MOST } from '../../domain/plan/limits';
import { decode } from '../../read/decode';
import type { Guesses } from '../common/guesses';
import type { Reading } from '../common/reading';
import { Refusal, SHORTEN_ADVICE } from '../common/refusal';
import { readCamt } from './camt';
import { readCsv } from './csv';
import { looksLikeTransaction } from './grid';
import type { Grid } from './grid';
import { readHtml } from './html';
import { readMt940 } from './mt940';
import { readOfx } from './ofx';
import { readQif } from './qif';
import { readSpreadsheetXml } from './spreadsheet-xml';
import { settleEncoding, statementText } from './statement-text';
import { lockedWorkbook } from './unzip';
import { readXlsx } from './xlsx';
import { readXml } from './xml';

/** This much of a file shows its format. */
export const HEAD_BYTES = 8000;
const CAMT = /^\s*<[^]*<(\w+:)?BkToCstmr/;

/** CAMT takes ten times the room of a CSV file for the same rows, and is read in pieces. */
export function mostBytes(start: Uint8Array): number {
  return CAMT.test(decode(start.subarray(0, HEAD_BYTES)))
    ? MOST.unpackedBytes
    : MOST.statementBytes;
}

function refuseOtherKinds(bytes: Uint8Array, signature: string): void {
  if (/^\s*%PDF/.test(signature)) throw new Refusal('This file is a PDF, which cannot be read.');
  if (/^(‰PNG|ÿØÿ|GIF8)/.test(signature)) {
    throw new Refusal('This file is a picture, which cannot be read.');
  }
  // An old workbook and a locked new one come in the same container, whose parts have names.
  if (/^ÐÏ.à/.test(signature)) {
    if (decode(bytes, 'utf-16le').includes('EncryptedPackage')) throw lockedWorkbook();
    throw new Refusal(
      'This file is a workbook in the old .xls format, which cannot be read until it is saved as .xlsx.',
    );
  }
}

/** Reads a file by its content, whatever its name. A bare table is left as a grid of cells. */
export function readFormat(bytes: Uint8Array, decimals: number, guesses: Guesses): Reading | Grid {
  const signature = decode(bytes.subarray(0, 100), 'windows-1252');
  refuseOtherKinds(bytes, signature);
  const limit = mostBytes(bytes);
  if (bytes.length > limit) {
    throw new Refusal(`This file is over ${limit / 2 ** 20} MB.`, SHORTEN_ADVICE);
  }
  if (/^PK\p{Cc}/u.test(signature)) return readXlsx(bytes, guesses);

  const encoding = settleEncoding(bytes, guesses);
  const head = decode(bytes.subarray(0, HEAD_BYTES), encoding);
  if (CAMT.test(head)) return readCamt(bytes, encoding);
  if (/^\s*<\?xml[^]*<(\w+:)?Workbook\b/.test(head) && !/<html/i.test(head)) {
    return readSpreadsheetXml(bytes, encoding, guesses);
  }
  const text = statementText(bytes, encoding);
  if (/OFXHEADER|<(\w+:)?OF[XC][ >]/i.test(head)) return readOfx(text, guesses);
  if (/^ *!(type:|account|option)/im.test(head) || /^\^$/m.test(head)) {
    return readQif(text, decimals, guesses);
  }
  if (/(^|@@) ?:(60[FM]: ?[CD]|61: ?)\d{6}/im.test(head)) return readMt940(text);
  const isMarkup = /^\s*<[?!a-z]/i.test(head);
  if (/<t(able|r)[\s>]/i.test(isMarkup ? text : head) && /<t[dh][\s>]/i.test(text)) {
    const grid = readHtml(text);
    if (grid.rows.slice(0, 1000).some(looksLikeTransaction)) return grid;
  }
  if (!isMarkup) return readCsv(text, guesses);
  // Going through other XML finds a more exact cause to give, where there is one.
  if (/^\s*<\?xml/.test(head) || !/<(html|table)/i.test(head))
    readXml(bytes, encoding, { whole: {} });
  throw new Refusal('This file is a web page or XML with no statement in it.');
}
