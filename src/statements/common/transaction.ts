import type { Money } from '../../domain/plan/plan';

/** A line or record of a file, as the person would find it there. */
export interface Row {
  line: number;
  cells: string[];
}

/** The first and last day numbers of a period. */
export type Span = [from: number, to: number];

export type TransactionType =
  | 'card'
  | 'cash'
  | 'transfer'
  | 'standing-order'
  | 'direct-debit'
  | 'cheque'
  | 'fee'
  | 'interest'
  | 'income'
  | 'refund';

/** One booked movement of money. The reader of every format ends in this record. */
export interface Transaction {
  /** The day of the purchase where the file gives it, and otherwise the day of booking. */
  day: number;
  /** Negative for money out, positive for money in, and never zero. */
  amount: Money;
  currency: string | null;
  /** The text that names the other party, with whatever the bank has put around the name. */
  payee: string;
  memo: string;
  /** Null unless the file states it. */
  type: TransactionType | null;
  /** The bank's own id, which the parts of a batch share. */
  id: string | null;
  source: Row;
}

/** What one file says about one account. Its transactions share the account and the period. */
export interface Statement {
  /** Equal only where two statements are known to be of one account. */
  account: string;
  /** The period that the file states, or else from its first row to its last. */
  period: Span;
  transactions: Transaction[];
}
