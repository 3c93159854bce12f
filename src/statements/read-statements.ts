import { sum } from 'd3-array';
import { dateOfDay } from '../domain/calendar';
import type { MoneyFormat } from '../text/money-format';
import { csvTable } from './formats/csv-table';
import { findHabits } from './habits/find-habits';
import type { Remembered } from './habits/merchant';
import { guessesWith, Refusal } from './guesses';
import type { Guesses } from './guesses';
import { ofxTable } from './formats/ofx-table';
import { settleOverlap } from './overlap';
import type { Statement, Transaction } from './transaction';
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
  const unread = {
    name,
    guesses,
    transactions: [],
    leftOut: [],
    currency: null,
    currencyNote: null,
  };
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

const isPayment = ({ amount }: Transaction): boolean => amount < 0;

function totalsOf(payments: Transaction[]): Pick<Report, 'payments' | 'spent'> {
  return { payments: payments.length, spent: sum(payments, ({ amount }) => -amount) };
}

/** Reads files together. One that is refused or has a question adds nothing to the totals. */
export function readStatements(
  files: StatementFile[],
  money: MoneyFormat,
  onProgress?: (share: number) => void,
  remembered?: Remembered,
): Report {
  const progress = (filesRead: number): void => onProgress?.((0.7 * filesRead) / files.length);
  const read = files.map((file, index) => {
    const result = readFile(file, money, () => progress(index + 0.5));
    progress(index + 1);
    return result;
  });
  onProgress?.(0.9);

  const whole: Statement[] = [];
  const statements: Statement[] = [];
  const reports = read.map((file, index): FileReport => {
    const { name, refusal, guesses, currency, currencyNote } = file;
    const statement = file.span && {
      account: `${index}`,
      period: file.span,
      transactions: file.transactions,
    };
    const repeats = statement ? settleOverlap(statement, whole, guesses) : new Set<Transaction>();
    const transactions = file.transactions.filter((entry) => !repeats.has(entry));
    if (statement) {
      whole.push(statement);
      statements.push({ ...statement, transactions });
    }
    const payments = transactions.filter(isPayment);
    const uncounted = file.transactions
      .filter((entry) => !isPayment(entry) || repeats.has(entry))
      .map((entry) => leftOutRow(entry.source, isPayment(entry) ? IN_ANOTHER_FILE : 'Money in'));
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
        .map(({ day, payee, amount }) => ({
          date: dateOfDay(day),
          description: payee,
          amount: -amount,
        })),
      leftOut: file.leftOut.concat(uncounted).sort((a, b) => a.line - b.line),
    };
  });

  const payments = statements.flatMap(({ transactions }) => transactions.filter(isPayment));
  const days = read.flatMap(({ span }) => span ?? []);
  const merchants = findHabits(statements, money, remembered);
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
