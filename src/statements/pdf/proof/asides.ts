import { extent } from 'd3-array';
import { fold } from '../../common/fold';
import { ranked } from '../../common/ranking';
import type { Reason } from '../../common/reading';
import type { Span } from '../../common/transaction';
import { BALANCE_NAME } from '../../table/words';
import { isSlight } from '../tables/printed';
import type { PrintedRow, PrintedTable } from '../tables/printed';
import { ASIDE_HEADING, directionOfHeading } from '../words';

/** A cheque may be listed by the day that it was written, and again by the day that it cleared. */
const MOST_DAYS_APART = 5;

const paymentsOf = ({ rows }: PrintedTable): PrintedRow[] =>
  rows.filter(({ isDated, label }) => isDated && !label);
const sizeOf = ({ figures }: PrintedRow): number => figures.find(({ size }) => size)?.size ?? 0;

function reasonFor(table: PrintedTable, [from, to]: Span, isAlone: boolean): Reason | undefined {
  const rows = paymentsOf(table);
  const heading = fold(table.heading);
  const hasNoText = rows.every(({ texts, below }) => !texts.length && !below.length);
  if (hasNoText && (BALANCE_NAME.test(heading) || (!isAlone && !directionOfHeading(heading)))) {
    return 'balanceOrTotal';
  }
  if (isAlone) return undefined;
  const isOutside = rows.every(({ day }) => !(day >= from && day <= to));
  return isOutside || isSlight(table) || ASIDE_HEADING.test(heading) ? 'besideAccount' : undefined;
}

/**
 * The rows that there is a reason to leave out: daily balances, notes, coming charges and rows that
 * are listed twice. The balance has the last word on them. It may leave out no other row.
 */
export function findAsides(
  tables: PrintedTable[],
  period: Span | undefined,
): Map<PrintedRow, Reason> {
  const asides = new Map<PrintedRow, Reason>();
  const byWorth = ranked(
    tables,
    (table) => paymentsOf(table).filter(({ texts }) => /\p{L}{3}/u.test(texts.join())).length,
  );
  const [main] = byWorth;
  const isLikeMain = (table: PrintedTable): boolean => table.header?.key === main?.header?.key;
  const [first = 0, last = 0] = extent(
    tables.filter(isLikeMain).flatMap(paymentsOf),
    ({ day }) => day,
  );
  const span: Span = period ?? [first - 31, last + 10];
  const listed = new Map<number, PrintedRow[]>();
  for (const table of byWorth) {
    const isPage = !!main && isLikeMain(table) && table.heading === main.heading;
    const reason = reasonFor(table, span, isPage);
    for (const row of reason ? table.rows : []) asides.set(row, reason as Reason);
    if (reason) continue;
    const rows = paymentsOf(table);
    const repeats =
      isPage || (directionOfHeading(table.heading) > 0 && isLikeMain(table))
        ? []
        : rows.filter((row) =>
            listed.get(sizeOf(row))?.some(({ day }) => Math.abs(day - row.day) <= MOST_DAYS_APART),
          );
    const isRepeat =
      repeats.length === rows.length || (table.isSideBySide && repeats.length * 2 >= rows.length);
    for (const row of isRepeat ? repeats : []) asides.set(row, 'listedTwice');
    for (const row of rows) {
      if (!listed.get(sizeOf(row))?.push(row)) listed.set(sizeOf(row), [row]);
    }
  }
  return asides;
}
