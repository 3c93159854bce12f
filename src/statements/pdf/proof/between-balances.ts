import { group, least, sum } from 'd3-array';
import { countWhere, distinct } from '../../common/counting';
import { fold } from '../../common/fold';
import type { Figure } from '../text/figures';
import type { Item, Moves } from './items';
import type { PrintedRow, Stated } from '../tables/printed';
import type { Label } from '../words';

/** Items that count the same way: those of one column under one heading. */
interface Part {
  items: Item[];
  total: number;
  /** What each of its values may be multiplied by. */
  factors: number[];
}

/** The changes of balance that a statement prints, and whether words say that they are such. */
export interface Changes {
  values: number[];
  isLabelled: boolean;
}

/** With more ways than this, one would soon add up by chance. */
const MOST_WAYS = 5000;
const MOST_BALANCES = 3;

export const headingKey = ({ table }: Item): string =>
  fold(table.heading)
    .replace(/\(.*\)|\W*\b(continued|cont|suite|fortsetzung)\b.*|\d/g, '')
    .trim();

function changesBetween(openings: Figure[], closings: Figure[]): number[] {
  const signed = ({ size, sign }: Figure): number => size * (sign || 1);
  const pairs = openings.flatMap((from) =>
    closings.flatMap((to) => (from === to ? [] : { from, to })),
  );
  return distinct([
    ...pairs.map(({ from, to }) => signed(to) - signed(from)),
    // An overdraft may show only in a word or in the column, and a card's credit as "CR".
    ...pairs.flatMap(({ from, to }) =>
      from.sign && to.sign ? [] : to.sign ? -signed(to) - from.size : signed(to) + signed(from),
    ),
  ]);
}

/** In a language whose words are not known, the balances are the figures next to the rows. */
export function printedChanges(stated: Stated[], items: Item[]): Changes {
  const called = (...labels: Label[]): Figure[] =>
    stated.flatMap(({ label, figure }) => (label && labels.includes(label) ? figure : []));
  const ends = (figures: Figure[]): Figure[] =>
    distinct([...figures.slice(0, MOST_BALANCES), ...figures.slice(-MOST_BALANCES)]);
  const [openings, closings, others] = [
    called('opening'),
    called('closing'),
    called('balance', 'carried'),
  ];
  const labelled = changesBetween(
    openings.length ? ends(openings) : others.slice(0, 2),
    closings.length ? ends(closings) : others.slice(-2),
  );
  if (labelled.length) return { values: labelled, isLabelled: true };

  // Two totals differ by what the rows differ by, whichever way each of them went.
  const totals = new Set(
    [...group(items, ({ column }) => column).values()]
      .flatMap((same) => [
        same,
        ...group(same, headingKey).values(),
        ...group(same, ({ table }) => table).values(),
      ])
      .map((same) => Math.abs(sum(same, ({ value }) => value))),
  );
  const lines = items.map(({ row }) => row.line.number).sort((a, b) => a - b);
  const plain = stated.filter(
    ({ figure, label }) => figure.isApart && label !== 'total' && !totals.has(figure.size),
  );
  const before = plain.flatMap(({ line, figure }) => (line.number < (lines[0] ?? 0) ? figure : []));
  const after = plain.flatMap(({ line, figure }) =>
    line.number > (lines.at(-1) ?? 0) ? figure : [],
  );
  const values = distinct([
    ...changesBetween(before.slice(0, 1), [...after.slice(0, 2), ...before.slice(1, 5)]),
    ...changesBetween(before.slice(-1), after.slice(0, 2)),
  ]);
  return { values, isLabelled: false };
}

function partsOf(items: Item[], isAside: (row: PrintedRow) => boolean): Part[] {
  const perRow = group(items, ({ row }) => row);
  return [...group(items, ({ column }) => column).values()]
    .flatMap((same) => [
      ...group(same, (item) => `${isAside(item.row)} ${headingKey(item)}`).values(),
    ])
    .map((same) => {
      const [{ says, value, isBare }] = same as [Item];
      const likely = says ? says * Math.sign(value) : isBare ? -1 : 1;
      const isSpare = same.every(({ row }) => isAside(row) || (perRow.get(row)?.length ?? 0) > 1);
      const total = sum(same, (item) => item.value);
      return { items: same, total, factors: [...(isSpare ? [0] : []), likely, -likely] };
    });
}

/** Every way to count the parts. Where there are too many, the parts that words explain turn together. */
function waysOf(parts: Part[]): number[][] {
  const count = parts.reduce((ways, { factors }) => ways * factors.length, 1);
  const options = parts.map(({ factors, items }) =>
    count > MOST_WAYS && items[0]?.says ? factors.slice(0, -1) : factors,
  );
  if (options.reduce((ways, { length }) => ways * length, 1) > MOST_WAYS) return [];
  const ways = options.reduce<number[][]>(
    (starts, factors) => starts.flatMap((start) => factors.map((factor) => [...start, factor])),
    [[]],
  );
  return count > MOST_WAYS ? [...ways, ...ways.map((way) => way.map((factor) => -factor))] : ways;
}

/** The way to count the items that takes the opening balance to the closing one, if there is one. */
export function solveBetween(
  items: Item[],
  { values }: Changes,
  isAside: (row: PrintedRow) => boolean,
): Moves | undefined {
  const parts = partsOf(items, isAside);
  const needed = distinct(items.map(({ row }) => row)).filter((row) => !isAside(row));
  const movesOf = (way: number[]): Moves =>
    new Map(
      parts.flatMap(({ items }, at) =>
        way[at] ? items.map((item): [Item, number] => [item, item.value * (way[at] ?? 0)]) : [],
      ),
    );
  const isSound = (moves: Moves): boolean => {
    const counted = new Set(Array.from(moves.keys(), ({ row }) => row));
    const senses = new Set(Array.from(moves, ([{ says }, move]) => says * Math.sign(move)));
    return (
      moves.size > 0 &&
      needed.every((row) => counted.has(row)) &&
      !(senses.has(1) && senses.has(-1))
    );
  };
  const byChange = group(waysOf(parts), (way) =>
    sum(parts, ({ total }, at) => total * (way[at] ?? 0)),
  );
  for (const change of values) {
    const sound = (byChange.get(change) ?? []).filter((way) => isSound(movesOf(way)));
    const way = least(sound, (each) => countWhere(each, Boolean));
    if (way) return movesOf(way);
  }
  return undefined;
}
