import { PDF_READER } from '../offline/pdf-reader-file';
import { extractText } from '../statements/pdf/text/extract-text';
import type { PdfLibrary } from '../statements/pdf/text/extract-text';
import { awaitsText } from '../statements/pdf/text/pdf-text';
import type { PdfText } from '../statements/pdf/text/pdf-text';
import type { StatementFile } from '../statements/report';

const MISSING: PdfText = {
  refused: { cause: { code: 'readerMissing', file: PDF_READER }, advice: 'restoreReader' },
};

/** In the worker: the text of each PDF that has none yet, in the order of the files. */
export async function pdfTextsOf(
  files: StatementFile[],
  onProgress: (share: number) => void,
): Promise<(PdfText | undefined)[]> {
  const { pdfLibrary } = globalThis as { pdfLibrary?: PdfLibrary };
  const waiting = files.filter(awaitsText);
  const texts = new Map<StatementFile, PdfText>();
  for (const [at, file] of waiting.entries()) {
    const progress = (share: number): void => onProgress((at + share) / waiting.length);
    const text = pdfLibrary && (await extractText(pdfLibrary, file.bytes, file.password, progress));
    texts.set(file, text ?? MISSING);
  }
  return files.map((file) => texts.get(file));
}
