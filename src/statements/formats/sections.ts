import { sum } from 'd3-array';
import { distinct } from '../common/counting';
import { choosePayees } from '../fields/payee';
import { isSameValue } from '../common/reading';
import type { BalanceCheck, Entry, Reading, Section } from '../common/reading';
import type { Coded } from '../common/phrase';
import { Refusal } from '../common/refusal';

/** A section of a format that may state the balances at its start and end. */
export interface BalancedSection extends Section {
  opening?: number;
  closing?: number;
}

function checkBalances(sections: BalancedSection[]): BalanceCheck | null {
  const checks = sections.flatMap(({ opening = NaN, closing = NaN, entries }) => {
    const moved = sum(entries, ({ value, reason }) => (reason ? 0 : value));
    const difference = closing - opening - moved;
    return Number.isNaN(difference) ? [] : { difference, line: entries[0]?.source.line };
  });
  if (!checks.length) return null;
  const broken = checks.filter(({ difference }) => !isSameValue(difference, 0));
  return {
    difference: sum(broken, ({ difference }) => Math.abs(difference)),
    line: checks.length > 1 ? broken[0]?.line : undefined,
  };
}

/** Downloads that were joined can repeat an entry. Within one section an id proves nothing. */
function markRepeats(sections: Section[]): void {
  const earlier = new Set<string>();
  for (const { account, entries } of sections.length > 1 ? sections : []) {
    const keyOf = ({ id, day, value, payee }: Entry): string =>
      [account, id, day, value, payee].join('\n');
    const booked = entries.filter(({ id, reason }) => id && !reason);
    for (const entry of booked) if (earlier.has(keyOf(entry))) entry.reason = 'listedTwice';
    for (const entry of booked) earlier.add(keyOf(entry));
  }
}

/** The last step of each format that names its own fields. */
export function readingOf(
  sections: BalancedSection[],
  layout: string,
  warnings: Coded[] = [],
): Reading {
  const entries = sections.flatMap((section) => section.entries);
  if (!entries.length) throw new Refusal({ code: 'noTransactions' });
  choosePayees(entries);
  const balance = checkBalances(sections);
  markRepeats(sections);
  const currencies = distinct(entries.map(({ currency }) => currency ?? '')).filter(Boolean);
  return { sections, currencies, balance, warnings, layout };
}
