import ko from 'knockout';
import type { IsoDate } from '../../domain/calendar';
import { isOnTime } from '../../domain/forecast/arrival';
import { latestCheckIn } from '../../domain/forecast/check-ins';
import {
  CURRENT_HABITS,
  forecastFromNow,
  forecastScenario,
  soonestOf,
} from '../../domain/forecast/forecast';
import type { ScenarioForecast } from '../../domain/forecast/forecast';
import { headlineOf } from '../../domain/forecast/headline';
import { newId } from '../../domain/plan/ids';
import type { Plan } from '../../domain/plan/plan';
import { withFollowed } from '../../domain/plan/example/example-edits';
import { same } from '../../domain/same';
import { assumptionsInWords } from '../../text/plan-words';
import { verdictOf } from '../../text/verdict';
import type { Wording } from '../../text/verdict';
import { nameOf } from '../../text/words';
import { byIndex, derived, keyedRows } from '../common/derived';
import type { Figure } from '../common/figure';
import type { Formats } from '../../format/formats';
import { PanelModel, WHOLE_PLAN } from '../common/panel-model';
import { comparisonRows } from './comparison';
import type { ComparedPlan, ComparisonRow } from './comparison';

export class ForecastViewModel extends PanelModel<keyof Plan> {
  private readonly hasCheckIn = derived(() => !!latestCheckIn(this.state()));
  private readonly asPlanned = ko.pureComputed(() =>
    this.state().scenarios.map((scenario) => forecastScenario(this.state(), scenario)),
  );
  /** From the latest check-in where there is one. */
  readonly forecasts = ko.pureComputed(() =>
    this.hasCheckIn()
      ? this.state().scenarios.map((scenario) => forecastFromNow(this.state(), scenario))
      : this.asPlanned(),
  );
  readonly headline = ko.pureComputed(() => headlineOf(this.state(), this.forecasts()));
  readonly verdict = derived(() => verdictOf(this.state(), this.headline(), this.wording()), same);
  private readonly soonest = ko.pureComputed(() => soonestOf(this.forecasts()));

  private readonly compared = derived((): ComparedPlan => {
    const { goal, paydays, moreGoals = [] } = this.state();
    return {
      hasCheckIn: this.hasCheckIn(),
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
      this.forecasts().map((now, index) => ({
        now,
        planned: this.asPlanned()[index] ?? now,
        index,
      })),
    byIndex,
    (entry) => {
      const source = (row: ComparisonRow): ScenarioForecast =>
        row.isFromNow ? entry().now : entry().planned;
      return {
        index: entry().index,
        name: () => nameOf(entry().now.scenario),
        isSoonest: () => this.forecasts().length > 1 && this.soonest().includes(entry().now),
        isFollowed: () => entry().now.scenario.id === this.state().following,
        follow: () => this.edit(withFollowed(this.state().scenarios, entry().now.scenario.id)),
        figure: (row: ComparisonRow): Figure | string =>
          row.figure(source(row), this.money(), this.formats.date),
        remark: (row: ComparisonRow): string => row.remark?.(source(row)) ?? '',
      };
    },
  );
  readonly isFollowing = derived(() => this.state().following !== null);
  readonly showsAllFigures = ko.observable(false);
  readonly isPrinting = ko.observable(false);

  /** An input: the scenario being edited, whose every change should get an answer. */
  readonly editedId = ko.observable<string | null>(null);
  readonly edited = derived(() => {
    const forecast = this.forecasts().find(({ scenario }) => scenario.id === this.editedId());
    if (!forecast || forecast === this.headline()) return { ...this.verdict(), aside: '' };
    const verdict = verdictOf(this.state(), forecast, this.wording());
    return { ...verdict, aside: `${verdict.name}, which you are editing: ${verdict.short}.` };
  }, same);

  constructor(
    plan: Plan,
    formats: Formats,
    private readonly today: () => IsoDate,
  ) {
    super(WHOLE_PLAN, plan, formats);
  }

  /** Whether the verdict and the table speak of the same, only scenario, which then needs no heading. */
  isAllAboutOne(): boolean {
    return this.forecasts().every((forecast) => forecast === this.headline());
  }

  showsRow(row: ComparisonRow): boolean {
    return this.showsAllFigures() || this.isPrinting() || row.isKey(this.forecasts());
  }

  /** With no scenario, a plan that a deposit alone will meet can still be followed. */
  canFollowAsItIs(): boolean {
    return !this.forecasts().length && isOnTime(this.verdict().status);
  }

  followAsItIs(): void {
    const scenario = { ...CURRENT_HABITS, id: newId(), name: 'Habits as they are' };
    this.edit({ scenarios: [scenario], following: scenario.id });
  }

  assumptions(): string {
    return assumptionsInWords(this.state(), this.money());
  }

  private wording(): Wording {
    return { money: this.money(), date: this.formats.date, today: this.today() };
  }
}
