import type { IsoDate } from '../calendar';
import { isOnTime } from '../forecast/arrival';
import { costUnits } from '../forecast/cost';
import { forecastFromNow } from '../forecast/forecast';
import type { ScenarioForecast } from '../forecast/forecast';
import { withDeadline } from '../plan/goal-edits';
import { withChange } from '../plan/habit-edits';
import { updateById } from '../plan/ids';
import type { Money, Plan, Scenario } from '../plan/plan';
import { changeOf } from '../plan/scenario-lines';
import { forecastAfter } from './levers';

type Edit<T> = T & { changes: Partial<Plan> };

/** Each of these alone leaves every goal on time. */
export interface Slack {
  /** The habits that could go back to how they were, the largest saving first. */
  habits: Edit<{ habitId: string }>[];
  /** By how much the regular deposit could drop. */
  lowerDeposit: Edit<{ perMonth: Money }> | null;
  /** For the next goal that is still on its way. */
  soonerDeadline: Edit<{ deadline: IsoDate }> | null;
}

function habitsToTakeBack(plan: Plan, scenario: Scenario): Slack['habits'] {
  const { prices, habits, scenarios } = plan;
  return habits
    .map((habit) => {
      const lines = changeOf(scenario.changes, habit.id) ?? [habit];
      return { habitId: habit.id, saved: costUnits(prices, [habit]) - costUnits(prices, lines) };
    })
    .filter(({ saved }) => saved > 0)
    .sort((a, b) => b.saved - a.saved)
    .flatMap(({ habitId }) => {
      const eased = { ...scenario, changes: withChange(scenario.changes, habitId) };
      const changes = { scenarios: updateById(scenarios, scenario.id, eased) };
      return isOnTime(forecastFromNow(plan, eased).worstStatus) ? { habitId, changes } : [];
    });
}

function lowerDeposit(
  { goal }: Plan,
  { variancePerMonth }: ScenarioForecast,
): Slack['lowerDeposit'] {
  const perMonth = Math.min(variancePerMonth ?? 0, goal.otherDepositPerMonth);
  const otherDepositPerMonth = goal.otherDepositPerMonth - perMonth;
  return perMonth > 0 ? { perMonth, changes: { goal: { ...goal, otherDepositPerMonth } } } : null;
}

function soonerDeadline(plan: Plan, { goals }: ScenarioForecast): Slack['soonerDeadline'] {
  const next = goals.find(({ arrival }) => arrival.status === 'on-time');
  const deadline = next?.arrival.date;
  if (!deadline || deadline === next.deadline) return null;
  return { deadline, changes: withDeadline(plan, next.id, deadline) };
}

/** What someone who is ahead could ease. Null when a goal is late, or there is nothing to spare. */
export function whatCouldRelax(plan: Plan, scenario: Scenario): Slack | null {
  const now = forecastFromNow(plan, scenario);
  if (!isOnTime(now.worstStatus)) return null;
  const confirmed = <T>(edit: Edit<T> | null): Edit<T> | null =>
    edit && isOnTime(forecastAfter(plan, edit.changes, scenario).worstStatus) ? edit : null;
  const slack = {
    habits: habitsToTakeBack(plan, scenario),
    lowerDeposit: confirmed(lowerDeposit(plan, now)),
    soonerDeadline: confirmed(soonerDeadline(plan, now)),
  };
  return slack.habits.length || slack.lowerDeposit || slack.soonerDeadline ? slack : null;
}
