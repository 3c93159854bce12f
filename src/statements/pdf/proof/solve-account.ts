import { greatest, min, sum } from 'd3-array';
import { distinct } from '../../common/counting';
import type { Reason } from '../../common/reading';
import { printedChanges, solveBetween } from './between-balances';
import { readByWords } from './by-words';
import { layoutsOf } from '../tables/columns';
import type { Layout } from '../tables/columns';
import { itemsOf } from './items';
import type { Item, Solution } from './items';
import { rowsOf } from '../tables/printed';
import type { PrintedAccount, PrintedRow, PrintedTable, Stated } from '../tables/printed';
import { followBalance, ledgerOf } from './running-balance';

type Asides = Map<PrintedRow, Reason>;

/**
 * A line with a figure and no date may be a payment of the day above, or a total in any language.
 * These are the choices of payments worth trying, the likeliest first.
 */
function choicesOfRows(tables: PrintedTable[]): Set<PrintedRow>[] {
  const dated = rowsOf(tables).filter(({ isDated, label }) => isDated && !label);
  const [inner, outer, named]: [PrintedRow[], PrintedRow[], PrintedRow[]] = [[], [], []];
  for (const { rows } of tables) {
    const first = rows.findIndex(({ isDated }) => isDated);
    const last = rows.findLastIndex(({ isDated, label }) => isDated && !label);
    const end = rows.findIndex(({ label }, at) => at > last && label);
    rows.forEach((row, at) => {
      const isBetween = at > first && at < last;
      if (!row.date || row.isInMargin || (end >= 0 && at >= end)) return;
      if (row.label) {
        if (isBetween && (row.label === 'total' || row.label === 'closing')) named.push(row);
      } else if (!row.isDated) (isBetween ? inner : outer).push(row);
    });
  }
  const all = [...inner, ...outer];
  const butLast = all.filter((row) => !tables.some(({ rows }) => rows.at(-1) === row));
  const extras = [inner.length ? all : [], all, butLast, inner, [], [...all, ...named]];
  return extras
    .filter((rows, at) => extras.findIndex(({ length }) => length === rows.length) === at)
    .map((rows) => new Set([...dated, ...rows]));
}

function solveWith(
  layouts: Layout[],
  allStated: Stated[],
  payments: Set<PrintedRow>,
  asides: Asides,
  isCard: boolean,
): Solution & { isRunning?: boolean } {
  const isPayment = (row: PrintedRow): boolean => payments.has(row);
  const isAside = (row: PrintedRow): boolean => asides.has(row);
  const paid = new Set([...payments].flatMap(({ figures }) => figures));
  const stated = allStated.filter(({ figure }) => !paid.has(figure));
  const hasBalances = ({ rows }: PrintedTable): boolean =>
    rows.some((row) => isPayment(row) && (!isAside(row) || row.figures.length > 1));
  const ledgers = layouts.map(({ tables, columns }) => {
    const isMain = rowsOf(tables).some((row) => isPayment(row) && !isAside(row));
    return isMain
      ? ledgerOf({ columns, tables: tables.filter(hasBalances) }, isPayment)
      : undefined;
  });
  const items: Item[] = layouts.flatMap(({ tables, columns }, at) =>
    columns.flatMap((column) =>
      ledgers[at] || column.isNamedBalance ? [] : itemsOf(column, tables, isPayment),
    ),
  );
  const needed = items.filter(({ row }) => !isAside(row));

  if (ledgers.some(Boolean)) {
    const followed = followBalance(
      ledgers.flatMap((ledger) => ledger ?? []),
      stated,
    );
    // A table that the balance does not need, and that nothing explains, may be another account's.
    const others = readByWords(needed, [], isCard).moves;
    const moves = new Map([...followed.moves, ...others]);
    return { ...followed, moves, proof: others.size ? null : followed.proof, isRunning: true };
  }
  const changes = printedChanges(stated, needed);
  const moves = solveBetween(items, changes, isAside);
  if (moves) return { moves, proof: 'balance' };

  const read = readByWords(needed, stated, isCard);
  const moved = Math.abs(sum(read.moves.values()));
  const difference = min(changes.values, (change) => Math.abs(Math.abs(change) - moved));
  if (changes.isLabelled) return { ...read, proof: null, difference: difference || undefined };
  // Only a balance can tell whether a row is listed twice, or paid twice.
  return items.some(({ row }) => asides.get(row) === 'listedTwice')
    ? { ...read, proof: null }
    : read;
}

/** Tries the ways to read an account. It is proven if its figures bear out one total and no other. */
export function solveAccount(
  { tables, stated }: PrintedAccount,
  asides: Asides,
  isCard: boolean,
): Solution {
  const layouts = layoutsOf(tables);
  const choices = choicesOfRows(tables);
  const solutions = choices.map((rows) => solveWith(layouts, stated, rows, asides, isCard));
  const [likeliest] = solutions as [(typeof solutions)[0]];
  if (!likeliest.isRunning && !solutions.some(({ proof }) => proof) && !likeliest.difference) {
    // The first and last rows may be dated balances, in words that are not known.
    const rows = [...(choices[0] ?? [])]
      .filter((row) => !asides.has(row))
      .sort((a, b) => a.line.number - b.line.number);
    const ends = [rows[0], rows.at(-1)].flatMap((row) =>
      row ? row.figures.map((figure) => ({ figure, line: row.line, label: undefined })) : [],
    );
    const solution = solveWith(layouts, ends, new Set(rows.slice(1, -1)), asides, isCard);
    if (solution.proof === 'balance') return solution;
  }

  const byBalance = solutions.filter(({ proof }) => proof === 'balance');
  const proven = byBalance.length ? byBalance : solutions.filter(({ proof }) => proof);
  const turnovers = distinct(proven.map(({ moves }) => sum(moves.values(), Math.abs)));
  if (proven[0]) return turnovers.length > 1 ? { ...proven[0], proof: null } : proven[0];
  return greatest(solutions, ({ difference }) => -(difference ?? Infinity)) ?? likeliest;
}
