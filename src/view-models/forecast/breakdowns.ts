import ko from 'knockout';
import { dateOfDay, dayNumber } from '../../domain/calendar';
import { costOf } from '../../domain/forecast/cost';
import { CURRENT_HABITS, deadlineOf } from '../../domain/forecast/forecast';
import type { ScenarioForecast } from '../../domain/forecast/forecast';
import { growthAfter } from '../../domain/forecast/growth';
import { monthsInView } from '../../domain/forecast/months-in-view';
import { stepsOf } from '../../domain/forecast/steps';
import type { Plan } from '../../domain/plan/plan';
import { round } from '../../domain/round';
import { lineInWords } from '../../text/line-words';
import type { MoneyFormat } from '../../format/money-format';
import { changesInWords, timingInWords } from '../../text/plan-words';
import { count, nameOf, signed } from '../../text/words';
import type { Choice } from '../common/choice';
import type { Formats } from '../../format/formats';
import type { ChartData } from './chart-data';

export interface TableRow {
  heading: string;
  note?: string;
  cells: { text: string; note?: string }[];
}

interface Forecasts {
  formats: Formats;
  state(): Omit<Plan, 'format' | 'version'>;
  money(): MoneyFormat;
  forecasts(): ScenarioForecast[];
  headline(): ScenarioForecast;
}

const GROWTH_YEARS = [1, 5, 10, 30];
const MONTHS_A_PAGE = 24;

/** The chart and the folded parts of the forecast. Each is worked out only while it is on show. */
export class Breakdowns {
  private readonly chosenPage = ko.observable(0);
  private readonly pointedMonth = ko.observable<number | null>(null);

  readonly chart = ko.pureComputed((): ChartData => {
    const plan = this.panel.state();
    // With no scenario, the chart shows the current habits.
    const forecasts = this.panel.forecasts().length
      ? this.panel.forecasts()
      : [this.panel.headline()];
    const headline =
      forecasts.find((each) => each === this.panel.headline()) ??
      (forecasts[0] as ScenarioForecast);
    const months = monthsInView(plan, forecasts);
    const steps = stepsOf(plan, headline, dateOfDay(months.end(months.last)));
    const lines = plan.scenarios.flatMap(({ changes }) => Object.values(changes).flat());
    return {
      ...{ months, forecasts, headline, steps },
      isSmooth:
        !plan.paydays && !steps.length && ![...plan.habits, ...lines].some((line) => line.renews),
      checkIns: plan.checkIns,
      money: this.panel.money(),
      date: this.panel.formats.date,
    };
  });

  /** The month whose balances are read out: the deadline's, until someone points at another. */
  readonly cursor = ko.pureComputed({
    read: () => {
      const month = this.pointedMonth() ?? this.panel.state().goal.months;
      return Math.min(Math.max(month, this.firstMonth()), this.chart().months.last);
    },
    write: (month: number) => this.pointedMonth(month),
  });

  readonly page: Choice = {
    options: () =>
      Array.from({ length: this.lastPage() + 1 }, (_, page) => {
        const [from, to] = this.monthsOn(page).map((month) => this.monthName(month));
        return { value: String(page), label: `${from} to ${to}` };
      }),
    value: () => String(this.shownPage()),
    choose: (page) => this.chosenPage(Number(page)),
  };

  constructor(private readonly panel: Forecasts) {}

  /** Within the deadline's month, the cursor stands on the deadline itself. */
  readonly cursorDay = ko.pureComputed(() => {
    const { months, headline } = this.chart();
    const deadline = deadlineOf(this.panel.state());
    const isDue =
      deadline >= headline.openingDate && months.containing(dayNumber(deadline)) === this.cursor();
    return isDue ? dayNumber(deadline) : months.end(this.cursor());
  });
  readonly atCursor = ko.pureComputed(() => this.rowOn(this.cursorDay()));

  /** The balances on a day, and the dated amounts of its month so far. */
  private rowOn(day: number): TableRow {
    const { months, steps, forecasts, money, date } = this.chart();
    const [from, to] = [dateOfDay(months.end(months.containing(day) - 1)), dateOfDay(day)];
    return {
      heading: date(to),
      note: steps
        .filter((step) => step.date > from && step.date <= to)
        .map((step) => `${nameOf(step)} ${signed(step.amount, money.short)}`)
        .join(', '),
      cells: forecasts.map(({ projection }) => ({
        text: money.exact(round(projection.balanceOn(day))),
      })),
    };
  }

  names(): string[] {
    return this.chart().forecasts.map(({ scenario }) =>
      scenario === CURRENT_HABITS ? 'Your habits' : nameOf(scenario),
    );
  }

  cursorInWords(): string {
    const { heading, note, cells } = this.atCursor();
    const balances = this.names().map((name, index) => `${name} ${cells[index]?.text}`);
    return `${heading}: ${balances.join(', ')}${note ? `, after ${note}` : ''}`;
  }

  /** The dearest habit first, with each one's share of that. */
  spending(): { habit: string; cost: string; share: number }[] {
    const { prices, habits } = this.panel.state();
    const costs = habits
      .map((habit) => ({ habit, cost: costOf('year', prices, [habit]) }))
      .sort((a, b) => b.cost - a.cost);
    return costs.map(({ habit, cost }) => ({
      habit: lineInWords(prices, habit),
      cost: `${this.panel.money().exact(cost)} a year`,
      share: cost / (costs[0]?.cost || 1),
    }));
  }

  growth(): TableRow[] {
    const { monthLength, goal } = this.panel.state();
    const { exact } = this.panel.money();
    const label = goal.inflationPercent ? 'interest less inflation' : 'interest';
    return GROWTH_YEARS.map((years) => ({
      heading: count(years, 'year'),
      cells: this.chart().forecasts.map((forecast) => {
        const { balance, interest } = growthAfter(years, forecast, monthLength);
        return { text: exact(balance), note: `${exact(interest)} ${label}` };
      }),
    }));
  }

  monthly(): TableRow[] {
    const [from, to] = this.monthsOn(this.shownPage());
    return Array.from({ length: to - from + 1 }, (_, offset) =>
      this.rowOn(this.chart().months.end(from + offset)),
    );
  }

  lastPage(): number {
    return Math.floor((this.chart().months.last - this.firstMonth()) / MONTHS_A_PAGE);
  }

  /** The plan and what each scenario changes, for the printed summary. */
  inWords(): { name: string; lines: string }[] {
    const [plan, money] = [this.panel.state(), this.panel.money()];
    return [
      { name: 'The plan', lines: timingInWords(plan, money, this.panel.formats.date) },
      ...plan.scenarios.map((scenario) => {
        const changes = changesInWords(plan, scenario);
        if (scenario.oneOffCost) changes.push(`One-off cost: ${money.exact(scenario.oneOffCost)}.`);
        return { name: nameOf(scenario), lines: changes.join('\n') || 'No change.' };
      }),
    ];
  }

  /** Months that ended before the latest check-in have no forecast. */
  private firstMonth(): number {
    const { months, headline } = this.chart();
    const opening = dayNumber(headline.openingDate);
    const ended = months.endedBy(opening);
    return Math.min(months.end(ended) < opening ? ended + 1 : ended, months.last);
  }

  private shownPage(): number {
    return Math.min(this.chosenPage(), this.lastPage());
  }

  private monthsOn(page: number): [number, number] {
    const from = this.firstMonth() + page * MONTHS_A_PAGE;
    return [from, Math.min(from + MONTHS_A_PAGE - 1, this.chart().months.last)];
  }

  private monthName(month: number): string {
    return this.panel.formats.date(dateOfDay(this.chart().months.end(month)), 'month');
  }
}
