import { extent, sum } from 'd3-array';
import { dateOfDay } from '../domain/calendar';
import type { MoneyFormat } from '../format/money-format';
import { batchesListedInParts } from './batches';
import { readRow } from './confirming';
import { findHabits } from './habits/find-habits';
import type { Remembered } from './habits/merchant';
import { settleOverlap } from './overlap';
import type { Export } from './overlap';
import { readFile } from './read-file';
import type { ReadFile } from './read-file';
import { leftOutRow } from './common/reading';
import type { FileReport, Report, StatementFile } from './report';
import type { Statement, Transaction } from './common/transaction';

const SAMPLE_ROWS = 5;
/** The share of the work that lies in reading the files. The rest is finding habits. */
const READING_SHARE = 0.7;

const without = (leftOut: Set<Transaction>, all: Transaction[]): Transaction[] =>
  leftOut.size ? all.filter((each) => !leftOut.has(each)) : all;

function reportOnFile(
  { accounts, guesses, ...file }: ReadFile,
  repeats: Set<Transaction>,
): FileReport {
  const payments: Transaction[] = [];
  const leftOut = [...file.leftOut];
  for (const { transactions } of accounts) {
    for (const transaction of transactions) {
      const { amount, source } = transaction;
      if (amount > 0) leftOut.push(leftOutRow(source, 'moneyIn'));
      else if (repeats.has(transaction)) leftOut.push(leftOutRow(source, 'inAnotherFile'));
      else payments.push(transaction);
    }
  }
  return {
    ...file,
    question: guesses.question,
    settings: guesses.settings,
    payments: payments.length,
    spent: sum(payments, ({ amount }) => -amount),
    sample: payments.slice(0, SAMPLE_ROWS).map(readRow),
    leftOut: leftOut.sort((a, b) => a.line - b.line),
  };
}

/** Reads files together. One that is refused or has a question adds nothing to the totals. */
export function reportOn(
  files: StatementFile[],
  money: MoneyFormat,
  onProgress?: (share: number) => void,
  remembered?: Remembered,
): Report {
  const progress = (filesRead: number): void =>
    onProgress?.((READING_SHARE * filesRead) / files.length);
  const earlier: Export[] = [];
  const statements: Statement[] = [];
  const readFiles = files.map((file, index) => {
    const read = readFile(file, money, () => progress(index + 0.5));
    progress(index + 1);
    return read;
  });
  const batches = batchesListedInParts(readFiles.map(({ accounts }) => accounts));
  const reports = readFiles.map((read, index) => {
    const accounts = read.accounts.map((found, at) => ({
      ...found,
      account: `${index}.${at}`,
      transactions: without(batches, found.transactions),
    }));
    const repeats = settleOverlap(accounts, earlier, read.guesses);
    for (const found of accounts) {
      const { account, period, transactions } = found;
      earlier.push(found);
      statements.push({ account, period, transactions: without(repeats, transactions) });
    }
    return reportOnFile(read, new Set([...repeats, ...batches]));
  });

  const [from, to] = extent(statements.flatMap(({ period }) => period));
  const merchants = findHabits(statements, money, remembered);
  onProgress?.(1);
  return {
    files: reports,
    period: from === undefined ? null : { from: dateOfDay(from), to: dateOfDay(to) },
    payments: sum(reports, ({ payments }) => payments),
    spent: sum(reports, ({ spent }) => spent),
    merchants,
  };
}
