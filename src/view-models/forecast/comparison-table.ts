import ko from 'knockout';
import { soonestOf } from '../../domain/forecast/forecast';
import type { ScenarioForecast } from '../../domain/forecast/forecast';
import { same } from '../../domain/same';
import { nameOf } from '../../text/words';
import { byIndex, derived, keyedRows } from '../common/derived';
import type { Figure } from '../common/figure';
import { comparisonRows } from './comparison';
import type { ComparedPlan, ComparisonRow } from './comparison';
import type { ForecastViewModel } from './forecast-view-model';

/** Every figure of every scenario, side by side. */
export class ComparisonTable {
  private readonly soonest = ko.pureComputed(() => soonestOf(this.panel.forecasts()));
  private readonly compared = derived((): ComparedPlan => {
    const { plan, hasCheckIn } = this.panel.outlook();
    const { goal, paydays, moreGoals = [] } = plan;
    return {
      hasCheckIn,
      hasPaydays: !!paydays,
      mainGoalName: moreGoals.length ? nameOf(goal) : '',
      moreGoals: moreGoals.map(({ id, name }) => ({ id, name })),
    };
  }, same);

  readonly rows = keyedRows(
    () => comparisonRows(this.compared()),
    ({ name, goal }) => `${name}/${goal}`,
    (row) => row,
  );
  readonly columns = keyedRows(
    () =>
      this.panel.forecasts().map((now, index) => ({
        now,
        planned: this.panel.outlook().asPlanned[index] ?? now,
        index,
      })),
    byIndex,
    (entry) => {
      const { panel } = this;
      const source = (row: ComparisonRow): ScenarioForecast =>
        row.isFromNow ? entry().now : entry().planned;
      return {
        index: entry().index,
        name: () => panel.ways()[entry().index]?.name ?? '',
        isSoonest: () => panel.forecasts().length > 1 && this.soonest().includes(entry().now),
        isFollowed: () => panel.isFollowed(entry().now.scenario),
        follow: () => panel.follow(entry().now.scenario),
        figure: (row: ComparisonRow): Figure | string =>
          row.figure(source(row), panel.money(), panel.formats.date),
        remark: (row: ComparisonRow): string => row.remark?.(source(row)) ?? '',
      };
    },
  );

  constructor(private readonly panel: ForecastViewModel) {}
}
