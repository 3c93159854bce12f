import type { Money } from '../domain/plan/plan';
import type { Row } from './table/table';

/** Booked money out. */
export interface Payment {
  row: Row;
  day: number;
  description: string;
  amount: Money;
  /** Filled in once every file is read, since one spelling helps to understand another. */
  merchant?: { key: string; name: string };
}

/** The first and last day numbers that a file covers. */
export type Span = [from: number, to: number];

/** One file's payments, including those that another file repeats. */
export interface Export {
  payments: Payment[];
  span?: Span;
}
