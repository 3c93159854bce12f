import type { IsoDate } from '../domain/calendar';
import type { Money } from '../domain/plan/plan';
import type { Merchant } from './habits/merchant';

/** Corrections to one file's guesses: a setting's id and the chosen option's value. */
export type Choices = Record<string, string>;

export interface StatementFile {
  name: string;
  bytes: Uint8Array;
  choices: Choices;
}

export interface Option {
  value: string;
  label: string;
}

/** One guess about a file, with what it could be instead. */
export interface Setting {
  id: string;
  label: string;
  value: string;
  options: Option[];
}

/** Something that the file does not settle. The text names the cause. */
export interface Question {
  setting: string;
  text: string;
  options: Option[];
}

/** Money out, as a positive amount. */
export interface ReadRow {
  date: IsoDate;
  description: string;
  amount: Money;
}

export interface LeftOutRow {
  line: number;
  text: string;
  reason: string;
}

export const IN_ANOTHER_FILE = 'Already in another file';

/** A file with a refusal or a question adds no payments. */
export interface FileReport {
  name: string;
  refusal: string | null;
  question: Question | null;
  settings: Setting[];
  currency: string | null;
  /** A sentence, when the file's currency differs from the plan's or it mixes currencies. */
  currencyNote: string | null;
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
