import { group, sum } from 'd3-array';
import { countWhere } from '../common/counting';
import { readEitherWay } from '../fields/amounts';
import type { DecimalMark } from '../fields/amounts';
import type { Guesses } from '../common/guesses';
import { isSameValue } from '../common/reading';
import type { BalanceCheck } from '../common/reading';
import { chainOf, orientationOf, totalOf } from './balance-links';
import type { Order } from './balance-links';
import { bookedByBalance, isPending } from './booked-by-balance';
import { cellOf } from './columns';
import type { Column } from './columns';
import type { TableEntry } from './entries';
import type { RunningBalance } from './running-balance';
import { ACCOUNT_NAME, FEE_NAME } from './words';

export interface BalanceEvidence {
  running: RunningBalance;
  columns: Column[];
  labels: Column[];
  mark: DecimalMark;
  /** The person has said which rows are not booked. */
  isStatusChosen: boolean;
}

/** Rows in any order still add up if each one's balance, but the oldest's, follows another's. */
function addsUpUnordered(entries: TableEntry[]): boolean {
  const key = (value: number): number => Math.round(value * 1000);
  const balances = new Set(entries.map(({ balance }) => key(balance)));
  return (
    entries.length > 2 &&
    entries.every(({ balance }) => !Number.isNaN(balance)) &&
    [1, -1].some(
      (sign) =>
        countWhere(entries, ({ balance, value }) => !balances.has(key(balance - sign * value))) ===
        1,
    )
  );
}

function compare(
  moving: TableEntry[],
  order: Order,
  feeOf: (entry: TableEntry) => number,
): BalanceCheck | null {
  const orientation = orientationOf(moving, order);
  const { links, length } = chainOf(moving, order, orientation);
  if (!length) return null;
  const check = { difference: 0, fees: 0, line: undefined as number | undefined };
  for (const { rows, change } of links) {
    const gap = change * orientation - totalOf(rows);
    if (isSameValue(gap, 0)) continue;
    if (isSameValue(gap, -sum(rows, feeOf))) check.fees -= gap;
    else {
      check.difference += gap;
      check.line ??= rows[0]?.source.line;
    }
  }
  const isRight = isSameValue(check.difference, 0) || addsUpUnordered(moving);
  return { ...check, difference: isRight ? 0 : Math.abs(check.difference) };
}

/**
 * Lets a running balance say which rows were booked, and then checks the rows against it. Also
 * gives the column that names each row's account, if the file only adds up account by account.
 */
export function checkRunningBalance(
  entries: TableEntry[],
  { running, columns, labels, mark, isStatusChosen }: BalanceEvidence,
  guesses: Guesses,
): { check: BalanceCheck | null; account?: Column } {
  const { order } = running;
  const fee = columns.find(({ name, kind }) => kind === 'number' && FEE_NAME.test(name));
  const feeOf = ({ source }: TableEntry): number =>
    Math.abs(readEitherWay(cellOf(source, fee), mark));
  // A line that only repeats the balance may stand at either end, whichever way the rows run.
  const dated = entries.filter(
    ({ day, value, reason }) => day && (value || reason !== 'balanceOrTotal'),
  );
  const isProven = running.movedBy.length > 0 && !isStatusChosen;
  const verdicts = isProven
    ? bookedByBalance(dated, order, labels)
    : new Map<TableEntry, undefined>();
  const isHeeded =
    [...verdicts].some(([entry, reason]) => reason !== entry.reason) &&
    guesses.settle('booked', { code: 'bookedRows' }, 'balance', [
      ['balance', { code: 'asBalanceShows' }],
      ['all', { code: 'whateverBalanceShows' }],
    ]) === 'balance';
  for (const [entry, reason] of isHeeded ? verdicts : []) {
    // Some balances already allow for pending rows, which are still not booked.
    if (!isPending(entry)) entry.reason = reason;
  }

  const moving = dated.filter(
    (entry) => !entry.reason || (isPending(entry) && verdicts.has(entry)),
  );
  const check = compare(moving, order, feeOf);
  const missesRows = entries.some(
    ({ day, value, balance }) => balance && (!day || Number.isNaN(value)),
  );
  if (check?.line === undefined) return { check: check && { ...check, missesRows } };
  for (const account of columns.filter(
    ({ name, values }) => values.length < 9 && ACCOUNT_NAME.test(name),
  )) {
    const parts = [...group(moving, ({ source }) => cellOf(source, account)).values()];
    const checks = parts.flatMap((part) => compare(part, order, feeOf) ?? []);
    if (parts.length > 1 && checks.length > 0 && checks.every(({ difference }) => !difference)) {
      return {
        check: { difference: 0, fees: sum(checks, ({ fees }) => fees), missesRows },
        account,
      };
    }
  }
  return { check };
}
