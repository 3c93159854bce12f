import { group, max } from 'd3-array';
import type { Entry } from '../common/reading';
import { chainOf, signsFor } from '../table/balance-links';
import type { Order } from '../table/balance-links';
import { cellOf } from '../table/columns';
import type { Column } from '../table/columns';
import type { TableEntry } from '../table/entries';
import { nameOf, wordsSay } from './parties';
import { sideByBalance } from './spending-side';

export interface BalanceSigns {
  /** For each row that the balance or its likeness to others explains, whether it is money out. */
  isOut: Map<Entry, boolean>;
  /** False if the balance could be either what one has or what one owes. */
  isOriented: boolean;
  /** Some large row, such as the oldest, is not explained. */
  hasOpenRows: boolean;
}

/** Finds the direction of unsigned amounts from the way each moves the running balance. */
export function signsByBalance(
  entries: TableEntry[],
  order: Order,
  labels: Column[],
): BalanceSigns {
  const chain = chainOf(entries, order);
  const [lowering, raising]: [TableEntry[], TableEntry[]] = [[], []];
  for (const link of chain.links) {
    signsFor(link)?.forEach((sign, at) => {
      if (sign) (sign < 0 ? lowering : raising).push(link.rows[at] as TableEntry);
    });
  }
  const side = sideByBalance(lowering, raising);
  const [out, moneyIn] = side === 'positive' ? [raising, lowering] : [lowering, raising];
  const isOut = new Map<Entry, boolean>();
  for (const entry of out) isOut.set(entry, true);
  for (const entry of moneyIn) isOut.set(entry, false);

  // The oldest row has no balance before it, so it goes with the rows that share a label or name.
  const known = [...out.slice(0, 500), ...moneyIn.slice(0, 500)];
  const keys = [
    ...labels.map((column) => (entry: TableEntry) => cellOf(entry.source, column)),
    nameOf,
  ];
  const likenesses = keys.map((keyOf) => ({ keyOf, groups: group(known, keyOf) }));
  const largestOut = max(out, ({ value }) => value) ?? 0;
  const oldest = new Set(chain.lead);
  let hasOpenRows = false;
  for (const entry of entries.filter((each) => !isOut.has(each))) {
    const verdicts = likenesses
      .filter(({ keyOf, groups }) => keyOf === nameOf || (groups.size > 1 && moneyIn.length > 0))
      .map(
        ({ keyOf, groups }) => new Set(groups.get(keyOf(entry))?.map((other) => isOut.get(other))),
      );
    const [byLikeness] = verdicts.find(({ size }) => size === 1) ?? [];
    const words = wordsSay(entry);
    if (byLikeness !== undefined || words) isOut.set(entry, byLikeness ?? words < 0);
    else if (entry.value <= largestOut * 2) isOut.set(entry, true);
    else hasOpenRows ||= oldest.has(entry);
  }
  return { isOut, isOriented: !!side, hasOpenRows };
}
