import { dayNumber, monthsFrom } from '../calendar';
import type { IsoDate } from '../calendar';
import { isOneOffPaid, latestCheckIn } from '../forecast/check-ins';
import { netAmounts } from '../forecast/dated-amounts';
import { depositUnder } from '../forecast/forecast';
import { HORIZON_MONTHS } from '../forecast/timeline';
import { same } from '../same';
import type { FollowedFrom, Plan } from '../plan/plan';
import { asWritten } from '../plan/version';
import { followedOf } from './balance';
import { withDueSettled, withUnconfirmedCorrected } from './settle-due';

/** Paying for a part of a goal takes as much off the goal as off the balance, so the pace stays. */
function withoutPartsPaid(plan: Plan): Plan {
  return { ...plan, events: plan.events?.filter(({ paidFor }) => paidFor === undefined) };
}

/** Whether an edit changed the followed scenario's deposit, paydays or dated amounts. */
function changesThePace(before: Plan, after: Plan): boolean {
  const [was, is] = [followedOf(before).changes, followedOf(after).changes];
  if (!same(before.paydays, after.paydays)) return true;
  if (depositUnder(before, was) !== depositUnder(after, is)) return true;
  const parts = ['events', 'habits', 'prices'] as const;
  if (was === is && parts.every((part) => before[part] === after[part])) return false;
  const { start } = after.goal;
  const span = {
    first: dayNumber(start) + 1,
    last: monthsFrom(start, 'calendar').end(HORIZON_MONTHS),
  };
  return !same(
    netAmounts(withoutPartsPaid(before), was, span),
    netAmounts(withoutPartsPaid(after), is, span),
  );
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

/** Whether an edit changed what is moved, or when. Money on a date is no transfer. */
function changesTheTransfers(before: Plan, after: Plan): boolean {
  const isComparable = before.currency === after.currency && before.goal.start === after.goal.start;
  if (!isComparable || before.following === null || after.following === null) return false;
  const isAnotherWay = before.following !== after.following;
  return isAnotherWay || changesThePace({ ...before, events: after.events }, after);
}

function withHistoryKept(before: Plan, after: Plan, today?: IsoDate): Plan {
  if (today && after.checkIns === before.checkIns && changesTheTransfers(before, after)) {
    const settled = withDueSettled(before, after, today);
    if (settled !== after) return settled;
  }
  const followedFrom = followedFromAfter(before, after);
  const measured = same(followedFrom, after.followedFrom) ? after : { ...after, followedFrom };
  return withUnconfirmedCorrected(before, measured);
}

/**
 * Completes any edit: a change of plan is measured from the latest check-in, the months follow the
 * deadline, and the version is the oldest that can hold the plan. Given today's date, it first
 * settles the transfers that were already due, at their old amount.
 */
export function settleEdit(before: Plan, after: Plan, today?: IsoDate): Plan {
  return after === before ? after : asWritten(withHistoryKept(before, after, today));
}
