import say from '#messages/ways';
import ko from 'knockout';
import { dayNumber } from '../../domain/calendar';
import { seriesInWords } from '../../text/language';
import { balancesOn, firstMonthOf } from './balances';
import type { ChartData } from './chart-data';

/** The month whose balances are read out: the deadline's, until someone points at another. */
export class ChartCursor {
  private readonly pointed = ko.observable<number | null>(null);
  /** Whether the pointer or the focus is on the chart. */
  readonly isShown = ko.observable(false);
  readonly month = ko.pureComputed({
    read: () => {
      const { months } = this.data();
      const month = this.pointed() ?? months.containing(this.deadline());
      return Math.min(Math.max(month, firstMonthOf(this.data())), months.last);
    },
    write: (month: number) => this.pointed(month),
  });
  /** Within the deadline's month, the cursor stands on the deadline itself. */
  readonly day = ko.pureComputed(() => {
    const { months, selected } = this.data();
    const isAhead = this.deadline() >= dayNumber(selected.forecast.openingDate);
    const isDue = isAhead && months.containing(this.deadline()) === this.month();
    return isDue ? this.deadline() : months.end(this.month());
  });
  readonly balances = ko.pureComputed(() => balancesOn(this.data(), this.day()));

  constructor(private readonly data: () => ChartData) {}

  inWords(): string {
    const { heading: date, note, cells } = this.balances();
    const balances = seriesInWords(
      this.data().ways.map(({ name }, at) => `${name} ${cells[at]?.text}`),
    );
    return note
      ? say.balancesAfter({ date, balances, steps: note })
      : say.balancesOn({ date, balances });
  }

  private deadline(): number {
    const { goals } = this.data().selected.forecast;
    return dayNumber((goals.find(({ doneOn }) => !doneOn) ?? goals[0])?.deadline ?? '');
  }
}
