import type { Money } from '../../domain/plan/plan';
import type { Statement, Transaction } from '../transaction';

/** Money out as a positive amount, or money that may have come back as a negative one. */
export interface Payment {
  day: number;
  amount: Money;
  transaction: Transaction;
  statement: Statement;
}

export function paymentsOf(statement: Statement): Payment[] {
  return statement.transactions
    .filter(({ amount, type }) => amount < 0 || (type !== 'income' && type !== 'interest'))
    .map((transaction) => ({
      day: transaction.day,
      amount: -transaction.amount,
      transaction,
      statement,
    }));
}
