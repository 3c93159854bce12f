import { cross, greatest, sum } from 'd3-array';
import { countWhere } from '../common/counting';
import { ranked } from '../common/ranking';
import { isSameValue } from '../common/reading';
import { remembering } from '../common/remembering';
import { chainOf, possibleOrders, totalOf } from './balance-links';
import type { Order } from './balance-links';
import { looksLikeMoney, numbersOf, takeTurns } from './columns';
import type { Column } from './columns';
import { AMOUNT_NAME, BALANCE_NAME } from './words';

export interface RunningBalance {
  column: Column;
  order: Order;
  /** The column that moves it, or a pair for money out and in. Empty if only its name is known. */
  movedBy: Column[];
  /** Other columns that would move it just as well. */
  equals: Column[];
}

/** Every pairing of columns is tried, so their number is bounded. */
const MOST_CANDIDATES = 10;

/** A link or two can add up by chance, so they count only between columns that look the part. */
const FEWEST_SURE_LINKS = 3;

const isNamedAmount = ({ name, side }: Column): boolean =>
  (AMOUNT_NAME.test(name) || !!side) && !BALANCE_NAME.test(name);

/** Looks for a column that changes from row to row by the amounts in another, in any language. */
export function findRunningBalance(columns: Column[], days: number[]): RunningBalance | undefined {
  const numeric = ranked(
    columns.filter(({ kind }) => kind === 'number'),
    (column) => Number(looksLikeMoney(column)),
  ).slice(0, MOST_CANDIDATES);
  const numbers = remembering(numbersOf);
  const couples = cross(numeric, numeric).filter(([a, b]) => a.index < b.index && takeTurns(a, b));
  const sources: Column[][] = [...numeric.map((column) => [column]), ...couples];
  const valuesOf = remembering(([first, second]: Column[]): number[] =>
    numbers(first as Column).map((value, at) =>
      second ? Math.abs(value || 0) - Math.abs(numbers(second)[at] || 0) : value || 0,
    ),
  );
  const orders = possibleOrders(days);

  const trials = numeric.flatMap((column) =>
    orders.flatMap((order) => {
      const steps = numbers(column).map((balance, at) => ({
        day: days[at] ?? NaN,
        value: 0,
        // A zero may stand for no balance, and the steps around a real one add up without it.
        balance: balance || NaN,
        at,
      }));
      const moving = chainOf(steps, order).links.filter(({ change }) => change);
      // A column that counts the rows would be explained by any column of ones.
      if (moving.every(({ change }) => Math.abs(change) === 1) && !looksLikeMoney(column))
        return [];
      return sources
        .filter((source) => !source.includes(column))
        .map((movedBy) => {
          const values = valuesOf(movedBy);
          for (const step of steps) step.value = values[step.at] ?? 0;
          const explained = moving.filter(({ rows, change }) =>
            isSameValue(Math.abs(change), Math.abs(totalOf(rows))),
          );
          // Rows without an amount prove nothing, and among equals the fuller source wins.
          const rows = sum(explained, (link) => countWhere(link.rows, ({ value }) => value));
          const score = rows + countWhere(values, Boolean) / (values.length + 1);
          const looksThePart =
            !isNamedAmount(column) &&
            movedBy.every((each) => isNamedAmount(each) || looksLikeMoney(each));
          const isProof =
            explained.length >= Math.max(moving.length / 2, looksThePart ? 1 : FEWEST_SURE_LINKS);
          return { column, order, movedBy, score, isProof };
        });
    }),
  );
  const proofs = trials.filter(({ isProof }) => isProof);
  const best = greatest(proofs, ({ score }) => score);
  if (best) {
    const { column, order, movedBy } = best;
    const tied = proofs.filter((trial) => trial.score === best.score && trial.movedBy.length === 1);
    return { column, order, movedBy, equals: tied.flatMap((trial) => trial.movedBy) };
  }
  const named = numeric.findLast(({ name }) => BALANCE_NAME.test(name));
  return named && { column: named, order: orders[0] as Order, movedBy: [], equals: [] };
}
