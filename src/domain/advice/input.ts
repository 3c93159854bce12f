import { latestCheckIn } from '../forecast/check-ins';
import type { ForecastInput } from '../forecast/forecast';
import type { Plan, Scenario } from '../plan/plan';

/** A plan, of which advice can do without the scenarios and the history. */
export type AdviceInput = ForecastInput &
  Partial<Pick<Plan, 'scenarios' | 'following' | 'checkIns' | 'followedFrom'>>;

/** The scenario that someone is known to be living by: one that they follow and have checked in on. */
export function livedScenario({
  goal,
  checkIns = [],
  scenarios = [],
  following,
}: AdviceInput): Scenario | undefined {
  return latestCheckIn({ goal, checkIns }) && scenarios.find(({ id }) => id === following);
}
