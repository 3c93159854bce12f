import { withoutId } from './ids';
import type { Changes, Line, Plan } from './plan';

type Habits = Pick<Plan, 'habits' | 'scenarios'>;

/** With no lines given, the habit goes back to following the current one. */
export function withChange(changes: Changes, habitId: string, lines?: Line[]): Changes {
  return lines
    ? { ...changes, [habitId]: lines }
    : Object.fromEntries(Object.entries(changes).filter(([id]) => id !== habitId));
}

export function withoutHabit({ habits, scenarios }: Habits, habitId: string): Habits {
  return {
    habits: withoutId(habits, habitId),
    scenarios: scenarios.map((scenario) => ({
      ...scenario,
      changes: withChange(scenario.changes, habitId),
    })),
  };
}
