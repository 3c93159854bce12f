import type { IsoDate } from '../calendar';
import { latestCheckIn } from '../forecast/check-ins';
import { inDateOrder } from '../plan/goal-edits';
import { MOST } from '../plan/limits';
import type { Plan } from '../plan/plan';
import { asBalance, confirmedOnly, heldOn } from './balance';
import { dueTransfers } from './due-transfers';

/**
 * Fixes the transfers that were due before a change of pace at their old amount. They go into a
 * check-in that is marked as unconfirmed, so that the person is still asked about them.
 */
export function withDueSettled(before: Plan, after: Plan, today: IsoDate): Plan {
  const due = dueTransfers({ ...before, events: after.events }, today);
  const latest = latestCheckIn(before);
  if (!due || due.date === latest?.date || after.checkIns.length >= MOST.checkIns) return after;
  const { date, balance, count, amount, owesOneOff } = due;
  const others = after.checkIns.filter((entry) => entry !== latest || !entry.unconfirmed);
  const unconfirmed = { count, amount: asBalance(amount) };
  return {
    ...after,
    checkIns: inDateOrder([...others, { date, balance, unconfirmed }]),
    followedFrom: { date, oneOffPaid: !owesOneOff && after.following === before.following },
  };
}

/** An unconfirmed balance was only worked out, so it follows a correction to what came before it. */
export function withUnconfirmedCorrected(before: Plan, after: Plan): Plan {
  const latest = latestCheckIn(after);
  if (!latest?.unconfirmed || latest !== latestCheckIn(before)) return after;
  const held = (plan: Plan): number => heldOn(confirmedOnly(plan), latest.date);
  const confirmedOn = (plan: Plan): unknown => latestCheckIn(confirmedOnly(plan))?.date;
  const change = held(after) - held(before);
  // A balance for another day holds some of the transfers, so the difference is no correction.
  if (!change || confirmedOn(after) !== confirmedOn(before)) return after;
  const corrected = { ...latest, balance: asBalance(latest.balance + change) };
  return {
    ...after,
    checkIns: after.checkIns.map((entry) => (entry === latest ? corrected : entry)),
  };
}
