import { costOf } from '../../domain/forecast/cost';
import { updateById, withoutId } from '../../domain/plan/ids';
import { RANGES } from '../../domain/plan/limits';
import type { Scenario } from '../../domain/plan/plan';
import { linesUnder } from '../../domain/plan/scenario-lines';
import { nameOf } from '../../text/words';
import { byId, derived, keyedRows } from '../common/derived';
import { ChangeRow } from './change-row';
import type { HabitList } from './habit-list';

interface ScenarioList extends HabitList {
  weeklyCost(): number;
  addScenario(original: Scenario): void;
}

export class ScenarioCard {
  private readonly weeklyCost = derived(() => {
    const { prices, habits, scenarios } = this.list.state();
    const changes = scenarios.find(({ id }) => id === this.scenario().id)?.changes ?? {};
    return costOf('week', prices, linesUnder(changes, habits));
  });

  readonly rows = keyedRows(
    this.list.habits,
    byId,
    (habit) => new ChangeRow(this.list, habit, this),
  );
  readonly name = this.list.nameField(
    () => this.scenario().name,
    (name) => this.update({ name }),
  );
  readonly oneOffCost = this.list.moneyField(
    RANGES.amount,
    () => this.scenario().oneOffCost,
    (oneOffCost) => this.update({ oneOffCost }),
  );

  constructor(
    private readonly list: ScenarioList,
    readonly scenario: () => Scenario,
  ) {}

  index(): number {
    return this.list.scenarios().indexOf(this.scenario());
  }

  title(): string {
    return nameOf(this.scenario());
  }

  costPerWeek(): string {
    return this.list.money().exact(this.weeklyCost());
  }

  savingsPerWeek(): string {
    return this.list.money().exact(this.list.weeklyCost() - this.weeklyCost());
  }

  optionsSummary(): string {
    const { oneOffCost } = this.scenario();
    return oneOffCost
      ? `${this.list.money().short(oneOffCost)} one-off cost`
      : 'name, one-off cost, copy';
  }

  update(edit: Partial<Scenario>, undoMessage?: string): void {
    const scenarios = updateById(this.list.scenarios(), this.scenario().id, edit);
    this.list.edit({ scenarios }, undoMessage);
  }

  duplicate(): void {
    this.list.addScenario(this.scenario());
  }

  remove(): void {
    const { id } = this.scenario();
    const { scenarios, following } = this.list.state();
    this.list.edit(
      { scenarios: withoutId(scenarios, id), following: following === id ? null : following },
      `Removed “${this.title()}”.`,
    );
  }
}
