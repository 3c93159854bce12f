import type { IsoDate } from '../domain/calendar';
import type { Money } from '../domain/plan/plan';
import type { Choices, Question, Setting } from './common/guesses';
import type { Coded } from './common/phrase';
import type { Refused } from './common/refusal';
import type { LeftOutRow } from './common/reading';
import type { Merchant } from './habits/merchant';
import type { PdfText } from './pdf/text/pdf-text';

export type { Choices, LeftOutRow, Question };

/** What the person answered about earlier files, by the key of their layout. */
export type Answers = Record<string, Choices>;

export interface ChosenFile {
  file: File;
  choices: Choices;
  password?: string;
}

export interface StatementFile {
  name: string;
  bytes: Uint8Array;
  choices: Choices;
  answers?: Answers;
  /** A PDF's text, from `extractText`. It is read in place of the bytes. */
  pdf?: PdfText;
  password?: string;
}

/** Money out, as a positive amount. */
export interface ReadRow {
  date: IsoDate;
  description: string;
  amount: Money;
}

/** The payments of a PDF that its own figures do not prove. They count once the person agrees. */
export interface Confirmation {
  /** The value to give the choice `confirmed`. */
  key: string;
  rows: ReadRow[];
  isGiven: boolean;
}

/** A file with a refusal, a question or rows still to be confirmed adds no payments. */
export interface FileReport {
  name: string;
  refusal: Refused | null;
  question: Question | null;
  confirmation?: Confirmation;
  settings: Setting[];
  currency: string | null;
  /** Set when the file's currency differs from the plan's or it mixes currencies. */
  currencyNote: Coded | null;
  /** How the rows compare with the bank's own balances, where the file gives any. */
  balance: { matches: boolean; difference: Money; text: Coded } | null;
  /** Anything else that may make the total wrong. */
  warnings: Coded[];
  /** The key under which answers about this file also serve for others of its layout. */
  layout: string | null;
  /** The ids of the settings that were taken from earlier answers. */
  remembered: string[];
  payments: number;
  spent: Money;
  sample: ReadRow[];
  /** Every row that was not counted, money in and overlap included. */
  leftOut: LeftOutRow[];
}

export interface Period {
  from: IsoDate;
  to: IsoDate;
}

export interface Report {
  files: FileReport[];
  period: Period | null;
  payments: number;
  spent: Money;
  /** The repeated ones, dearest first. */
  merchants: Merchant[];
}
