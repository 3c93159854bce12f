import ko from 'knockout';
import type { Habit, Line } from '../../domain/plan/plan';
import { linesInWords } from '../../text/line-words';
import { derived } from '../common/derived';
import type { HabitList } from './habit-list';

/** A habit in words, whose controls open on demand. A lone habit starts open. */
export abstract class SummaryRow {
  private readonly chosenOpen = ko.observable<boolean | null>(null);
  readonly isOpen = derived(() => this.chosenOpen() ?? this.panel.habits().length === 1);

  constructor(
    protected readonly panel: HabitList,
    readonly habit: () => Habit,
  ) {}

  toggle(): void {
    this.chosenOpen(!this.isOpen());
  }

  protected describe(lines: Line[]): string {
    return linesInWords(this.panel.prices(), lines);
  }
}
