import say from '#messages/habits';
import ko from 'knockout';
import { MOST } from '../../domain/plan/limits';
import type { Habit, Line } from '../../domain/plan/plan';
import { editedLine, lineOf } from '../../domain/plan/scenario-lines';
import { daysInWords } from '../../text/line-words';
import { byIndex, derived, keyedRows } from '../common/derived';
import type { WayList } from './habit-list';
import { LineEditor } from './line-editor';

/** The full editor of what the selected way buys in place of one habit. */
export class WayLines {
  readonly isOpen = ko.observable(false);
  private readonly change = (): Line[] | undefined => this.list.changeOf(this.habit().id);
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
      remove: () => this.setLines(this.lines().toSpliced(entry().index, 1), say.removedLine()),
    }),
  );

  constructor(
    private readonly list: WayList,
    private readonly habit: () => Habit,
  ) {}

  isChanged(): boolean {
    return !!this.change();
  }

  /** Lines may share a day, so this is allowed; more often, one of them was not shortened. */
  extraDaysNote(): string {
    const { days, per, every } = this.habit();
    const lines = this.lines().filter(
      (line) => line.per === per && line.every === every && line.perDay,
    );
    const total = lines.reduce((sum, line) => sum + line.days, 0);
    return lines.length > 1 && total > days
      ? say.extraDays({ total: daysInWords({ days: total, per, every }), days })
      : '';
  }

  canSplit(): boolean {
    return this.lines().length < MOST.lines && this.lines().some(({ days }) => days > 1);
  }

  /** Takes a day from the longest line, so that splitting alone changes no cost. */
  split(): void {
    const lines = this.lines();
    const longest = lines.reduce((a, b) => (b.days > a.days ? b : a));
    const shortened = lines.map((line) =>
      line === longest ? { ...line, days: line.days - 1 } : line,
    );
    this.setLines([...shortened, { ...longest, days: 1 }]);
  }

  keep(): void {
    this.setLines(undefined, say.staysAsNow());
  }

  private editLine(index: number, edit: Partial<Line>): void {
    this.setLines(this.lines().map((line, at) => (at === index ? editedLine(line, edit) : line)));
  }

  private setLines(lines?: Line[], undoMessage?: string): void {
    this.list.changeHabit(this.habit().id, lines, { undoMessage });
  }
}
