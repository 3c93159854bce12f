import type { Money } from '../../domain/plan/plan';
import type { Statement, Transaction } from '../common/transaction';

/** Money out as a positive amount, or money that may have come back as a negative one. */
export interface Payment {
  day: number;
  amount: Money;
  /** The text that holds the merchant's name. */
  description: string;
  transaction: Transaction;
  statement: Statement;
}

/** A direct debit by PayPal names the shop only in its memo. */
function descriptionOf({ payee, memo }: Transaction): string {
  const shop =
    memo &&
    /^paypal\b/i.test(payee) &&
    /(?:einkauf bei|purchase at|achat chez) ([^,]+)/i.exec(memo)?.[1];
  return shop || payee;
}

export function paymentsOf(statement: Statement): Payment[] {
  return statement.transactions
    .filter(({ amount, type }) => amount < 0 || (type !== 'income' && type !== 'interest'))
    .map((transaction) => ({
      day: transaction.day,
      amount: -transaction.amount,
      description: descriptionOf(transaction),
      transaction,
      statement,
    }));
}
