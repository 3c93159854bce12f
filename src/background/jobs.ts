import { advise } from '../domain/advice/advise';
import type { Advice } from '../domain/advice/advice';
import type { Plan } from '../domain/plan/plan';
import type { Remembered } from '../statements/habits/merchant';
import type { PdfText } from '../statements/pdf/text/pdf-text';
import type { Answers, Report, StatementFile } from '../statements/report';
import { reportOn } from '../statements/report-on';
import { calendarFile } from '../exports/calendar-file';
import { forecastCsv } from '../exports/forecast-csv';
import { moneyFormat } from '../format/money-format';
import { withSpokenStandIns } from '../text/stand-in-names';
import { pdfTextsOf } from './pdf-texts';

export type OnProgress = (share: number) => void;

export interface StatementsInput {
  files: StatementFile[];
  locale: string;
  currency: string;
  remembered?: Remembered;
  answers?: Answers;
}

/** The share of the work on PDFs that lies in taking their text out. */
const TEXT_SHARE = 0.8;

function statements(
  { files, locale, currency, remembered, answers }: StatementsInput,
  onProgress: OnProgress,
): Report {
  const withAnswers = files.map((file) => ({ ...file, answers }));
  return reportOn(withAnswers, moneyFormat(locale, currency), onProgress, remembered);
}

/** Work that is too slow for the page's own thread, or whose code the first screen can do without. */
export const JOBS = {
  advice: (plan: Plan): Advice => withSpokenStandIns(advise(plan)),

  csv: ({ plan, locale }: { plan: Plan; locale: string }): string =>
    forecastCsv(plan, moneyFormat(locale, plan.currency)),

  calendar: calendarFile,

  statements,

  /** Also gives back the texts that it took out, so that a correction need not open a PDF again. */
  async pdfStatements(
    input: StatementsInput,
    onProgress: OnProgress,
  ): Promise<{ report: Report; texts: (PdfText | undefined)[] }> {
    const texts = await pdfTextsOf(input.files, (share) => onProgress(share * TEXT_SHARE));
    const files = input.files.map((file, at) => ({ ...file, pdf: file.pdf ?? texts[at] }));
    const progress = (share: number): void => onProgress(TEXT_SHARE + share * (1 - TEXT_SHARE));
    return { report: statements({ ...input, files }, progress), texts };
  },
};
