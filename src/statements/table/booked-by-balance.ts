import { countWhere } from '../common/counting';
import { isSameValue } from '../common/reading';
import type { Reason } from '../common/reading';
import { isNeutralMark } from '../fields/marks';
import { isDoneWord, isPendingWord } from '../fields/status-words';
import { chainOf, orientationOf, totalOf } from './balance-links';
import type { Chain, Order } from './balance-links';
import { cellOf } from './columns';
import type { Column } from './columns';
import type { TableEntry } from './entries';
import { STATUS_NAME } from './words';

const SAMPLE = 500;

const hasBalance = ({ balance }: TableEntry): boolean => !Number.isNaN(balance);

export const isPending = ({ reason, mark = '' }: TableEntry): boolean =>
  reason === 'notPosted' || (reason === 'markedNotBooked' && isPendingWord(mark));

/** The oldest and newest rows lie outside every link, so they go by their likeness to the rest. */
function judgeEnds(
  entries: TableEntry[],
  { lead, tail }: Chain<TableEntry>,
  verdicts: Map<TableEntry, Reason | undefined>,
  labels: Column[],
): void {
  const ends = new Set([...lead, ...tail]);
  const linked = entries.slice(0, SAMPLE).filter((entry) => !ends.has(entry));
  const booked = linked.filter((entry) => entry.value && !(verdicts.get(entry) ?? entry.reason));
  const unmoved = [...verdicts]
    .filter(([, reason]) => reason)
    .slice(0, SAMPLE)
    .map(([entry]) => entry);
  const isOnEveryRow = booked.length > 2 && booked.every(hasBalance);
  for (const entry of [...lead.slice(-50), ...tail.slice(0, 200)].filter(({ reason }) => !reason)) {
    const shares = (column: Column) => (other: TableEntry) =>
      cellOf(other.source, column) === cellOf(entry.source, column);
    const isOwnLabel = (column: Column): boolean => !booked.some(shares(column));
    const isLikeUnmoved = labels.some(
      (column) =>
        (unmoved.some(shares(column)) || isNeutralMark(cellOf(entry.source, column))) &&
        isOwnLabel(column),
    );
    const saysBooked = labels.some(
      (column) =>
        (STATUS_NAME.test(column.name) && !isOwnLabel(column)) ||
        (isDoneWord(cellOf(entry.source, column)) &&
          !booked.some((other) => !isDoneWord(cellOf(other.source, column)))),
    );
    if (isLikeUnmoved) verdicts.set(entry, 'balanceUnmoved');
    else if (isOnEveryRow && tail.includes(entry) && !saysBooked)
      verdicts.set(entry, 'noBalanceYet');
  }
}

/**
 * Where the balance disagrees with the words about which rows were booked, gives the reason that
 * each such row should have: none for a row that did move the balance.
 */
export function bookedByBalance(
  entries: TableEntry[],
  order: Order,
  labels: Column[],
): Map<TableEntry, Reason | undefined> {
  const orientation = orientationOf(entries, order);
  const chain = chainOf(entries, order, orientation);
  const verdicts = new Map<TableEntry, Reason | undefined>();
  let unexplained = 0;
  for (const { rows, change } of chain.links) {
    const fits = (some: TableEntry[]): boolean => isSameValue(totalOf(some) * orientation, change);
    const booked = rows.filter(({ reason }) => !reason);
    const moving = [rows, booked.filter(hasBalance), []].find(fits);
    if (!moving) unexplained++;
    else if (moving === rows) for (const entry of rows) verdicts.set(entry, undefined);
    else
      for (const entry of booked)
        if (entry.value && !moving.includes(entry)) verdicts.set(entry, 'balanceUnmoved');
  }
  // A balance that is wrong here and there, or seldom moves, is too weak to leave a row out.
  const unmoved = countWhere([...verdicts.values()], Boolean);
  if (unexplained > chain.length / 10 || unmoved > chain.length / 2) {
    return new Map([...verdicts].filter(([, reason]) => !reason));
  }
  judgeEnds(entries, chain, verdicts, labels);
  return verdicts;
}
