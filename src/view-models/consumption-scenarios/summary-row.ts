import ko from 'knockout';
import { EXAMPLE_HABIT } from '../../domain/plan/example/example-plan';
import type { Habit, Line } from '../../domain/plan/plan';
import { linesInWords } from '../../text/line-words';
import type { HabitList } from './habit-list';

/** A habit in words, whose controls open on demand. The example's habit starts open while it is alone. */
export abstract class SummaryRow {
  private readonly chosenOpen = ko.observable<boolean | null>(null);
  readonly isOpen = ko.pureComputed({
    read: () => this.chosenOpen() ?? this.startsOpen(),
    write: (isOpen: boolean) => this.chosenOpen(isOpen),
  });

  constructor(
    protected readonly list: HabitList,
    readonly habit: () => Habit,
  ) {}

  private startsOpen(): boolean {
    return this.list.habits().length === 1 && this.habit().id === EXAMPLE_HABIT.id;
  }

  protected describe(lines: Line[]): string {
    return linesInWords(this.list.prices(), lines);
  }
}
