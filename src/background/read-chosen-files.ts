import say from '#messages/statement';
import { awaitsText } from '../statements/pdf/text/pdf-text';
import type { PdfText } from '../statements/pdf/text/pdf-text';
import type { ChosenFile, Report, StatementFile } from '../statements/report';
import type { OnProgress, StatementsInput } from './jobs';
import { loadPdfReader } from './load-pdf-reader';
import { runJob } from './run-job';
import { withBytes } from './statement-bytes';

interface Listeners {
  onReport(report: Report): void;
  onProblem(problem: string): void;
  onProgress: OnProgress;
}

/** The text of each PDF that is open, in memory for as long as its file is. */
const texts = new WeakMap<File, PdfText>();

async function opened(chosen: ChosenFile): Promise<StatementFile> {
  const { file, choices } = chosen;
  const pdf = texts.get(file);
  if (pdf) return { name: file.name, bytes: new Uint8Array(), choices, pdf };
  return withBytes(chosen).catch(() => Promise.reject(say.cannotOpen({ name: file.name })));
}

/** Reads the files in a worker, and returns the means to cancel that. */
export function readChosenFiles(
  chosen: ChosenFile[],
  settings: Omit<StatementsInput, 'files'>,
  { onReport, onProblem, onProgress }: Listeners,
): () => void {
  let isCancelled = false;
  let cancelJob: (() => void) | undefined;
  const common = { onProgress, onFailure: (reason: string) => onProblem(say.failed({ reason })) };
  const keepTexts = (result: { report: Report; texts: (PdfText | undefined)[] }): void => {
    chosen.forEach(({ file }, at) => {
      const text = result.texts[at];
      if (text && 'pages' in text) texts.set(file, text);
    });
    onReport(result.report);
  };
  const read = async (files: StatementFile[]): Promise<void> => {
    const hasPdf = files.some(awaitsText);
    const library = hasPdf && !isCancelled ? await loadPdfReader() : undefined;
    if (isCancelled) return;
    const [input, buffers] = [{ ...settings, files }, files.map(({ bytes }) => bytes.buffer)];
    cancelJob = hasPdf
      ? runJob('pdfStatements', input, { ...common, onResult: keepTexts }, buffers, library)
      : runJob('statements', input, { ...common, onResult: onReport }, buffers);
  };
  Promise.all(chosen.map(opened)).then(
    read,
    (problem: string) => isCancelled || onProblem(problem),
  );
  return () => {
    isCancelled = true;
    cancelJob?.();
  };
}
