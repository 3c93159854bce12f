import { readFileSync } from 'node:fs';
import '../../../src/background/with-iterator';
import { moneyFormat } from '../../../src/format/money-format';
import { extractText } from '../../../src/statements/pdf/text/extract-text';
import { readStatements } from '../../../src/statements/read-statements';
import { fixturePath } from '../../support/plans';

export const samplePdf = (name) => readFileSync(fixturePath(`pdf/${name}`));

/** The library is loaded late, since it needs `Iterator` to be there first. */
export const textOf = async (bytes, password, onProgress) =>
  extractText(await import('unpdf/pdfjs'), bytes, password, onProgress);

/** The report on some PDFs' texts, with the first file's own. */
export function readTexts(texts, currency = 'EUR', choices = {}, answers = {}) {
  const files = texts.map((pdf) => ({
    name: 'a.pdf',
    bytes: new Uint8Array(),
    choices,
    answers,
    pdf,
  }));
  const report = readStatements(files, moneyFormat('en', currency));
  return { ...report.files[0], ...report };
}
