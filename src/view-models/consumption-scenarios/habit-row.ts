import { withoutHabit } from '../../domain/plan/habit-edits';
import { kindOf } from '../../domain/plan/kind';
import type { Kind } from '../../domain/plan/plan';
import { areListed, servingPrice } from '../../domain/plan/price-list';
import { editedLine } from '../../domain/plan/scenario-lines';
import { costInWords } from '../../text/cost-words';
import { kindNames } from '../../text/kind-names';
import { lineInWords } from '../../text/line-words';
import { fixedChoice } from '../common/choice';
import { LineEditor } from './line-editor';
import { SummaryRow } from './summary-row';

export class HabitRow extends SummaryRow {
  readonly editor = new LineEditor(this.list, this.habit, (edit) =>
    this.list.edit({
      habits: this.list
        .habits()
        .map((habit) => (habit.id === this.habit().id ? editedLine(habit, edit) : habit)),
    }),
  );
  readonly name = this.list.nameField(
    () => this.editor.current()?.name ?? '',
    (name) => this.editor.updateItem({ name }),
  );
  readonly kind = fixedChoice(
    kindNames(),
    () => this.currentKind(),
    (kind) => this.editor.updateItem({ kind }),
  );

  kindName(): string {
    return kindNames()[this.currentKind()];
  }

  summary(): string {
    const [prices, habit] = [this.list.prices(), this.habit()];
    if (!areListed(prices, [habit])) return '';
    return lineInWords(prices, habit, this.list.money().short(servingPrice(prices, habit)));
  }

  cost(): string {
    const { money, formats } = this.list;
    return areListed(this.list.prices(), [this.habit()])
      ? costInWords(this.list.state(), this.habit(), money(), formats.date)
      : '';
  }

  remove(): void {
    const words = this.describe([this.habit()]);
    this.list.edit(withoutHabit(this.list.state(), this.habit().id), `Removed ${words}.`);
  }

  private currentKind(): Kind {
    const item = this.editor.current();
    return item ? kindOf(item, this.habit()) : 'treat';
  }
}
