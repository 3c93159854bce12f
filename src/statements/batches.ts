import { group, sum } from 'd3-array';
import type { AccountReading } from './common/reading';
import type { Transaction } from './common/transaction';

/**
 * The batches that one file has as a single sum and another as their parts, under the bank's own
 * id. A CAMT.053 statement and its CAMT.054 notification do this.
 */
export function batchesListedInParts(files: AccountReading[][]): Set<Transaction> {
  if (files.length < 2) return new Set();
  const bookings = files.flat().flatMap(({ number, transactions }) => {
    const known = transactions.filter(({ id }) => id);
    return [...group(known, ({ id }) => id)].map(([id, parts]) => ({ number, id, parts }));
  });
  const totalOf = (parts: Transaction[]): number => sum(parts, ({ amount }) => amount);
  const batches = group(
    bookings.filter(({ parts }) => parts.length > 1),
    ({ id }) => id,
  );
  const sums = bookings.filter(
    ({ number, id, parts }) =>
      parts.length === 1 &&
      batches
        .get(id)
        ?.some((batch) => batch.number === number && totalOf(batch.parts) === totalOf(parts)),
  );
  return new Set(sums.flatMap(({ parts }) => parts));
}
