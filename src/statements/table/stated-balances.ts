import { cross, range, sum } from 'd3-array';
import { countWhere } from '../common/counting';
import { readEitherWay } from '../fields/amounts';
import type { DecimalMark } from '../fields/amounts';
import { textOf } from '../common/cell-text';
import { isDate } from '../fields/dates';
import { fold } from '../common/fold';
import { isSameValue } from '../common/reading';
import type { BalanceCheck, Entry } from '../common/reading';
import type { Row } from '../common/transaction';
import { CLOSING_LINE, OPENING_LINE, OUT_NAME } from './words';

/** A statement has at most this many lines of balances and turnover at either end. */
const MOST_SUMMARY_ROWS = 4;
/** Among fewer rows than this, one can equal the sum of the others by chance. */
const FEWEST_TO_SUM = 6;

/** Whether the rows at the two ends are all sums of the rows between, or their two balances. */
function summarises(head: Entry[], tail: Entry[], out: number, moneyIn: number): boolean {
  const net = out + moneyIn;
  const balances = cross(head, tail).find(
    ([a, b]) => net && isSameValue(Math.abs(a.value - b.value), Math.abs(net)),
  );
  const sums = [...head, ...tail].filter((entry) => !balances?.includes(entry));
  // One row may hold both the money out and the money in, and so comes to the net sum.
  const isTurnover = ({ value }: Entry): boolean =>
    isSameValue(value, out) || (!!out && isSameValue(value, net));
  return (
    (!!balances || sums.some(isTurnover)) &&
    sums.every((entry) =>
      [out, moneyIn, net].some((total) => isSameValue(Math.abs(entry.value), Math.abs(total))),
    )
  );
}

/** Leaves out dated rows that only add up the others, whatever they are called. */
function markSummaries(booked: Entry[]): void {
  const totalOf = (entries: Entry[], sign: number): number =>
    sum(entries, ({ value }) => (value * sign > 0 ? value : 0));
  const [out, moneyIn] = [totalOf(booked, -1), totalOf(booked, 1)];
  const lengths = range(MOST_SUMMARY_ROWS, -1, -1);
  for (const [first, last] of cross(lengths, lengths)) {
    if (booked.length - first - last < FEWEST_TO_SUM) continue;
    const [head, tail] = [booked.slice(0, first), booked.slice(booked.length - last)];
    const ends = [...head, ...tail];
    if (!summarises(head, tail, out - totalOf(ends, -1), moneyIn - totalOf(ends, 1))) continue;
    // A merchant comes again among the other rows, and a summary's wording does not.
    const wording = ({ payee, memo }: Entry): string => payee || memo;
    const middle = booked.slice(first, booked.length - last);
    if (middle.some((entry) => ends.some((end) => wording(end) && wording(end) === wording(entry))))
      continue;
    for (const entry of ends) entry.reason = 'balanceOrTotal';
    return;
  }
}

/** The sums of money in a row: whole cells, or the end of a text such as "Balance: 12.50". */
function figuresIn({ cells }: Row, mark: DecimalMark): number[] {
  return cells
    .filter((cell) => /\d[.,]\d|^0$/.test(cell) && !isDate(cell))
    .map((cell) => readEitherWay(cell.replace(/^.*: */, ''), mark))
    .filter((figure) => !Number.isNaN(figure));
}

/** The lines around and among the rows that may state a balance or a total. */
function statedIn(
  entries: Entry[],
  above: Row[],
  mark: DecimalMark,
): { text: string; figures: number[] }[] {
  const asides = entries.filter(({ reason }) => reason === 'balanceOrTotal' || reason === 'noDate');
  const ends = [...asides.slice(0, 20), ...asides.slice(20).slice(-20)];
  return [...above, ...ends.map(({ source }) => source)].map((row) => ({
    text: fold(textOf(row)),
    figures: figuresIn(row, mark).slice(0, 4),
  }));
}

/** Whether a line such as "Total debits" gives what the rows add up to. */
export function matchesPrintedTotal(entries: Entry[], above: Row[], mark: DecimalMark): boolean {
  const spent = sum(entries, ({ value, reason }) => (value < 0 && !reason ? -value : 0));
  return statedIn(entries, above, mark).some(
    ({ text, figures: [figure, other] }) =>
      !!figure &&
      other === undefined &&
      (OUT_NAME.test(text) || /purchases/.test(text)) &&
      isSameValue(Math.abs(figure), spent),
  );
}

/** Checks the rows against opening and closing balances above, below or among them. */
export function checkStatedBalances(
  entries: Entry[],
  above: Row[],
  mark: DecimalMark,
): BalanceCheck | null {
  const isBooked = ({ value, reason }: Entry): boolean => !!value && !reason;
  markSummaries(entries.filter(isBooked));
  const net = sum(entries, (entry) => (isBooked(entry) ? entry.value : 0));
  const stated = statedIn(entries, above, mark);
  const [openings = [], closings = []] = [OPENING_LINE, CLOSING_LINE].map((label) =>
    stated.flatMap(({ text, figures }) =>
      label.test(text) && figures.length === 1 ? figures : [],
    ),
  );
  const change = (closings.at(-1) ?? NaN) - (openings[0] ?? NaN);
  if (isSameValue(change, net)) return { difference: 0, confirmsSigns: true };

  // A balance may be what is owed, have its sign in another cell, or be named in another language.
  const figures = stated.flatMap((row) => row.figures);
  const isMatch = ([a, b]: [number, number]): boolean =>
    [a - b, a + b].some((gap) => isSameValue(Math.abs(gap), Math.abs(net)));
  const pairs = figures.flatMap((a, at) =>
    figures.slice(at + 1).map((b): [number, number] => [a, b]),
  );
  if (net && pairs.some(isMatch)) return { difference: 0 };
  if (Number.isNaN(change) || countWhere([openings, closings], ({ length }) => length > 1))
    return null;
  return { difference: Math.min(Math.abs(change - net), Math.abs(change + net)) };
}
