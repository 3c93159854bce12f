import say from '#messages/figures';
import ko from 'knockout';
import { dateOfDay } from '../../domain/calendar';
import { costOf } from '../../domain/forecast/cost';
import { growthAfter } from '../../domain/forecast/growth';
import { lineInWords } from '../../text/line-words';
import { changesInWords, planInWords } from '../../text/plan-words';
import type { Choice } from '../common/choice';
import { balancesOn, firstMonthOf } from './balances';
import type { TableRow } from './balances';
import { chartData } from './chart-data';
import type { ForecastViewModel } from './forecast-view-model';

const GROWTH_YEARS = [1, 5, 10, 30];
const MONTHS_A_PAGE = 24;

/** The folded tables of the forecast. Each is worked out only while it is on show. */
export class Breakdowns {
  private readonly chosenPage = ko.observable(0);
  private readonly data = ko.pureComputed(() =>
    chartData(this.panel.state(), this.panel.ownWays(), this.panel.formats),
  );

  readonly page: Choice = {
    options: () =>
      Array.from({ length: this.lastPage() + 1 }, (_, page) => {
        const [from = '', to = ''] = this.monthsOn(page).map((month) => this.monthName(month));
        return { value: String(page), label: say.monthRange({ from, to }) };
      }),
    value: () => String(this.shownPage()),
    choose: (page) => this.chosenPage(Number(page)),
  };

  constructor(private readonly panel: ForecastViewModel) {}

  /** The dearest habit first, with each one's share of that. */
  spending(): { habit: string; cost: string; share: number }[] {
    const { prices, habits } = this.panel.state();
    const costs = habits
      .map((habit) => ({ habit, cost: costOf('year', prices, [habit]) }))
      .sort((a, b) => b.cost - a.cost);
    return costs.map(({ habit, cost }) => ({
      habit: lineInWords(prices, habit),
      cost: say.yearly({ amount: this.panel.money().exact(cost) }),
      share: cost / (costs[0]?.cost || 1),
    }));
  }

  growth(): TableRow[] {
    const { monthLength, goal } = this.panel.state();
    const { exact } = this.panel.money();
    const note = goal.inflationPercent ? say.realInterest : say.interest;
    return GROWTH_YEARS.map((years) => ({
      heading: say.years({ count: years }),
      cells: this.panel.ownWays().map(({ forecast }) => {
        const { balance, interest } = growthAfter(years, forecast, monthLength);
        return { text: exact(balance), note: note({ amount: exact(interest) }) };
      }),
    }));
  }

  monthly(): TableRow[] {
    const [from, to] = this.monthsOn(this.shownPage());
    return Array.from({ length: to - from + 1 }, (_, offset) =>
      balancesOn(this.data(), this.data().months.end(from + offset)),
    );
  }

  lastPage(): number {
    return Math.floor((this.data().months.last - firstMonthOf(this.data())) / MONTHS_A_PAGE);
  }

  /** The plan and what each way changes, for the printed summary. */
  inWords(): { name: string; lines: string[] }[] {
    const [plan, money] = [this.panel.state(), this.panel.money()];
    return [
      { name: say.thePlan(), lines: planInWords(plan, money, this.panel.formats.date) },
      ...this.panel.ownWays().map(({ name, forecast: { scenario } }) => {
        const lines = changesInWords(plan, scenario);
        if (scenario.oneOffCost)
          lines.push(say.oneOffCost({ amount: money.exact(scenario.oneOffCost) }));
        return { name, lines: lines.length ? lines : [say.noChange()] };
      }),
    ];
  }

  private shownPage(): number {
    return Math.min(this.chosenPage(), this.lastPage());
  }

  private monthsOn(page: number): [number, number] {
    const from = firstMonthOf(this.data()) + page * MONTHS_A_PAGE;
    return [from, Math.min(from + MONTHS_A_PAGE - 1, this.data().months.last)];
  }

  private monthName(month: number): string {
    return this.panel.formats.date(dateOfDay(this.data().months.end(month)), 'month');
  }
}
