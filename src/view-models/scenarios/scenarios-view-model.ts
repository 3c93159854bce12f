import ko from 'knockout';
import { costPer, costUnits } from '../../domain/forecast/cost';
import { newId } from '../../domain/plan/ids';
import { MOST } from '../../domain/plan/limits';
import type { Scenario } from '../../domain/plan/plan';
import { same } from '../../domain/same';
import { freeName } from '../../text/words';
import { optionsFrom } from '../common/choice';
import type { Choice } from '../common/choice';
import { byId, derived, keyedRows } from '../common/derived';
import type { Formats } from '../common/formats';
import { PanelModel } from '../common/panel-model';
import type { Slice } from '../common/panel-model';
import { HabitRow } from './habit-row';
import { NewHabitForm } from './new-habit-form';
import { ScenarioCard } from './scenario-card';

type Keys = 'prices' | 'habits' | 'scenarios' | 'following';

export class ScenariosViewModel extends PanelModel<Keys> {
  readonly prices = this.part('prices');
  readonly habits = this.part('habits');
  readonly scenarios = this.part('scenarios');
  readonly currentUnits = derived(() => costUnits(this.prices(), this.habits()));

  readonly itemOptions = derived(() => optionsFrom(this.prices().items), same);

  readonly habitRows = keyedRows(this.habits, byId, (habit) => new HabitRow(this, habit));
  readonly cards = keyedRows(this.scenarios, byId, (scenario) => new ScenarioCard(this, scenario));
  readonly newHabit = ko.observable<NewHabitForm | null>(null);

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
    super(['prices', 'habits', 'scenarios', 'following'], plan, formats);
  }

  currentCostPerWeek(): string {
    return this.money().exact(costPer('week', this.currentUnits()));
  }

  startHabit(): void {
    if (this.hasRoom(this.habits(), MOST.habits, 'habits')) this.newHabit(new NewHabitForm(this));
  }

  finishHabit(): boolean {
    if (!this.newHabit()?.submit()) return false;
    this.newHabit(null);
    const row = this.habitRows().at(-1);
    if (!row?.isOpen()) row?.toggle();
    return true;
  }

  /** A copy of a scenario, or one that changes nothing yet. */
  addScenario(original?: Scenario): void {
    const scenarios = this.scenarios();
    if (!this.hasRoom(scenarios, MOST.scenarios, 'scenarios')) return;
    const name = freeName(original?.name ?? `Scenario ${scenarios.length + 1}`, scenarios);
    const scenario = { oneOffCost: 0, changes: {}, ...original, id: newId(), name };
    this.edit({ scenarios: [...scenarios, scenario] });
    this.shownId(scenario.id);
  }
}
