import { greatest, group, min, sum } from 'd3-array';
import { countWhere } from '../../common/counting';
import { directionInWords } from '../../fields/bank-words';
import { bareSignOf } from '../tables/columns';
import type { Column, Layout } from '../tables/columns';
import { itemsOf } from './items';
import type { Item, Moves, Solution } from './items';
import { rowsOf } from '../tables/printed';
import type { PrintedRow, Stated } from '../tables/printed';

/** The rows of a layout, oldest first, with the balance after them where one is printed. */
export type Ledger = { items: Item[]; balance: number | undefined }[];

/** The items between two printed balances. */
interface Step {
  items: Item[];
  from: number | undefined;
  to: number | undefined;
}

const SAMPLE_ROWS = 80;
const MOST_COLUMNS = 5;

function stepsOf(ledger: Ledger): Step[] {
  const steps: Step[] = [{ items: [], from: undefined, to: undefined }];
  for (const { items, balance } of ledger) {
    const step = steps.at(-1) as Step;
    step.items.push(...items);
    step.to = balance;
    if (balance !== undefined) steps.push({ items: [], from: balance, to: undefined });
  }
  return steps;
}

/** The fewest of some moves that, turned round, close a gap. Many turns could close any gap by chance. */
function turnsClosing(gap: number, moves: number[], most: number, start = 0): number[] | undefined {
  if (!gap) return [];
  for (let turns = 1; turns <= most; turns++) {
    for (let at = start; at < moves.length; at++) {
      const rest = turnsClosing(gap + 2 * (moves[at] ?? 0), moves, turns - 1, at + 1);
      if (rest) return [at, ...rest];
    }
  }
  return undefined;
}

/** Learns from the steps of one row which way each column moves the balance. */
function solverFor(steps: Step[]): {
  solve(items: Item[], change: number): [Moves, gap: number];
  isSure(item: Item): boolean;
} {
  const tally = new Map<Column, number>();
  for (const { items, from = NaN, to = NaN } of steps) {
    const [item] = items;
    if (!item || items.length > 1 || Math.abs(to - from) !== item.figure.size) continue;
    tally.set(item.column, (tally.get(item.column) ?? 0) + (to - from) / item.value);
  }
  const columns = [...new Set(steps.flatMap(({ items }) => items.map(({ column }) => column)))];
  const usual = Math.sign(greatest(tally.values(), Math.abs) ?? -1) || -1;
  const isMixed = (item: Item): boolean => item.isBare && columns.length === 1 && !item.column.says;
  const isSure = (item: Item): boolean => !isMixed(item) && !!(tally.get(item.column) || item.says);
  const likely = (item: Item): number => {
    const { value, column, row, says, isBare, figure } = item;
    if (isMixed(item)) return value * (directionInWords(row.texts.join(' ')) > 0 ? -usual : usual);
    const learnt = Math.sign(tally.get(column) ?? 0);
    if (learnt) return value * learnt;
    return says ? says * figure.size : isBare ? -usual * value : value;
  };
  return {
    isSure,
    solve(items, change) {
      const moves: Moves = new Map(items.map((item) => [item, likely(item)]));
      const gap = change - sum(moves.values());
      if (!gap) return [moves, 0];
      const free = items.filter((item) => isMixed(item) || !tally.get(item.column));
      const turns = turnsClosing(gap, free.map(likely), free.length > 15 ? 1 : 3);
      for (const at of turns ?? []) moves.set(free[at] as Item, -likely(free[at] as Item));
      return [moves, turns ? 0 : Math.abs(gap)];
    },
  };
}

/** The share of the steps between printed balances that add up. */
function fitOf(ledger: Ledger): number {
  const steps = stepsOf(ledger.slice(0, SAMPLE_ROWS));
  const { solve } = solverFor(steps);
  const inner = steps.slice(1, -1).filter(({ items }) => items.length);
  const fitting = countWhere(inner, ({ items, from = 0, to = 0 }) => !solve(items, to - from)[1]);
  return inner.length && fitting / inner.length;
}

/** Finds a layout's running balance, the columns that move it, and whether the newest row is first. */
export function ledgerOf(
  { tables, columns }: Layout,
  isPayment: (row: PrintedRow) => boolean,
): Ledger | undefined {
  const rows = rowsOf(tables);
  const last = columns.slice(-MOST_COLUMNS);
  const named = last.filter(({ isNamedBalance }) => isNamedBalance);
  const items = new Map(last.map((column) => [column, itemsOf(column, tables, isPayment)]));
  const days = rows.filter(isPayment).map(({ day }) => day);
  const isNewestFirst = (days[0] ?? 0) > (days.at(-1) ?? 0);

  const tried = (named.length ? named : last.slice(-2).reverse()).flatMap((balances) => {
    const others = last.filter((column) => column !== balances && items.get(column)?.length);
    if (!rows.some((row) => isPayment(row) && balances.figures.has(row))) return [];
    const bareSign = bareSignOf([...balances.figures.values()]);
    const isCheckpoint = (row: PrintedRow): boolean =>
      isPayment(row) ||
      (row.label ? row.label !== 'total' : row.isDated || row.figures.length === 1);
    // Every choice of the other columns, the fullest first, since one may hold foreign amounts.
    return Array.from({ length: 2 ** others.length - 1 }, (_, leftOut) => {
      const chosen = others.filter((_, at) => !(leftOut & (1 << at)));
      const byRow = group(
        chosen.flatMap((column) => items.get(column) ?? []),
        ({ row }) => row,
      );
      const ledger: Ledger = rows.map((row) => {
        const figure = isCheckpoint(row) ? balances.figures.get(row) : undefined;
        return {
          items: byRow.get(row) ?? [],
          balance: figure && figure.size * (figure.sign || bareSign),
        };
      });
      const orders = isNewestFirst ? [ledger.toReversed(), ledger] : [ledger, ledger.toReversed()];
      return orders.map((each) => ({ ledger: each, fit: fitOf(each) }));
    }).flat();
  });
  const best = greatest(tried, ({ fit }) => fit);
  return best && (named.length || best.fit >= 0.5) ? best.ledger : undefined;
}

/** Follows the balance row by row, from the printed opening balance to the closing one. */
export function followBalance(ledger: Ledger, stated: Stated[]): Solution {
  const steps = stepsOf(ledger);
  const { solve, isSure } = solverFor(steps);
  const moves: Moves = new Map();
  // In words that are not known, two lone figures may be balances that the rows fall short of.
  const mayNameEnds =
    stated.every(({ label }) => label !== 'opening' && label !== 'closing') &&
    countWhere(stated, ({ figure, label }) => figure.isApart && !label) > 1;
  let [difference, checked, isOpen] = [0, 0, false];
  for (const { items, from, to } of steps) {
    const isInner = from !== undefined && to !== undefined;
    const end = from === undefined ? 'opening' : 'closing';
    const labelled = isInner ? [] : stated.filter(({ label }) => label === end);
    const printed = (labelled.length || isInner ? labelled : stated)
      .slice(0, SAMPLE_ROWS)
      .flatMap(({ figure }) => [figure.size, -figure.size]);
    const changes = isInner ? [to - from] : printed.map((value) => (to ?? value) - (from ?? value));
    const tries = changes.map((change) => solve(items, change));
    const gap = min(tries, ([, each]) => each) ?? NaN;
    const [solved] = tries.find(([, each]) => each === gap) ?? solve(items, 0);
    for (const [item, move] of solved) moves.set(item, move);
    if (isInner || labelled.length) difference += gap;
    else if (gap !== 0 && (mayNameEnds || !items.every(isSure))) isOpen = true;
    if (gap === 0) checked += items.length;
  }
  const isProven = !difference && !isOpen && checked * 2 >= moves.size;
  return { moves, proof: isProven ? 'balance' : null, difference: difference || undefined };
}
