import { costPer, costUnits } from '../../domain/cost';
import { withoutHabit } from '../../domain/habit-edits';
import { updateById } from '../../domain/ids';
import type { Habit } from '../../domain/plan';
import { linesInWords } from '../../text/line-words';
import { LineEditor } from './line-editor';
import { SummaryRow } from './summary-row';

export class HabitRow extends SummaryRow {
  readonly editor = new LineEditor(this.panel, this.habit, (edit) =>
    this.panel.edit({ habits: updateById<Habit>(this.panel.habits(), this.habit().id, edit) }),
  );

  summary(): string {
    return this.describe([this.habit()], linesInWords);
  }

  cost(): string {
    const period = this.habit().per === 'week' ? 'week' : 'calendar';
    return this.describe(
      [this.habit()],
      (prices, lines) =>
        `${this.panel.money().exact(costPer(period, costUnits(prices, lines)))} a ${this.habit().per}`,
    );
  }

  remove(): void {
    this.panel.edit(
      withoutHabit(this.panel.state(), this.habit().id),
      `Removed ${this.summary()}.`,
    );
  }
}
