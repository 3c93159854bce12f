import { withChange } from '../../domain/plan/habit-edits';
import { MOST } from '../../domain/plan/limits';
import type { Habit, Line, Scenario } from '../../domain/plan/plan';
import { changeOf, editedLine, lineOf } from '../../domain/plan/scenario-lines';
import { byIndex, derived, keyedRows } from '../common/derived';
import { LineEditor } from './line-editor';
import type { HabitList } from './habit-list';
import { SummaryRow } from './summary-row';

export type Treatment = 'Same' | 'Changed' | 'Split' | 'Dropped';

interface EditedScenario {
  scenario(): Scenario;
  update(edit: Partial<Scenario>, undoMessage?: string): void;
}

/** What one scenario does with one habit. */
export class ChangeRow extends SummaryRow {
  private readonly change = derived(() => changeOf(this.card.scenario().changes, this.habit().id));
  private readonly lines = derived(() => this.change() ?? [lineOf(this.habit())]);

  readonly editors = keyedRows(
    () => this.lines().map((line, index) => ({ line, index })),
    byIndex,
    (entry) => ({
      editor: new LineEditor(
        this.list,
        () => entry().line,
        (edit) => this.editLine(entry().index, edit),
        this.habit,
      ),
      remove: () =>
        this.setLines(
          this.lines().filter((_, at) => at !== entry().index),
          'Removed a line.',
        ),
    }),
  );

  constructor(
    list: HabitList,
    habit: () => Habit,
    private readonly card: EditedScenario,
  ) {
    super(list, habit);
  }

  treatment(): Treatment {
    const lines = this.change()?.length;
    if (lines === undefined) return 'Same';
    return lines === 0 ? 'Dropped' : lines === 1 ? 'Changed' : 'Split';
  }

  summary(): string {
    return this.describe(this.lines().length ? this.lines() : [this.habit()]);
  }

  /** With several habits, a changed line alone does not say which one it replaces. */
  insteadOf(): string {
    const isUnclear = this.change()?.length && this.list.habits().length > 1;
    return isUnclear ? `Instead of ${this.describe([this.habit()])}` : '';
  }

  /** Lines may share a day, so this is allowed; more often, one of them was not shortened. */
  extraDaysNote(): string {
    const { days, per, every } = this.habit();
    const lines = this.lines().filter(
      (line) => line.per === per && line.every === every && line.perDay,
    );
    const total = lines.reduce((sum, line) => sum + line.days, 0);
    return lines.length > 1 && total > days
      ? `These lines add up to ${total} days ${every ? `in ${every} ${per}s` : `a ${per}`}, where the habit has ${days}. All of them are counted.`
      : '';
  }

  canSplit(): boolean {
    return this.lines().length < MOST.lines && this.lines().some(({ days }) => days > 1);
  }

  /** Takes a day from the longest line, so that splitting alone changes no cost. */
  split(): void {
    const lines = this.lines();
    const longest = lines.reduce((a, b) => (b.days > a.days ? b : a));
    const days = Math.min(longest.days, 1);
    const shortened = lines.map((line) =>
      line === longest ? { ...line, days: line.days - days } : line,
    );
    this.setLines([...shortened, { ...longest, days }]);
  }

  drop(): void {
    this.setLines([], `Dropped ${this.describe([this.habit()])}.`);
  }

  keep(): void {
    this.setLines(undefined, 'The habit stays as it is now.');
  }

  private editLine(index: number, edit: Partial<Line>): void {
    this.setLines(this.lines().map((line, at) => (at === index ? editedLine(line, edit) : line)));
  }

  private setLines(lines?: Line[], undoMessage?: string): void {
    const changes = withChange(this.card.scenario().changes, this.habit().id, lines);
    this.card.update({ changes }, undoMessage);
  }
}
