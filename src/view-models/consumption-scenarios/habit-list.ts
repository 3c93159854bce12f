import type { Habit, Line, Plan, Prices, Scenario } from '../../domain/plan/plan';
import type { Option } from '../common/choice';
import type { EditOptions, FieldMaker } from '../common/panel-model';

export const HABIT_KEYS = ['prices', 'habits', 'scenarios', 'following', 'monthLength'] as const;
export type HabitParts = Pick<Plan, (typeof HABIT_KEYS)[number]>;

/** What the rows of the panel read and change. */
export interface HabitList extends FieldMaker {
  state(): HabitParts;
  prices(): Prices;
  habits: () => Habit[];
  scenarios(): Scenario[];
  itemOptions(): Option[];
  edit(changes: Partial<HabitParts>, undoMessage?: string, options?: EditOptions): void;
}

export interface WayEdit extends EditOptions {
  undoMessage?: string;
  /** With a stand-in that the lines use and the price list lacked. */
  prices?: Prices;
}

/** The same, with the selected way. */
export interface WayList extends HabitList {
  /** Undefined until the first change makes a way. */
  shownId(): string | undefined;
  monthLength(): Plan['monthLength'];
  /** What it buys in place of a habit. Undefined is as now. */
  changeOf(habitId: string): Line[] | undefined;
  changeHabit(habitId: string, lines: Line[] | undefined, edit?: WayEdit): void;
}
