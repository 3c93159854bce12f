import { withoutId } from './ids';
import type { Changes, Habit, Line, Plan } from './plan';

type Habits = Pick<Plan, 'habits' | 'scenarios'>;

/** With no lines given, the habit goes back to following the current one. */
export function withChange(changes: Changes, habitId: string, lines?: Line[]): Changes {
  return lines
    ? { ...changes, [habitId]: lines }
    : Object.fromEntries(Object.entries(changes).filter(([id]) => id !== habitId));
}

/** An empty name leaves the habit nobody's in particular. */
export function withOwner(habits: Habit[], habitId: string, owner: string): Habit[] {
  return habits.map((habit) => {
    if (habit.id !== habitId) return habit;
    const edited: Habit = { ...habit, owner };
    if (!owner) delete edited.owner;
    return edited;
  });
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
