import ko from 'knockout';
import { costOf } from '../../domain/forecast/cost';
import { newId } from '../../domain/plan/ids';
import type { Scenario } from '../../domain/plan/plan';
import { same } from '../../domain/same';
import { costInWords } from '../../text/cost-words';
import { freeName, listed } from '../../text/words';
import { optionsFrom } from '../common/choice';
import type { Choice } from '../common/choice';
import { byId, derived, keyedRows } from '../common/derived';
import type { Formats } from '../../format/formats';
import { PanelModel } from '../common/panel-model';
import type { Slice } from '../common/panel-model';
import { ExampleOffers } from './example-offers';
import { HABIT_KEYS } from './habit-list';
import type { HabitParts } from './habit-list';
import { HabitRow } from './habit-row';
import { ScenarioCard } from './scenario-card';

type Keys = keyof HabitParts;

export class ConsumptionScenariosViewModel extends PanelModel<Keys> {
  readonly prices = this.part('prices');
  readonly habits = this.part('habits');
  readonly scenarios = this.part('scenarios');
  readonly weeklyCost = derived(() => costOf('week', this.prices(), this.habits()));

  readonly itemOptions = derived(() => optionsFrom(this.prices().items), same);

  readonly habitRows = keyedRows(this.habits, byId, (habit) => new HabitRow(this, habit));
  readonly cards = keyedRows(this.scenarios, byId, (scenario) => new ScenarioCard(this, scenario));
  readonly example = new ExampleOffers(this.state, (changes, undoMessage) =>
    this.edit(changes, undoMessage),
  );

  /** One scenario is edited at a time, beside the current habits; the forecast shows them all. */
  readonly shownId = ko.observable('');
  readonly shownCard = derived(
    () => this.cards().find((card) => card.scenario().id === this.shownId()) ?? this.cards().at(0),
  );
  readonly shown: Choice = {
    options: () => optionsFrom(this.scenarios()),
    value: () => this.shownCard()?.scenario().id ?? null,
    choose: this.shownId,
  };

  constructor(plan: Slice<Keys>, formats: Formats) {
    super([...HABIT_KEYS], plan, formats);
  }

  currentCostPerWeek(): string {
    return this.money().exact(this.weeklyCost());
  }

  currentCostPerYear(): string {
    return this.money().exact(costOf('year', this.prices(), this.habits()));
  }

  /** The payments that fall on dates, which a weekly figure leaves out. */
  datedCosts(): string {
    const dated = this.state().habits.filter(({ renews }) => renews);
    const costs = dated.map((habit) =>
      costInWords(this.state(), habit, this.money(), this.formats.date),
    );
    return dated.length ? `plus ${listed(costs)}` : '';
  }

  /** A copy of a scenario, or one that changes nothing yet. */
  addScenario(original?: Scenario): void {
    const scenarios = this.scenarios();
    if (!this.hasRoom(scenarios, 'scenarios')) return;
    const name = freeName(original?.name ?? `Scenario ${scenarios.length + 1}`, scenarios);
    const scenario = { oneOffCost: 0, changes: {}, ...original, id: newId(), name };
    this.edit({ scenarios: [...scenarios, scenario] });
    this.shownId(scenario.id);
  }
}
