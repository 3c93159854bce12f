import { greatest, group, sum } from 'd3-array';
import { fold } from '../../common/fold';
import { directionInWords } from '../../fields/bank-words';
import { BESIDE_AMOUNT_NAME } from '../../table/words';
import { headingKey } from './between-balances';
import type { Item, Moves, Solution } from './items';
import type { Stated } from '../tables/printed';
import { judgeMoves } from '../spending';

/** Of a row's several figures, the one that is likeliest to be its amount. */
function amountsAmong(items: Item[]): Item[] {
  const worth = ({ column }: Item): number =>
    column.says ? 2 : Number(!BESIDE_AMOUNT_NAME.test(fold(column.name)));
  return Array.from(
    group(items, ({ row }) => row).values(),
    (same) => greatest(same.toReversed(), worth) as Item,
  );
}

/** Whether the money out, as a whole or part by part, is among the totals that are printed. */
function matchesTotals(moves: Moves, stated: Stated[]): boolean {
  const printed = new Set(stated.map(({ figure }) => figure.size));
  const moveOf = (item: Item): number => moves.get(item) ?? 0;
  const isPrinted = (items: Item[]): boolean =>
    [items, items.filter((item) => moveOf(item) < 0)].some((some) =>
      printed.has(Math.abs(sum(some, moveOf))),
    );
  const spends = (items: Item[]): boolean => items.some((item) => moveOf(item) < 0);
  const all = [...moves.keys()];
  const parts = [...group(all, (item) => `${item.column.name} ${headingKey(item)}`).values()];
  // A total that no rows add up to may be that of a section that was not read.
  const sums = new Set(
    [all, ...parts, ...group(all, ({ table }) => table).values()]
      .flatMap((items) => [items, ...group(items, (item) => moveOf(item) < 0).values()])
      .map((items) => Math.abs(sum(items, moveOf))),
  );
  const areAllMet = stated.every(
    ({ label, figure }) =>
      label !== 'total' || !figure.isApart || !figure.size || sums.has(figure.size),
  );
  return spends(all) && areAllMet && (isPrinted(all) || parts.filter(spends).every(isPrinted));
}

/** Reads the items as their marks, columns and headings say, where no balance can decide. */
export function readByWords(items: Item[], stated: Stated[], isCard: boolean): Solution {
  const amounts = amountsAmong(items);
  const signed = amounts.filter(({ says, isBare }) => !says && !isBare);
  const { side } = judgeMoves(new Map(signed.map((item) => [item, item.value])));
  const turn = (side ?? (isCard ? 'positive' : 'negative')) === 'negative' ? 1 : -1;
  const main = greatest(
    group(amounts, ({ column }) => column),
    ([, same]) => same.length,
  )?.[0];
  const moveOf = ({ says, isBare, value, figure, row, column }: Item): number => {
    if (says) return says * figure.size;
    if (!isBare) return turn * value;
    return column !== main || directionInWords(row.texts.join(' ')) > 0 ? value : -value;
  };
  const moves: Moves = new Map(amounts.map((item) => [item, moveOf(item)]));
  const isKnown = amounts.every(({ says, isBare }) => says || (!isBare && side));
  return {
    moves,
    proof: isKnown && matchesTotals(moves, stated) ? 'totals' : null,
    isOriented: true,
  };
}
