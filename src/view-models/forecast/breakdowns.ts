import ko from 'knockout';
import { dateOfDay } from '../../domain/calendar';
import { costPer, costUnits } from '../../domain/forecast/cost';
import { growthAfter } from '../../domain/forecast/growth';
import { changeOf } from '../../domain/plan/scenario-lines';
import { lineInWords, linesInWords } from '../../text/line-words';
import { count, nameOf } from '../../text/words';
import type { Choice } from '../common/choice';
import type { Formats } from '../common/formats';
import type { MoneyFormat } from '../../text/money-format';
import type { MonthsInView } from '../../domain/forecast/months-in-view';
import type { ScenarioForecast } from '../../domain/forecast/forecast';
import type { Plan } from '../../domain/plan/plan';

export interface TableRow {
  heading: string;
  cells: { text: string; note?: string }[];
}

const GROWTH_YEARS = [1, 5, 10, 30];
const MONTHS_A_PAGE = 24;

interface Forecasts {
  formats: Formats;
  state(): Omit<Plan, 'format' | 'version' | 'following'>;
  money(): MoneyFormat;
  months(): MonthsInView;
  forecasts(): ScenarioForecast[];
  balance(forecast: ScenarioForecast, month: number): string;
}

/** The folded parts of the forecast. Each is worked out only while it is on show. */
export class Breakdowns {
  private readonly chosenPage = ko.observable(0);

  readonly page: Choice = {
    options: () =>
      Array.from({ length: this.lastPage() + 1 }, (_, page) => {
        const [from, to] = this.monthsOn(page).map((month) => this.endOf(month, 'month'));
        return { value: String(page), label: `${from} to ${to}` };
      }),
    value: () => String(this.shownPage()),
    choose: (page) => this.chosenPage(Number(page)),
  };

  constructor(private readonly panel: Forecasts) {}

  /** The dearest habit first, with each one's share of that. */
  spending(): { habit: string; cost: string; share: number }[] {
    const { prices, habits } = this.panel.state();
    const costs = habits
      .map((habit) => ({ habit, cost: costPer('year', costUnits(prices, [habit])) }))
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
      cells: this.panel.forecasts().map((forecast) => {
        const { balance, interest } = growthAfter(years, forecast, monthLength);
        return { text: exact(balance), note: `${exact(interest)} ${label}` };
      }),
    }));
  }

  monthly(): TableRow[] {
    const [from, to] = this.monthsOn(this.shownPage());
    return Array.from({ length: to - from + 1 }, (_, offset) => ({
      heading: this.endOf(from + offset, 'day'),
      cells: this.panel
        .forecasts()
        .map((forecast) => ({ text: this.panel.balance(forecast, from + offset) })),
    }));
  }

  lastPage(): number {
    return Math.floor(this.panel.months().last / MONTHS_A_PAGE);
  }

  /** What each scenario changes, for the printed summary. */
  scenariosInWords(): { name: string; changes: string }[] {
    const { prices, habits, scenarios } = this.panel.state();
    return scenarios.map((scenario) => {
      const changes = habits.flatMap((habit) => {
        const lines = changeOf(scenario.changes, habit.id);
        const now = lineInWords(prices, habit);
        if (!lines) return [];
        return lines.length ? `${now} → ${linesInWords(prices, lines)}.` : `${now} → dropped.`;
      });
      if (scenario.oneOffCost)
        changes.push(`One-off cost: ${this.panel.money().exact(scenario.oneOffCost)}.`);
      return { name: nameOf(scenario), changes: changes.join('\n') || 'No change.' };
    });
  }

  private shownPage(): number {
    return Math.min(this.chosenPage(), this.lastPage());
  }

  private monthsOn(page: number): [number, number] {
    const from = page * MONTHS_A_PAGE;
    return [from, Math.min(from + MONTHS_A_PAGE - 1, this.panel.months().last)];
  }

  private endOf(month: number, detail: 'day' | 'month'): string {
    return this.panel.formats.date(dateOfDay(this.panel.months().end(month)), detail);
  }
}
