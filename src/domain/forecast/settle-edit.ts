import { dayNumber, monthsFrom } from '../calendar';
import { isOneOffPaid, latestCheckIn } from './check-ins';
import { netAmounts } from './dated-amounts';
import { depositUnder } from './forecast';
import { HORIZON_MONTHS } from './timeline';
import { same } from '../same';
import type { Changes, FollowedFrom, Plan } from '../plan/plan';
import { asWritten } from '../plan/version';

function followedChanges({ scenarios, following }: Plan): Changes {
  return scenarios.find(({ id }) => id === following)?.changes ?? {};
}

/** Whether an edit changed the followed scenario's deposit, paydays or dated amounts. */
function changesThePace(before: Plan, after: Plan): boolean {
  const [was, is] = [followedChanges(before), followedChanges(after)];
  if (!same(before.paydays, after.paydays)) return true;
  if (depositUnder(before, was) !== depositUnder(after, is)) return true;
  const parts = ['events', 'habits', 'prices'] as const;
  if (was === is && parts.every((part) => before[part] === after[part])) return false;
  const { start } = after.goal;
  const span = {
    first: dayNumber(start) + 1,
    last: monthsFrom(start, 'calendar').end(HORIZON_MONTHS),
  };
  return !same(netAmounts(before, was, span), netAmounts(after, is, span));
}

/** What `followedFrom` becomes when the followed scenario starts afresh from the latest check-in. */
export function cleanSlate(plan: Plan): FollowedFrom | undefined {
  const latest = latestCheckIn(plan);
  if (!latest || plan.following === null) return plan.followedFrom;
  return { date: latest.date, oneOffPaid: isOneOffPaid(plan, { id: plan.following }) };
}

function followedFromAfter(before: Plan, after: Plan): FollowedFrom | undefined {
  const { following, followedFrom } = after;
  if (following === null || !same(before.followedFrom, followedFrom)) return followedFrom;
  const latest = latestCheckIn(before) && latestCheckIn(after);
  if (following !== before.following) return latest && { date: latest.date, oneOffPaid: false };
  // Another currency changes the minor units, and not the plan.
  if (!latest || before.currency !== after.currency || !changesThePace(before, after)) {
    return followedFrom;
  }
  return { date: latest.date, oneOffPaid: isOneOffPaid(before, { id: following }) };
}

/**
 * Completes any edit: a change of plan is measured from the latest check-in, the months follow the
 * deadline, and the version is the oldest that can hold the plan.
 */
export function settleEdit(before: Plan, after: Plan): Plan {
  if (after === before) return after;
  const followedFrom = followedFromAfter(before, after);
  return asWritten(same(followedFrom, after.followedFrom) ? after : { ...after, followedFrom });
}
