import { dateOfDay } from '../domain/calendar';
import { shortKey } from './common/short-key';
import type { AccountReading } from './common/reading';
import type { Transaction } from './common/transaction';
import type { Confirmation, ReadRow } from './report';

/** The choice that holds a confirmation. It is no setting, so it is never kept for a layout. */
export const CONFIRMED = 'confirmed';

export const readRow = ({ day, payee, amount }: Transaction): ReadRow => ({
  date: dateOfDay(day),
  description: payee,
  amount: -amount,
});

/** The key is made from the rows, so a confirmation lapses if they are then read another way. */
export function confirmationOf(
  accounts: AccountReading[],
  given: string | undefined,
): Confirmation {
  const rows = accounts
    .flatMap(({ transactions }) => transactions.filter(({ amount }) => amount < 0))
    .map(readRow);
  const key = shortKey(JSON.stringify(rows));
  return { key, rows, isGiven: given === key };
}
