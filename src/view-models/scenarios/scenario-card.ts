import { costPer, costUnits, savingsPer } from '../../domain/forecast/cost';
import { updateById, withoutId } from '../../domain/plan/ids';
import { RANGES } from '../../domain/plan/limits';
import type { Scenario } from '../../domain/plan/plan';
import { linesUnder } from '../../domain/plan/scenario-lines';
import { nameOf } from '../../text/words';
import { byId, derived, keyedRows } from '../common/derived';
import { ChangeRow } from './change-row';
import type { HabitList } from './habit-list';

interface ScenarioList extends HabitList {
  currentUnits(): number;
  addScenario(original: Scenario): void;
}

export class ScenarioCard {
  private readonly units = derived(() => {
    const { prices, habits, scenarios } = this.panel.state();
    const changes = scenarios.find(({ id }) => id === this.scenario().id)?.changes ?? {};
    return costUnits(prices, linesUnder(changes, habits));
  });

  readonly rows = keyedRows(
    this.panel.habits,
    byId,
    (habit) => new ChangeRow(this.panel, habit, this),
  );
  readonly name = this.panel.nameField(
    () => this.scenario().name,
    (name) => this.update({ name }),
  );
  readonly oneOffCost = this.panel.moneyField(
    RANGES.amount,
    () => this.scenario().oneOffCost,
    (oneOffCost) => this.update({ oneOffCost }),
  );

  constructor(
    private readonly panel: ScenarioList,
    readonly scenario: () => Scenario,
  ) {}

  index(): number {
    return this.panel.scenarios().indexOf(this.scenario());
  }

  title(): string {
    return nameOf(this.scenario());
  }

  costPerWeek(): string {
    return this.panel.money().exact(costPer('week', this.units()));
  }

  savingsPerWeek(): string {
    return this.panel.money().exact(savingsPer('week', this.panel.currentUnits(), this.units()));
  }

  optionsSummary(): string {
    const { oneOffCost } = this.scenario();
    return oneOffCost
      ? `${this.panel.money().short(oneOffCost)} one-off cost`
      : 'Name, one-off cost, copy';
  }

  update(edit: Partial<Scenario>, undoMessage?: string): void {
    const scenarios = updateById(this.panel.scenarios(), this.scenario().id, edit);
    this.panel.edit({ scenarios }, undoMessage);
  }

  duplicate(): void {
    this.panel.addScenario(this.scenario());
  }

  remove(): void {
    const { id } = this.scenario();
    const { scenarios, following } = this.panel.state();
    this.panel.edit(
      { scenarios: withoutId(scenarios, id), following: following === id ? null : following },
      `Removed “${this.title()}”.`,
    );
  }
}
