import { withChange, withoutHabit } from '../plan/habit-edits';
import { withoutId } from '../plan/ids';
import type { Path } from '../plan/merge';
import type { Habit, Plan, Scenario } from '../plan/plan';
import { changeOf } from '../plan/scenario-lines';
import { same } from '../same';

/** One side, which lacks something, and the other, which has it. */
export type Sides = [remover: Plan, keeper: Plan];

const byId = <T extends { id: string }>(list: T[], id: string): T | undefined =>
  list.find((entry) => entry.id === id);

function changeIn(plan: Plan, way: Scenario, habit: Habit): ReturnType<typeof changeOf> {
  return changeOf(byId(plan.scenarios, way.id)?.changes ?? {}, habit.id);
}

/** Whether the keeper did more than leave a thing as it was in the base, where the other removed it. */
function isDisputed(bases: Plan[], keeper: Plan, partOf: (plan: Plan) => unknown[]): boolean {
  const isNew = bases.length > 0 && bases.every((base) => !partOf(base)[0]);
  return !isNew && (!bases.length || bases.some((base) => !same(partOf(base), partOf(keeper))));
}

function withHabitBack(remover: Plan, keeper: Plan, habit: Habit): Plan {
  return {
    ...remover,
    habits: remover.habits.toSpliced(keeper.habits.indexOf(habit), 0, habit),
    scenarios: remover.scenarios.map((way) => ({
      ...way,
      changes: withChange(way.changes, habit.id, changeIn(keeper, way, habit)),
    })),
  };
}

/**
 * A habit is also its price and what the ways do to it, and a way is also being followed. So where
 * one side removed what the other worked on, that is one question, and both sides take its answer
 * before they are merged field by field.
 */
export function withRemovalsSettled(
  bases: Plan[],
  [remover, keeper]: Sides,
  keeps: (path: Path, item?: string) => boolean,
): Sides {
  for (const habit of keeper.habits.filter(({ id }) => !byId(remover.habits, id))) {
    const partOf = (plan: Plan): unknown[] => [
      byId(plan.habits, habit.id),
      byId(plan.prices.items, habit.item),
      keeper.scenarios.map((way) => changeIn(plan, way, habit)),
    ];
    if (!isDisputed(bases, keeper, partOf)) continue;
    if (keeps(['habits', habit.id], habit.item)) remover = withHabitBack(remover, keeper, habit);
    else keeper = { ...keeper, ...withoutHabit(keeper, habit.id) };
  }
  for (const [at, way] of keeper.scenarios.entries()) {
    const isFollowed = keeper.following === way.id;
    const partOf = (plan: Plan): unknown[] => [
      byId(plan.scenarios, way.id),
      isFollowed && plan.following,
    ];
    if (byId(remover.scenarios, way.id) || !isDisputed(bases, keeper, partOf)) continue;
    if (keeps(['scenarios', way.id])) {
      const following = remover.following ?? (isFollowed ? way.id : null);
      remover = { ...remover, scenarios: remover.scenarios.toSpliced(at, 0, way), following };
    } else {
      const following = isFollowed ? remover.following : keeper.following;
      keeper = { ...keeper, scenarios: withoutId(keeper.scenarios, way.id), following };
    }
  }
  return [remover, keeper];
}
