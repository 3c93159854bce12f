import say from '#messages/statement';
import type { MoneyFormat } from '../format/money-format';
import { inEnglish } from '../text/language';
import { rhythmInWords } from '../text/merchant-words';
import { answerInWords, phraseInWords, reasonInWords } from '../text/statement-words';
import { refusalInWords, rowInWords } from '../text/statement-words';
import type { Phrase } from './common/phrase';
import type { Merchant, Remembered } from './habits/merchant';
import type { FileReport, Question, Report, StatementFile } from './report';
import { reportOn } from './report-on';

type With<Base, Changes> = Omit<Base, keyof Changes> & Changes;

interface EnglishOption {
  value: string;
  label: string;
}

interface EnglishQuestion {
  setting: string;
  text: string;
  /** A row of the file. Each option's label then ends with how it would read that row. */
  example?: string;
  options: EnglishOption[];
}

type EnglishFile = With<
  FileReport,
  {
    refusal: string | null;
    question: EnglishQuestion | null;
    settings: (EnglishOption & { id: string; options: EnglishOption[] })[];
    currencyNote: string | null;
    balance: With<NonNullable<FileReport['balance']>, { text: string }> | null;
    warnings: string[];
    leftOut: { line: number; text: string; reason: string }[];
  }
>;

type EnglishMerchant = With<Merchant, { rhythm: string; note: string | null }>;

export type EnglishReport = With<Report, { files: EnglishFile[]; merchants: EnglishMerchant[] }>;

function questionInWords(
  { setting, text, options }: Question,
  money: MoneyFormat,
): EnglishQuestion {
  const calendar = new Intl.DateTimeFormat('en-GB', { dateStyle: 'long', timeZone: 'UTC' });
  const date = (day: string): string => calendar.format(new Date(day));
  const row = options.find(({ sharedRow }) => sharedRow)?.sharedRow;
  return {
    setting,
    text: phraseInWords(text, money),
    ...(row && { example: rowInWords(row) }),
    options: options.map(({ value, label, sharedRow }) => ({
      value,
      label: answerInWords(label, sharedRow, money, date),
    })),
  };
}

function fileInWords(file: FileReport, money: MoneyFormat): EnglishFile {
  const words = (phrase: Phrase): string => phraseInWords(phrase, money);
  const labelled = <T extends { label: Phrase }>(each: T): With<T, { label: string }> => ({
    ...each,
    label: words(each.label),
  });
  const { refusal, question, currencyNote, balance } = file;
  return {
    ...file,
    refusal: refusal && refusalInWords(refusal, money),
    question: question && questionInWords(question, money),
    settings: file.settings.map((each) => ({
      ...labelled(each),
      options: each.options.map(labelled),
    })),
    currencyNote: currencyNote && words(currencyNote),
    balance: balance && { ...balance, text: words(balance.text) },
    warnings: file.warnings.map(words),
    leftOut: file.leftOut.map((row) => ({
      line: row.line,
      text: row.text,
      reason: reasonInWords(row),
    })),
  };
}

function merchantInWords(merchant: Merchant, money: MoneyFormat): EnglishMerchant {
  // Programs have always been given the note without its full stop.
  const note = merchant.note && say[merchant.note]().replace(/\.$/, '');
  return { ...merchant, rhythm: rhythmInWords(merchant, money), note };
}

/** `reportOn` for programs: the same report, with its codes put in English. */
export function readStatements(
  files: StatementFile[],
  money: MoneyFormat,
  onProgress?: (share: number) => void,
  remembered?: Remembered,
): EnglishReport {
  const report = reportOn(files, money, onProgress, remembered);
  return inEnglish(() => ({
    ...report,
    files: report.files.map((file) => fileInWords(file, money)),
    merchants: report.merchants.map((merchant) => merchantInWords(merchant, money)),
  }));
}
