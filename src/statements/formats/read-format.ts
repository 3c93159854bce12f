import { decode } from '../../read/decode';
import type { Guesses } from '../common/guesses';
import type { Reading } from '../common/reading';
import { Refusal } from '../common/refusal';
import { isPdf } from '../pdf/text/pdf-text';
import { readCamt } from './camt';
import { readCsv } from './csv';
import { looksLikeTransaction } from './grid';
import type { Grid } from './grid';
import { readHtml } from './html';
import { readMt940 } from './mt940';
import { readOfx } from './ofx';
import { readQif } from './qif';
import { CAMT, HEAD_BYTES, mostBytes } from './size-limit';
import { settleEncoding, statementText } from './statement-text';
import { readSpreadsheetXml } from './workbooks/spreadsheet-xml';
import { readBinaryWorkbook } from './workbooks/xls';
import { readXlsx } from './workbooks/xlsx';
import { readXml } from './xml';

/** Reads a file by its content, whatever its name. A bare table is left as a grid of cells. */
export function readFormat(bytes: Uint8Array, decimals: number, guesses: Guesses): Reading | Grid {
  const signature = decode(bytes.subarray(0, 100), 'windows-1252');
  if (/^(‰PNG|ÿØÿ|GIF8)/.test(signature)) throw new Refusal({ code: 'isPicture' });
  const limit = mostBytes(bytes);
  if (bytes.length > limit) {
    throw new Refusal({ code: 'tooLarge', megabytes: limit / 2 ** 20 }, 'exportLess');
  }
  // Taking a PDF's text out is asynchronous, so that is done before this.
  if (isPdf(bytes)) throw new Refusal({ code: 'isPdf' });
  if (/^PK\p{Cc}/u.test(signature)) return readXlsx(bytes, guesses);
  if (/^ÐÏ.à/.test(signature)) return readBinaryWorkbook(bytes, guesses);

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
  throw new Refusal({ code: 'isOtherMarkup' });
}
