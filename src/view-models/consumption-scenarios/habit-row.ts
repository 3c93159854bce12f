import say from '#messages/habits';
import ko from 'knockout';
import { costOf } from '../../domain/forecast/cost';
import { EXAMPLE_HABIT } from '../../domain/plan/example/example-plan';
import { withOwner, withoutHabit } from '../../domain/plan/habit-edits';
import { kindOf } from '../../domain/plan/kind';
import type { Attachment, Habit, Line, Plan } from '../../domain/plan/plan';
import { areListed, servingPrice } from '../../domain/plan/price-list';
import { editedLine } from '../../domain/plan/scenario-lines';
import { withHabitEdited } from '../../domain/ways/carry';
import { costInWords } from '../../text/cost-words';
import { habitLabel } from '../../text/habit-names';
import { kindNames } from '../../text/kind-names';
import { rhythmInWords, servingName } from '../../text/line-words';
import { fixedChoice } from '../common/choice';
import { optionalNameCodec } from '../common/codecs';
import { derived } from '../common/derived';
import { HabitControl } from './habit-control';
import type { WayList } from './habit-list';
import { LineEditor } from './line-editor';
import { perDayChoice, rhythmChoice } from './quick-choices';
import { WayLines } from './way-lines';

type Habits = Pick<Plan, 'habits' | 'scenarios'>;

/** A habit as it is now, with its control for the selected way. */
export class HabitRow {
  private readonly chosenOpen = ko.observable<boolean | null>(null);
  /** The plan before and after a run of edits to this habit, with no other edit between them. */
  private run?: { from: Habits; to: Habits };

  /** The example's habit starts open while it is alone. */
  readonly isOpen = ko.pureComputed({
    read: () =>
      this.chosenOpen() ??
      (this.list.habits().length === 1 && this.habit().id === EXAMPLE_HABIT.id),
    write: (isOpen: boolean) => this.chosenOpen(isOpen),
  });
  readonly showsEverything = ko.observable(false);
  readonly editor = new LineEditor(this.list, this.habit, (edit) => this.update(edit));
  readonly control = new HabitControl(this.list, this.habit);
  readonly wayLines = new WayLines(this.list, this.habit);

  readonly title = derived(() => {
    const [prices, habit] = [this.list.prices(), this.habit()];
    const label = habitLabel(habit, prices, this.list.habits(), this.list.money());
    return label === this.editor.current()?.name ? servingName(prices, habit) : label;
  });
  readonly name = this.list.nameField(
    () => this.editor.current()?.name ?? '',
    (name) => this.editor.updateItem({ name }),
  );
  readonly currentKind = derived(() => {
    const item = this.editor.current();
    return item ? kindOf(item, this.habit()) : 'treat';
  });
  readonly kind = fixedChoice(kindNames(), this.currentKind, (kind) =>
    this.editor.updateItem({ kind }),
  );
  readonly attachment = fixedChoice<Attachment>(
    { easy: say.easy(), normal: say.normal(), love: say.love(), keep: say.leaveAlone() },
    () => this.habit().attachment ?? 'normal',
    (attachment) => this.update({ attachment }),
  );
  readonly owner = this.list.field(
    () => optionalNameCodec,
    () => this.habit().owner ?? '',
    (owner) => this.list.edit({ habits: withOwner(this.list.habits(), this.habit().id, owner) }),
  );
  readonly perDay = perDayChoice(this.habit, (perDay) => this.update({ perDay }));
  readonly rhythm = rhythmChoice(
    this.habit,
    (rhythm) => this.update(rhythm),
    () => this.showsEverything(true),
  );

  constructor(
    private readonly list: WayList,
    readonly habit: () => Habit,
  ) {}

  /** An open row's controls say the price and the rhythm, so it says what they come to. */
  summary(): string {
    const [prices, habit, money] = [this.list.prices(), this.habit(), this.list.money()];
    if (!areListed(prices, [habit])) return '';
    const price = money.short(servingPrice(prices, habit));
    const cost = (): string =>
      costInWords(
        { prices, monthLength: this.list.monthLength() },
        habit,
        money,
        this.list.formats.date,
      );
    const yearly = (): string =>
      say.yearly({ amount: money.rough(costOf('year', prices, [habit])) });
    const parts = habit.renews
      ? [cost()]
      : this.isOpen()
        ? [yearly()]
        : [
            habit.perDay === 1 ? price : say.timesPrice({ count: habit.perDay, price }),
            rhythmInWords(habit),
          ];
    const mark = { love: say.loved(), keep: say.leftAlone(), easy: '', normal: '' };
    return [habit.owner, ...parts, mark[habit.attachment ?? 'normal']].filter(Boolean).join(' · ');
  }

  remove(): void {
    this.list.edit(
      withoutHabit(this.list.state(), this.habit().id),
      say.removed({ name: this.title() }),
    );
  }

  private update(edit: Partial<Line & Pick<Habit, 'attachment'>>): void {
    const { habits, scenarios, prices } = this.list.state();
    // Typing 12 days passes through 1, which must not cut every way down to one day for good.
    const isInRun = this.run?.to.habits === habits && this.run.to.scenarios === scenarios;
    const from = isInRun && this.run ? this.run.from : { habits, scenarios };
    const to = withHabitEdited(from, prices, editedLine(this.habit(), edit));
    this.run = { from, to };
    this.list.edit(to);
  }
}
