import { extent, group } from 'd3-array';
import { RANGES } from '../../domain/plan/limits';
import { round } from '../../domain/round';
import { textOf } from './cell-text';
import type { Coded } from './phrase';
import type { Row, Span, Transaction } from './transaction';

/** Why a row is not counted. */
export type Reason =
  | 'aboveTable'
  | 'repeatedHeader'
  | 'partOfRowAbove'
  | 'balanceOrTotal'
  | 'noDate'
  | 'noAmount'
  | 'unreadableAmount'
  | 'markedNotBooked'
  | 'notPosted'
  | 'pending'
  | 'forInformation'
  | 'future'
  | 'expected'
  | 'noBalanceYet'
  | 'balanceUnmoved'
  | 'deletedByBank'
  | 'replacedByBank'
  | 'deletesEarlier'
  | 'inInvestmentAccount'
  | 'listedTwice'
  | 'besideAccount'
  | 'moneyIn'
  | 'inAnotherFile';

/** A transaction as a reader first finds it. Its day is NaN where that cannot be read. */
export interface Entry extends Omit<Transaction, 'amount'> {
  /** In whole units, so that balances add up in a currency with other decimals than the plan's. */
  value: number;
  reason: Reason | undefined;
  /** The file's own word for an entry that is marked as not booked. */
  mark?: string;
  /** Its memo is the first name on the lines below it. */
  isContinued?: boolean;
}

/** A run of entries of one account. A file may hold several, such as one for each day. */
export interface Section {
  /** The account's number or name, where the file gives one. */
  account: string | null;
  /** Days that the file says the section covers. */
  statedDays: number[];
  entries: Entry[];
}

/** How far the entries are from the bank's own balances, in whole units. */
export interface BalanceCheck {
  difference: number;
  /** Where the two first part. */
  line?: number;
  /** Fees in a column of their own, which the balance includes and the entries do not. */
  fees?: number;
  /** The check would fail if money out and money in were swapped. */
  confirmsSigns?: boolean;
  /** A row that could not be read lies before the first balance or after the last. */
  missesRows?: boolean;
  /** The file prints totals and no balances. */
  isByTotals?: boolean;
}

/** What a reader makes of one file. */
export interface Reading {
  sections: Section[];
  /** Codes, or symbols where the file has no code. */
  currencies: string[];
  balance: BalanceCheck | null;
  /** The file prints a total of money out, and the entries add up to it. */
  matchesPrintedTotal?: boolean;
  /** The rows were found by their places on a page, and none of its figures proves them. */
  needsConfirming?: boolean;
  /** Anything that may make the total wrong. */
  warnings: Coded[];
  /** The same for every export of one bank's, whatever its rows. */
  layout: string;
}

export interface LeftOutRow {
  line: number;
  text: string;
  reason: Reason;
  mark?: string;
}

export interface AccountReading {
  number: string | null;
  period: Span;
  transactions: Transaction[];
}

/** Some banks state 1970 or the far future where they mean "no limit". */
const MOST_QUIET_DAYS = 366;

export function entryAt(source: Row, facts: Partial<Entry>): Entry {
  return {
    day: facts.day ?? NaN,
    value: facts.value ?? NaN,
    currency: facts.currency ?? null,
    payee: facts.payee ?? '',
    memo: facts.memo ?? '',
    type: facts.type ?? null,
    id: facts.id ?? null,
    source,
    reason: facts.reason,
  };
}

export function leftOutRow(row: Row, reason: Reason, mark?: string): LeftOutRow {
  return { line: row.line, text: textOf(row), reason, mark };
}

export function minorUnits(value: number, decimals: number): number {
  const scaled = value * 10 ** decimals;
  const nearest = round(scaled);
  // Cutting to 15 digits stops 1.005 from being rounded as 1.00499….
  return Math.abs(scaled - nearest) < 0.4 ? nearest : round(Number(scaled.toPrecision(15)));
}

/** Equal but for the error of adding fractions. */
export const isSameValue = (a: number, b: number): boolean => Math.abs(a - b) < 0.0004;

function periodOf(days: number[], statedDays: number[]): Span | undefined {
  const [first, last] = extent(days);
  if (first === undefined) return undefined;
  const believable = statedDays.filter(
    (day) => day >= first - MOST_QUIET_DAYS && day <= last + MOST_QUIET_DAYS,
  );
  return extent([first, last, ...believable]) as Span;
}

/** Turns every entry into either a transaction of its account or a row that is left out. */
export function accountsOf(
  sections: Section[],
  decimals: number,
): { accounts: AccountReading[]; leftOut: LeftOutRow[] } {
  const accounts: AccountReading[] = [];
  const leftOut: LeftOutRow[] = [];
  for (const [number, parts] of group(sections, ({ account }) => account)) {
    const transactions: Transaction[] = [];
    const days: number[] = [];
    for (const { entries } of parts) {
      for (const entry of entries) {
        const { day, value, currency, payee, memo, type, id, source, reason } = entry;
        const amount = minorUnits(value, decimals);
        let why: Reason | undefined = reason ?? (Number.isNaN(day) ? 'noDate' : undefined);
        if (!why && day !== days.at(-1)) days.push(day);
        if (!(Math.abs(amount) <= RANGES.amount.max)) why ??= 'unreadableAmount';
        if (amount === 0) why ??= 'noAmount';
        if (why) leftOut.push(leftOutRow(source, why, entry.mark));
        else transactions.push({ day, amount, currency, payee, memo, type, id, source });
      }
    }
    const period = periodOf(
      days,
      parts.flatMap(({ statedDays }) => statedDays),
    );
    if (period) accounts.push({ number, period, transactions });
  }
  return { accounts, leftOut };
}
