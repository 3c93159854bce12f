import { sum } from 'd3-array';
import { bareSignOf } from '../tables/columns';
import type { Column } from '../tables/columns';
import type { Figure } from '../text/figures';
import type { PrintedRow, PrintedTable } from '../tables/printed';
import { directionOfHeading } from '../words';

/** A figure that may be a payment. */
export interface Item {
  row: PrintedRow;
  table: PrintedTable;
  column: Column;
  figure: Figure;
  /** With the sign that it is written with. */
  value: number;
  /** -1 where a mark, the column or the heading says money out, 1 for money in, and otherwise 0. */
  says: number;
  isByHeading: boolean;
  /** No figure of its column has a sign. */
  isBare: boolean;
}

/** What each item that counts does to the balance as printed, which on a card is a debt. */
export type Moves = Map<Item, number>;

/** One way to read an account, and how the statement's figures bear it out. */
export interface Solution {
  moves: Moves;
  proof: 'balance' | 'totals' | null;
  /** How far it is from the printed balances, where there are any and they disagree. */
  difference?: number;
  /** The moves are money in and out already, whatever the kind of account. */
  isOriented?: boolean;
}

/** The items of one column, in the rows that are taken for payments. */
export function itemsOf(
  column: Column,
  tables: PrintedTable[],
  isPayment: (row: PrintedRow) => boolean,
): Item[] {
  const found = tables.map((table) =>
    table.rows.flatMap((row) => {
      const figure = column.figures.get(row);
      return figure?.size && isPayment(row) ? { row, table, figure } : [];
    }),
  );
  const figures = found.flat().map(({ figure }) => figure);
  const bareSign = bareSignOf(figures);
  const signOf = ({ sign }: Figure): number => sign || bareSign;
  const usualSign = (some: Figure[]): number => Math.sign(sum(some, signOf)) || bareSign;
  const hasMarks = figures.some(({ isMarked }) => isMarked);
  const isBare = figures.every(({ sign }) => !sign);
  const usualInColumn = usualSign(figures);
  return found.flatMap((inTable) => {
    const usual = usualSign(inTable.map(({ figure }) => figure));
    const byHeading = directionOfHeading(inTable[0]?.table.heading ?? '');
    return inTable.map((each) => {
      const sign = signOf(each.figure);
      const byMark = each.figure.isMarked || (hasMarks && !each.figure.sign) ? sign : 0;
      // A minus among the debits is a reversal.
      const says = column.says * sign * usualInColumn || byMark;
      const value = sign * each.figure.size;
      return {
        ...each,
        column,
        value,
        isBare,
        says: says || byHeading * sign * usual,
        isByHeading: !says,
      };
    });
  });
}
