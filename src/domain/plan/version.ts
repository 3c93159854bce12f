import { dayNumber, monthsFrom } from '../calendar';
import { RANGES } from './limits';
import type { Line, Plan } from './plan';

function needsVersion2({ per, every = 1, renews }: Line): boolean {
  return per === 'day' || per === 'year' || every > 1 || !!renews;
}

/** The oldest version whose readers would show the right figures for a plan. */
function versionOf(plan: Plan): Plan['version'] {
  const { goal, moreGoals, events, paydays, followedFrom, habits, scenarios } = plan;
  const usesDates = goal.deadline ?? goal.doneOn ?? paydays ?? followedFrom;
  const usesRhythms =
    habits.some(needsVersion2) ||
    scenarios.some(({ changes }) =>
      Object.values(changes).some((lines) => lines.some(needsVersion2)),
    );
  return usesDates || moreGoals?.length || events?.length || usesRhythms ? 2 : 1;
}

function withoutUndefined<T extends object>(record: T): T {
  if (!Object.values(record).includes(undefined)) return record;
  return Object.fromEntries(Object.entries(record).filter(([, value]) => value !== undefined)) as T;
}

function monthsOf({ goal, monthLength }: Plan): number {
  if (!goal.deadline) return goal.months;
  const month = monthsFrom(goal.start, monthLength).containing(dayNumber(goal.deadline));
  return Math.min(month, RANGES.months.max);
}

/** Brings the fields that follow from others up to date. Parts that need no change keep their identity. */
export function asWritten(plan: Plan): Plan {
  const months = monthsOf(plan);
  const goal = withoutUndefined(months === plan.goal.months ? plan.goal : { ...plan.goal, months });
  const version = versionOf(plan);
  return withoutUndefined(
    goal === plan.goal && version === plan.version ? plan : { ...plan, version, goal },
  );
}
