import { max, min, sum } from 'd3-array';
import { distinct } from '../common/counting';
import type { Payment } from '../merchants/payment';
import { remembering } from '../common/remembering';
import type { Span, Statement } from '../common/transaction';

/** The time in which a merchant could have shown up. */
export interface Coverage {
  spans: Span[];
  lastDay: number;
  /** The first day on which anything happened. Before it, the account may not have been in use. */
  firstUse: number;
}

/** Exports this close together follow on from each other, with a few quiet days between. */
const QUIET_DAYS = 10;

/** Joins periods that overlap or follow on, and keeps the real gaps between them. */
export function joinedSpans(spans: Span[]): Span[] {
  const joined: Span[] = [];
  for (const [from, to] of spans.toSorted(([a], [b]) => a - b)) {
    const last = joined.at(-1);
    if (last && from - last[1] <= QUIET_DAYS) last[1] = Math.max(last[1], to);
    else joined.push([from, to]);
  }
  return joined;
}

export function daysCovered(spans: Span[], since = -Infinity): number {
  return sum(spans, ([from, to]) => Math.max(to - Math.max(from, since) + 1, 0));
}

/**
 * A file without a merchant counts as a quiet spell, unless it runs alongside one with it: that is
 * another account, perhaps over a longer time.
 */
export function coverageFinder(statements: Statement[]): (payments: Payment[]) => Coverage {
  const firstUseOf = remembering(({ transactions }: Statement) =>
    min(transactions, ({ day }) => day),
  );
  const ofAccounts = remembering((json: string): Coverage => {
    const accounts: string[] = JSON.parse(json);
    const own = statements.filter(({ account }) => accounts.includes(account));
    const isApart = ({ period: [from, to] }: Statement): boolean =>
      own.every(
        ({ period: [start, end] }) => Math.min(to, end) - Math.max(from, start) < QUIET_DAYS,
      );
    const counted = [...own, ...statements.filter(isApart)];
    const spans = joinedSpans(counted.map(({ period }) => period));
    return {
      spans,
      lastDay: max(spans, ([, to]) => to) ?? 0,
      firstUse: min(counted, firstUseOf) ?? 0,
    };
  });
  const only =
    statements.length === 1 ? ofAccounts(JSON.stringify([statements[0]?.account])) : undefined;
  return (payments) =>
    only ??
    ofAccounts(JSON.stringify(distinct(payments.map(({ statement }) => statement.account)).sort()));
}
