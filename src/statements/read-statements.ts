import { dateOfDay } from '../domain/calendar';
import type { MoneyFormat } from '../text/money-format';
import { csvTable } from './formats/csv-table';
import { findHabits } from './habits/find-habits';
import { guessesWith, Refusal } from './guesses';
import type { Guesses } from './guesses';
import { sum } from './lists';
import { nameMerchants } from './merchants/merchant-names';
import { ofxTable } from './formats/ofx-table';
import { settleOverlap } from './overlap';
import type { Payment } from './payment';
import { qifTable } from './formats/qif-table';
import { leftOutRow, readTable } from './table/read-table';
import type { Reading } from './table/read-table';
import { IN_ANOTHER_FILE } from './report';
import type { FileReport, Report, StatementFile } from './report';
import { EXPORT_ADVICE, statementText } from './formats/statement-text';
import type { Table } from './table/table';

const SAMPLE_ROWS = 5;

interface ReadFile extends Reading {
  name: string;
  refusal: string | null;
  guesses: Guesses;
}

function tableOf(text: string, guesses: Guesses): Table {
  const head = text.slice(0, 2000);
  if (/OFXHEADER|<OFX>/i.test(head)) return ofxTable(text);
  if (/^ *!(type:|account|option)/im.test(head) || /^\^$/m.test(head)) return qifTable(text);
  if (/^\s*<[?!a-z]/i.test(head)) {
    throw new Refusal(`This file is a web page or XML, which cannot be read. ${EXPORT_ADVICE}`);
  }
  return csvTable(text, guesses);
}

function readFile(
  { name, bytes, choices }: StatementFile,
  money: MoneyFormat,
  onStep: () => void,
): ReadFile {
  const guesses = guessesWith(choices);
  const unread = { name, guesses, payments: [], leftOut: [], currency: null, currencyNote: null };
  try {
    const table = tableOf(statementText(bytes, guesses), guesses);
    onStep();
    const reading = readTable(table, money, guesses);
    return { ...unread, ...(guesses.question ? {} : reading), refusal: null };
  } catch (error) {
    guesses.question = null;
    const refusal =
      error instanceof Refusal ? error.message : `This file could not be read. ${EXPORT_ADVICE}`;
    return { ...unread, refusal };
  }
}

function totalsOf(payments: Payment[]): Pick<Report, 'payments' | 'spent'> {
  return { payments: payments.length, spent: sum(payments, ({ amount }) => amount) };
}

/** Reads files together. One that is refused or has a question adds nothing to the totals. */
export function readStatements(
  files: StatementFile[],
  money: MoneyFormat,
  onProgress?: (share: number) => void,
): Report {
  const progress = (filesRead: number): void => onProgress?.((0.7 * filesRead) / files.length);
  const read = files.map((file, index) => {
    const result = readFile(file, money, () => progress(index + 0.5));
    progress(index + 1);
    return result;
  });
  nameMerchants(read.map(({ payments }) => payments));
  onProgress?.(0.9);

  const counted: Payment[][] = [];
  const reports = read.map((file, index): FileReport => {
    const { name, refusal, guesses, currency, currencyNote } = file;
    const repeats = settleOverlap(file, read.slice(0, index), guesses);
    const payments = file.payments.filter((payment) => !repeats.has(payment));
    counted.push(payments);
    const overlap = [...repeats].map(({ row }) => leftOutRow(row, IN_ANOTHER_FILE));
    return {
      name,
      refusal,
      question: guesses.question,
      settings: guesses.settings,
      currency,
      currencyNote,
      ...totalsOf(payments),
      sample: payments
        .slice(0, SAMPLE_ROWS)
        .map(({ day, description, amount }) => ({ date: dateOfDay(day), description, amount })),
      leftOut: file.leftOut.concat(overlap).sort((a, b) => a.line - b.line),
    };
  });

  const payments = counted.flat();
  const days = read.flatMap(({ span }) => span ?? []);
  const merchants = findHabits(payments, read, money);
  onProgress?.(1);
  return {
    files: reports,
    period: days.length
      ? { from: dateOfDay(Math.min(...days)), to: dateOfDay(Math.max(...days)) }
      : null,
    ...totalsOf(payments),
    merchants,
  };
}
