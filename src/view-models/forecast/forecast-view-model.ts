import ko from 'knockout';
import { dateOfDay } from '../../domain/calendar';
import { deadlineOf, forecastScenario, soonestOf } from '../../domain/forecast/forecast';
import type { ScenarioForecast } from '../../domain/forecast/forecast';
import { monthsInView } from '../../domain/forecast/months-in-view';
import { round } from '../../domain/round';
import { nameOf } from '../../text/words';
import { byIndex, keyedRows } from '../common/derived';
import type { Figure } from '../common/figure';
import type { Formats } from '../common/formats';
import { PanelModel } from '../common/panel-model';
import type { Slice } from '../common/panel-model';
import type { ChartData } from './chart-data';
import type { ComparisonRow } from './comparison';
import { verdictOf } from './verdict';

type Keys = 'goal' | 'monthLength' | 'prices' | 'habits' | 'scenarios' | 'checkIns';

export class ForecastViewModel extends PanelModel<Keys> {
  readonly forecasts = ko.pureComputed(() =>
    this.state().scenarios.map((scenario) => forecastScenario(this.state(), scenario)),
  );
  readonly months = ko.pureComputed(() => monthsInView(this.state(), this.forecasts()));
  private readonly soonest = ko.pureComputed(() => soonestOf(this.forecasts()));

  readonly columns = keyedRows(
    () => this.forecasts().map((forecast, index) => ({ forecast, index })),
    byIndex,
    (entry) => ({
      index: entry().index,
      name: () => nameOf(entry().forecast.scenario),
      isSoonest: () => this.forecasts().length > 1 && this.soonest().includes(entry().forecast),
      figure: (row: ComparisonRow): Figure | string =>
        row.figure(entry().forecast, this.money(), this.formats.date),
      balanceAtCursor: () => this.balance(entry().forecast, this.cursor()),
    }),
  );
  readonly showsAllFigures = ko.observable(false);
  readonly isPrinting = ko.observable(false);

  /** Speaks of the soonest scenario or, when none arrives, of the one that comes closest. */
  readonly verdict = ko.pureComputed(() => {
    const candidates = this.soonest().length ? this.soonest() : this.forecasts();
    const [best] = [...candidates].sort(
      (a, b) => (b.variancePerMonth ?? 0) - (a.variancePerMonth ?? 0),
    );
    return verdictOf(this.state(), best, this.money(), this.formats.date);
  });

  /** An input: the scenario being edited, whose every change should get an answer. */
  readonly editedId = ko.observable<string | null>(null);
  readonly edited = ko.pureComputed(() => {
    const forecast =
      this.forecasts().find(({ scenario }) => scenario.id === this.editedId()) ??
      this.forecasts()[0];
    const verdict = verdictOf(this.state(), forecast, this.money(), this.formats.date);
    const name = forecast ? nameOf(forecast.scenario) : 'Forecast';
    const aside =
      verdict.answer === this.verdict().answer
        ? ''
        : `${name}, which you are editing: ${verdict.short}.`;
    return { ...verdict, name, aside };
  });

  readonly chart = ko.pureComputed((): ChartData => {
    const { goal, checkIns } = this.state();
    return {
      goal,
      checkIns,
      months: this.months(),
      forecasts: this.forecasts(),
      money: this.money(),
      date: this.formats.date,
    };
  });

  private readonly pointedMonth = ko.observable<number | null>(null);
  /** The month whose balances are read out: the deadline, until someone points at another. */
  readonly cursor = ko.pureComputed({
    read: () => Math.min(this.pointedMonth() ?? this.state().goal.months, this.months().last),
    write: (month: number) => this.pointedMonth(Math.max(month, 0)),
  });

  constructor(plan: Slice<Keys>, formats: Formats) {
    super(['goal', 'monthLength', 'prices', 'habits', 'scenarios', 'checkIns'], plan, formats);
  }

  balance({ projection }: ScenarioForecast, month: number): string {
    return this.money().exact(round(projection.balanceAt(month)));
  }

  showsRow(row: ComparisonRow): boolean {
    return this.showsAllFigures() || this.isPrinting() || row.isKey(this.forecasts());
  }

  cursorDate(): string {
    return this.formats.date(dateOfDay(this.months().end(this.cursor())));
  }

  cursorInWords(): string {
    const balances = this.columns().map((column) => `${column.name()} ${column.balanceAtCursor()}`);
    return `${this.cursorDate()}: ${balances.join(', ')}`;
  }

  goalInWords(): string {
    const { goal } = this.state();
    const { short } = this.money();
    const { date } = this.formats;
    return (
      `${nameOf(goal)}: ${short(goal.amount)} by ${date(deadlineOf(this.state()))}, ` +
      `from ${short(goal.alreadySaved)} on ${date(goal.start)}`
    );
  }

  /** What the figures take for granted beyond the habits. */
  assumptions(): string {
    const { goal, monthLength, checkIns } = this.state();
    return [
      goal.otherDepositPerMonth &&
        `Counts your other ${this.money().short(goal.otherDepositPerMonth)} a month.`,
      goal.apyPercent && `Earns ${goal.apyPercent}% a year.`,
      goal.inflationPercent &&
        `All figures are in today’s money, after ${goal.inflationPercent}% inflation.`,
      monthLength === 'four-weeks' && 'A month is four weeks.',
      checkIns.length && 'This is the plan from its start; Check-ins shows how it is really going.',
    ]
      .filter(Boolean)
      .join(' ');
  }
}
