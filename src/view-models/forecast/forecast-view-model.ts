import say from '#messages/ways';
import ko from 'knockout';
import type { IsoDate } from '../../domain/calendar';
import { isOnTime } from '../../domain/forecast/arrival';
import { CURRENT_HABITS } from '../../domain/forecast/forecast';
import type { ScenarioForecast } from '../../domain/forecast/forecast';
import { headlineOf } from '../../domain/forecast/headline';
import { withFollowed } from '../../domain/plan/example/example-edits';
import { newId } from '../../domain/plan/ids';
import type { Plan, Scenario } from '../../domain/plan/plan';
import { same } from '../../domain/same';
import type { Formats } from '../../format/formats';
import { emphasised } from '../../text/emphasis';
import { verdictOf } from '../../text/verdict';
import type { Wording } from '../../text/verdict';
import { wayNames } from '../../text/way-names';
import { wayWords } from '../../text/way-words';
import type { WayWords } from '../../text/way-words';
import { derived } from '../common/derived';
import { PanelModel, WHOLE_PLAN } from '../common/panel-model';
import { outlookOf } from './outlook';
import type { Outlook } from './outlook';
import type { ShownWay, SuggestedWay } from './shown-way';

/** Every way's forecast, and the answer for the one that is selected. */
export class ForecastViewModel extends PanelModel<keyof Plan> {
  /** Until a way is chosen, the followed or the soonest one is selected. */
  readonly chosenId = ko.observable<string | null>(null);
  /** An input: what advice suggests beside the person's own ways. */
  readonly suggested = ko.observable<SuggestedWay[]>([]);
  /** Where each way that was a suggestion stood, by its id, so that it stays there. */
  private readonly places = ko.observable(new Map<string, number>());
  readonly isPrinting = ko.observable(false);

  // Knockout wakes a binding once for each path that leads to it, so these two form a single chain.
  private lastOutlook?: Outlook;
  readonly outlook = ko.pureComputed(
    () => (this.lastOutlook = outlookOf(this.state(), this.lastOutlook)),
  );
  private readonly lineUp = ko.pureComputed(() => {
    const { plan, forecasts } = this.outlook();
    const selected =
      forecasts.find(({ scenario }) => scenario.id === this.chosenId()) ??
      headlineOf(plan, forecasts);
    return { selected, ways: this.waysWith(selected) };
  });

  readonly forecasts = (): ScenarioForecast[] => this.outlook().forecasts;
  readonly selected = (): ScenarioForecast => this.lineUp().selected;
  /** The person's own first, in the plan's order, and then the suggestions. */
  readonly ways = (): ShownWay[] => this.lineUp().ways;
  readonly ownWays = (): ShownWay[] => this.ways().filter(({ place }) => place === undefined);
  readonly selectedWay = (): ShownWay =>
    this.ways().find(({ isSelected }) => isSelected) as ShownWay;
  /** Undefined while the habits as they are stand in for a way. */
  readonly selectedId = derived(() => {
    const { scenario } = this.selected();
    return scenario === CURRENT_HABITS ? undefined : scenario.id;
  });
  readonly verdict = derived(() => verdictOf(this.state(), this.selected(), this.wording()), same);
  readonly isFollowing = derived(() => this.state().following !== null);

  constructor(
    plan: Plan,
    formats: Formats,
    readonly today: () => IsoDate,
  ) {
    super(WHOLE_PLAN, plan, formats);
  }

  wording(): Wording {
    return { money: this.money(), date: this.formats.date, today: this.today() };
  }

  wordsFor({ forecast }: Pick<ShownWay, 'forecast'>): WayWords {
    return wayWords(this.state(), forecast, this.wording());
  }

  /** Selects a way that was a suggestion a moment ago, and keeps its card where it was. */
  adopt(id: string, place: number): void {
    this.places(new Map(this.places()).set(id, place));
    this.chosenId(id);
  }

  /** Names a way that is on time, while the selected one is not. */
  alternative(): string {
    if (isOnTime(this.selected().worstStatus)) return '';
    const way = this.ways().find(({ forecast }) => isOnTime(forecast.worstStatus));
    return way ? say.alternative({ name: emphasised(way.name) }) : '';
  }

  isFollowed({ id }: Scenario): boolean {
    return id === this.state().following;
  }

  /** With no way of one's own, a plan that a deposit alone will meet can still be followed. */
  canFollowSelected(): boolean {
    const { scenario, worstStatus } = this.selected();
    return scenario === CURRENT_HABITS ? isOnTime(worstStatus) : !this.isFollowed(scenario);
  }

  follow(scenario: Scenario): void {
    const { scenarios } = this.state();
    if (scenario !== CURRENT_HABITS) return this.edit(withFollowed(scenarios, scenario.id));
    if (!this.hasRoom(scenarios, 'scenarios')) return;
    const id = newId();
    this.edit(withFollowed([...scenarios, { ...scenario, id }], id));
  }

  private waysWith(selected: ScenarioForecast): ShownWay[] {
    const { plan, forecasts } = this.outlook();
    const own = [...forecasts, ...(selected.scenario === CURRENT_HABITS ? [selected] : [])];
    const names = wayNames({ ...plan, scenarios: own.map(({ scenario }) => scenario) });
    const ways = [
      ...own.map((forecast, at) => ({ forecast, name: names[at] as string, place: undefined })),
      ...this.suggested(),
    ];
    // A way that was never a suggestion stands after the one before it in the plan.
    let last = -1;
    const ranks = ways.map(
      ({ place, forecast }) => place ?? (last = this.places().get(forecast.scenario.id) ?? last),
    );
    const inRow = [...ways.keys()].sort((a, b) => (ranks[a] as number) - (ranks[b] as number));
    return ways.map((way, at) => ({
      ...way,
      series: inRow.indexOf(at),
      isSelected: way.place === undefined && way.forecast.scenario === selected.scenario,
    }));
  }
}
