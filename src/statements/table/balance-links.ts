import { pairs, sum } from 'd3-array';
import { isSameValue } from '../common/reading';
import type { Reason } from '../common/reading';

/** A row as a running balance sees it. Its balance is NaN where it shows none. */
export interface Step {
  day: number;
  value: number;
  balance: number;
  /** A row with a reason is thought not to be booked. */
  reason?: Reason;
}

/** How the rows of a file follow each other in time. */
export interface Order {
  isReversed: boolean;
  /** The days run one way, and the rows within a day the other. */
  isSortedByDay: boolean;
  /** The balance is that at the end of the day, on whichever of the day's rows it stands. */
  isDaily: boolean;
}

/** The rows between one balance and the next, which should add up to its change. */
export interface Link<T> {
  rows: T[];
  change: number;
}

export interface Chain<T> {
  /** The oldest rows, which have no balance before them. */
  lead: T[];
  links: Link<T>[];
  /** How many links there are, with those that were left out of the list. */
  length: number;
  /** The newest rows, which have no balance after them. */
  tail: T[];
}

const ROWS_TO_ORIENT = 300;

/** The orders that the dates allow, the plainest first. */
export function possibleOrders(days: number[]): Order[] {
  const trend = sum(pairs(days.filter(Boolean)), ([before, after]) => Math.sign(after - before));
  const directions = trend ? [trend < 0] : [false, true];
  return directions.flatMap((isReversed) => [
    { isReversed, isSortedByDay: false, isDaily: false },
    { isReversed: !isReversed, isSortedByDay: true, isDaily: false },
    { isReversed, isSortedByDay: false, isDaily: true },
  ]);
}

/** Given an orientation, leaves out the links that add up, which in a large file are nearly all. */
export function chainOf<T extends Step>(inFile: T[], order: Order, orientation = NaN): Chain<T> {
  let steps = order.isReversed ? inFile.toReversed() : inFile;
  if (order.isSortedByDay) steps = steps.toSorted((a, b) => a.day - b.day || 0);
  const chain: Chain<T> = { lead: [], links: [], length: 0, tail: [] };
  let [start, before, after, booked] = [0, NaN, NaN, 0];
  for (let at = 0; at < steps.length; at++) {
    const { day, value, balance, reason } = steps[at] as T;
    if (value && !reason) booked += value;
    if (!Number.isNaN(balance)) after = balance;
    if (Number.isNaN(after) || (order.isDaily && steps[at + 1]?.day === day)) continue;
    const change = after - before;
    if (Number.isNaN(change)) chain.lead = steps.slice(start, at + 1);
    else {
      chain.length++;
      if (!isSameValue(change, booked * orientation))
        chain.links.push({ rows: steps.slice(start, at + 1), change });
    }
    start = at + 1;
    before = after;
    after = NaN;
    booked = 0;
  }
  chain.tail = steps.slice(start);
  return chain;
}

/** Some banks write a zero for the balance of a row that is not booked. Such a zero becomes NaN. */
export function dropFalseZeros(steps: Step[]): void {
  const shown = steps.filter(({ balance }) => !Number.isNaN(balance));
  for (let at = 0; at < shown.length; at++) {
    if (shown[at]?.balance !== 0) continue;
    let end = at;
    while (shown[end]?.balance === 0) end++;
    const zeros = shown.slice(at, end);
    // A real zero is reached by its rows from the balance beside it, or left by that one's row.
    const isReal = [shown[at - 1], shown[end]].some(
      (beside) =>
        beside &&
        [zeros, zeros.slice(0, 1), zeros.slice(-1), [beside]].some((rows) =>
          isSameValue(Math.abs(totalOf(rows)), Math.abs(beside.balance)),
        ),
    );
    if (!isReal) for (const step of zeros) step.balance = NaN;
    at = end;
  }
}

export function totalOf(rows: Step[]): number {
  return rows.reduce((total, { value }) => total + (value || 0), 0);
}

/** 1 if the balance mostly moves by the amounts, and -1 if it mostly moves against them. */
export function orientationOf(steps: Step[], order: Order): number {
  const { links } = chainOf(steps.slice(0, ROWS_TO_ORIENT), order);
  const votes = sum(links, ({ rows, change }) => {
    const total = totalOf(rows);
    return Number(isSameValue(change, total)) - Number(isSameValue(change, -total));
  });
  return votes < 0 ? -1 : 1;
}

/** Signs under which a few unsigned rows add up to a change, if only one choice of signs does. */
export function signsFor({ rows, change }: Link<Step>): number[] | undefined {
  const sizes = rows.map(({ value }) => Math.abs(value) || 0);
  if (isSameValue(Math.abs(change), sum(sizes))) return sizes.map(() => Math.sign(change));
  if (rows.length > 6) return undefined;
  const fitting: number[][] = [];
  for (let bits = 1; bits < 2 ** rows.length - 1; bits++) {
    const signs = sizes.map((_, at) => ((bits >> at) & 1 ? 1 : -1));
    if (
      isSameValue(
        sum(sizes, (size, at) => size * (signs[at] ?? 0)),
        change,
      )
    )
      fitting.push(signs);
  }
  return fitting.length === 1 ? fitting[0] : undefined;
}
