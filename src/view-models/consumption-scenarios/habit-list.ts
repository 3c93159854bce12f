import type { Habit, Plan, Prices, Scenario } from '../../domain/plan/plan';
import type { Option } from '../common/choice';
import type { FieldMaker } from '../common/panel-model';

export const HABIT_KEYS = ['prices', 'habits', 'scenarios', 'following', 'monthLength'] as const;
export type HabitParts = Pick<Plan, (typeof HABIT_KEYS)[number]>;

/** What the rows of the habits panel read and change. */
export interface HabitList extends FieldMaker {
  state(): HabitParts;
  prices(): Prices;
  habits: () => Habit[];
  scenarios(): Scenario[];
  itemOptions(): Option[];
  edit(changes: Partial<HabitParts>, undoMessage?: string): void;
}
