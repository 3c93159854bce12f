import type { Changes, Habit, Line } from './plan';

/** An id may be any text, "constructor" included, so only own keys count. */
export function changeOf(changes: Changes, habitId: string): Line[] | undefined {
  return Object.hasOwn(changes, habitId) ? changes[habitId] : undefined;
}

export function lineOf({ item, size, extraShots, perDay, days, per }: Line): Line {
  return { item, size, extraShots, perDay, days, per };
}

/** Everything that is bought under a set of changes. */
export function linesUnder(changes: Changes, habits: Habit[]): Line[] {
  return habits.flatMap((habit) => changeOf(changes, habit.id) ?? habit);
}
