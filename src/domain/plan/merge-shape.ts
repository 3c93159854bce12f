import type { CheckIn, Habit, Plan } from './plan';

// A merge goes into records and into lists of entries with ids, and takes any other list as one
// value. So fields that make sense only together are put in a list, and taken out again afterwards.

type Shaped<T, K extends keyof T, V> = Omit<T, K> & V;

/** Three days of one side's week and the other side's yearly renewal would be nobody's habit. */
type HabitShape = Shaped<
  Habit,
  'item' | 'size' | 'per' | 'every' | 'days' | 'renews',
  {
    item: [Habit['item'], Habit['size']];
    per: [Habit['per'], Habit['every'], Habit['days'], Habit['renews']];
  }
>;

export type MergeShape = Shaped<
  Plan,
  'goal' | 'habits' | 'checkIns' | 'paydays' | 'followedFrom',
  {
    /** `months` holds the deadline where there is one, since either replaces the other. */
    goal: Shaped<Plan['goal'], 'months' | 'deadline', { months: number | string }>;
    habits: HabitShape[];
    /** By day: the balances before and after a payment belong together. */
    checkIns: Record<string, CheckIn[]>;
    paydays?: [Plan['paydays']];
    followedFrom?: [Plan['followedFrom']];
  }
>;

export function toMergeShape(plan: Plan): MergeShape {
  const { deadline, ...goal } = plan.goal;
  const checkIns: MergeShape['checkIns'] = {};
  for (const checkIn of plan.checkIns) (checkIns[checkIn.date] ??= []).push(checkIn);
  return {
    ...plan,
    goal: { ...goal, months: deadline ?? goal.months },
    habits: plan.habits.map(({ size, every, days, renews, ...habit }) => ({
      ...habit,
      item: [habit.item, size],
      per: [habit.per, every, days, renews],
    })),
    checkIns,
    paydays: plan.paydays && [plan.paydays],
    followedFrom: plan.followedFrom && [plan.followedFrom],
    // An absent list is an empty one, or its first entry could not be undone once there is a second.
    moreGoals: plan.moreGoals ?? [],
    events: plan.events ?? [],
    merchantMoves: plan.merchantMoves ?? [],
  };
}

function habitFrom(shape: HabitShape): Habit {
  const [[item, size], [per, every, days, renews]] = [shape.item, shape.per];
  return { ...shape, item, size, days, per, ...(every && { every }), ...(renews && { renews }) };
}

/** `sides` are the plans that were merged. The result still needs `asWritten`. */
export function fromMergeShape(shape: MergeShape, sides: Plan[]): Plan {
  const { goal } = shape;
  const list = <K extends 'events' | 'moreGoals' | 'merchantMoves'>(key: K): MergeShape[K] =>
    shape[key]?.length || sides.every((side) => side[key]) ? shape[key] : undefined;
  return {
    ...shape,
    goal:
      typeof goal.months === 'string'
        ? { ...goal, months: 1, deadline: goal.months }
        : { ...goal, months: goal.months },
    habits: shape.habits.map(habitFrom),
    checkIns: Object.keys(shape.checkIns)
      .sort()
      .flatMap((date) => shape.checkIns[date] ?? []),
    paydays: shape.paydays?.[0],
    followedFrom: shape.followedFrom?.[0],
    moreGoals: list('moreGoals'),
    events: list('events'),
    merchantMoves: list('merchantMoves'),
  };
}
