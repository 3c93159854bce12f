import type { Changes, Habit, Line } from './plan';

/** An id may be any text, "constructor" included, so only own keys count. */
export function changeOf(changes: Changes, habitId: string): Line[] | undefined {
  return Object.hasOwn(changes, habitId) ? changes[habitId] : undefined;
}

/** The line alone, without a habit's other fields, and without optional ones that say nothing. */
export function lineOf({
  item,
  size,
  extraShots,
  perDay,
  days,
  per,
  every = 1,
  renews,
}: Line): Line {
  return {
    item,
    size,
    extraShots,
    perDay,
    days,
    per,
    ...(every > 1 && { every }),
    ...(renews && { renews }),
  };
}

/** Everything that is bought under a set of changes. */
export function linesUnder(changes: Changes, habits: Habit[]): Line[] {
  return habits.flatMap((habit) => changeOf(changes, habit.id) ?? habit);
}

/** Keeps a line's other fields, and drops the optional ones that no longer say anything. */
export function editedLine<T extends Line>(line: T, edit: Partial<Line>): T {
  const edited = { ...line, ...edit };
  if ((edited.every ?? 1) === 1) delete edited.every;
  if (!edited.renews) delete edited.renews;
  return edited;
}
