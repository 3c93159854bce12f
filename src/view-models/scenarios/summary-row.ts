import ko from 'knockout';
import type { Habit, Line, Prices } from '../../domain/plan';
import { derived } from '../common/derived';
import type { ScenariosViewModel } from './scenarios-view-model';

/** A habit in words, whose controls open on demand. A lone habit starts open. */
export abstract class SummaryRow {
  private readonly chosenOpen = ko.observable<boolean | null>(null);
  readonly isOpen = derived(() => this.chosenOpen() ?? this.panel.habits().length === 1);

  constructor(
    protected readonly panel: ScenariosViewModel,
    readonly habit: () => Habit,
  ) {}

  toggle(): void {
    this.chosenOpen(!this.isOpen());
  }

  /** Empty for a row on its way out, whose item may have left the price list with it. */
  protected describe(lines: Line[], words: (prices: Prices, lines: Line[]) => string): string {
    const prices = this.panel.prices();
    const isListed = ({ item, size }: Line): boolean =>
      prices.items.some(({ id, sizes }) => id === item && sizes.some(({ id }) => id === size));
    return lines.every(isListed) ? words(prices, lines) : '';
  }
}
