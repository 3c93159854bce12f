import { costPer, costUnits } from '../../domain/forecast/cost';
import { withoutHabit } from '../../domain/plan/habit-edits';
import { updateById } from '../../domain/plan/ids';
import type { Habit } from '../../domain/plan/plan';
import { areListed } from '../../domain/plan/price-list';
import { LineEditor } from './line-editor';
import { SummaryRow } from './summary-row';

export class HabitRow extends SummaryRow {
  readonly editor = new LineEditor(this.panel, this.habit, (edit) =>
    this.panel.edit({ habits: updateById<Habit>(this.panel.habits(), this.habit().id, edit) }),
  );

  summary(): string {
    return this.describe([this.habit()]);
  }

  cost(): string {
    const [prices, habit] = [this.panel.prices(), this.habit()];
    if (!areListed(prices, [habit])) return '';
    const cost = costPer(habit.per === 'week' ? 'week' : 'calendar', costUnits(prices, [habit]));
    return `${this.panel.money().exact(cost)} a ${habit.per}`;
  }

  remove(): void {
    this.panel.edit(
      withoutHabit(this.panel.state(), this.habit().id),
      `Removed ${this.summary()}.`,
    );
  }
}
