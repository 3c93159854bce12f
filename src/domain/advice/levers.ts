import type { IsoDate } from '../calendar';
import { isOnTime } from '../forecast/arrival';
import { forecastFromNow } from '../forecast/forecast';
import type { ScenarioForecast } from '../forecast/forecast';
import { withDeadline } from '../plan/goal-edits';
import { deadlineRange, goalsOf } from '../plan/goals';
import type { DueGoal } from '../plan/goals';
import { MOST, RANGES } from '../plan/limits';
import type { Money, Plan, Scenario } from '../plan/plan';
import { cleanSlate, settleEdit } from '../living/settle-edit';

/** A goal that moves past another can make that one late, so each may have to move several times. */
const MOST_MOVES = (MOST.moreGoals + 1) ** 2;

export interface LaterDeadline {
  /** The goals whose deadlines move, with their new ones. */
  moved: DueGoal[];
  changes: Partial<Plan>;
}

export interface ExtraDeposit {
  perMonth: Money;
  /** The extra each payday, and the whole transfer with it. Both are null without paydays. */
  perPayday: Money | null;
  transfer: Money | null;
  changes: Partial<Plan>;
}

/** A scenario from the latest check-in, as it would be after an edit. */
export function forecastAfter(
  plan: Plan,
  changes: Partial<Plan>,
  scenario: Scenario,
): ScenarioForecast {
  return forecastFromNow(settleEdit(plan, { ...plan, ...changes }), scenario);
}

/**
 * The deadlines that a scenario does meet. Null if it is on time already, or never gets there.
 * Goals move one at a time, because a later deadline can change their order and so their dates.
 */
export function laterDeadline(
  plan: Plan,
  scenario: Scenario,
  notBefore: IsoDate = '',
): LaterDeadline | null {
  const { last } = deadlineRange(plan);
  const was = goalsOf(plan);
  let changes: Partial<Plan> =
    scenario.id === plan.following ? { followedFrom: cleanSlate(plan) } : {};
  for (let moves = 0; moves <= MOST_MOVES; moves++) {
    const edited = { ...plan, ...changes };
    const late = forecastAfter(plan, changes, scenario).goals.find(
      ({ arrival }) => !isOnTime(arrival.status),
    );
    if (!late) {
      const moved = goalsOf(edited).filter(({ id, deadline }) =>
        was.some((goal) => goal.id === id && goal.deadline !== deadline),
      );
      return moves ? { moved, changes } : null;
    }
    const { date } = late.arrival;
    const deadline = date && (date > notBefore ? date : notBefore);
    if (!deadline || deadline > last) return null;
    changes = { ...changes, ...withDeadline(edited, late.id, deadline) };
  }
  return null;
}

/** The larger regular deposit that meets every deadline. Null if none is needed, or none can. */
export function extraDeposit(plan: Plan, scenario: Scenario): ExtraDeposit | null {
  const now = forecastFromNow(plan, scenario);
  if (isOnTime(now.worstStatus) || now.variancePerMonth === null) return null;
  const perMonth = -now.variancePerMonth;
  const otherDepositPerMonth = plan.goal.otherDepositPerMonth + perMonth;
  if (perMonth <= 0 || otherDepositPerMonth > RANGES.amount.max) return null;

  const changes = { goal: { ...plan.goal, otherDepositPerMonth } };
  const { worstStatus, transferPerPayday: transfer } = forecastAfter(plan, changes, scenario);
  const perPayday = transfer === null ? null : transfer - (now.transferPerPayday ?? 0);
  return isOnTime(worstStatus) ? { perMonth, perPayday, transfer, changes } : null;
}
