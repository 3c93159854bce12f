import type { Money } from '../../domain/plan/plan';
import type { Statement } from '../transaction';

/** Booked money out, as a positive amount. */
export interface Payment {
  day: number;
  description: string;
  amount: Money;
  /** Filled in once every file is read, since one spelling helps to understand another. */
  merchant?: { key: string; name: string };
}

export function paymentsOf({ transactions }: Statement): Payment[] {
  return transactions
    .filter(({ amount }) => amount < 0)
    .map(({ day, payee, amount }) => ({ day, description: payee, amount: -amount }));
}
