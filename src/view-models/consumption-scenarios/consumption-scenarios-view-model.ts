import say from '#messages/habits';
import ko from 'knockout';
import { costOf } from '../../domain/forecast/cost';
import type { Period } from '../../domain/forecast/cost';
import { CURRENT_HABITS } from '../../domain/forecast/forecast';
import { withChange } from '../../domain/plan/habit-edits';
import { newId, withoutId } from '../../domain/plan/ids';
import { RANGES } from '../../domain/plan/limits';
import type { Line, Money, Scenario } from '../../domain/plan/plan';
import { changeOf, linesUnder } from '../../domain/plan/scenario-lines';
import { same } from '../../domain/same';
import type { Formats } from '../../format/formats';
import { costInWords } from '../../text/cost-words';
import { givenName, wayName } from '../../text/way-names';
import { listed, signed } from '../../text/words';
import { optionsFrom } from '../common/choice';
import { optionalNameCodec } from '../common/codecs';
import { byId, derived, keyedRows, Slots } from '../common/derived';
import { PanelModel } from '../common/panel-model';
import type { Slice } from '../common/panel-model';
import { HABIT_KEYS } from './habit-list';
import type { HabitParts, WayEdit } from './habit-list';
import { HabitRow } from './habit-row';

type Keys = keyof HabitParts;

/** Advice's name for a way stops being true, or stops being advice's, with the first edit of either. */
function asOwn(scenario: Scenario): Scenario {
  const { isAsSuggested, ...own } = scenario;
  return isAsSuggested ? { ...own, name: '' } : scenario;
}

/** The habits as they are now, beside what one way does to them. */
export class ConsumptionScenariosViewModel extends PanelModel<Keys> {
  readonly prices = this.part('prices');
  readonly habits = this.part('habits');
  readonly scenarios = this.part('scenarios');
  readonly monthLength = this.part('monthLength');
  readonly itemOptions = derived(() => optionsFrom(this.prices().items), same);

  /** An input: the selected way. */
  readonly shownId = ko.observable(this.scenarios()[0]?.id);
  /** Tells the id of a way that was just made. */
  readonly added = new ko.subscribable<string>();
  readonly way = derived(() => this.state().scenarios.find(({ id }) => id === this.shownId()));
  readonly wayName = derived(() => wayName(this.state(), this.way() ?? CURRENT_HABITS));
  readonly wayIndex = ko.observable(-1);
  /** By habit, so that a drag disturbs only its own row. */
  private readonly changes = new Slots<string, Line[] | undefined>();

  readonly habitRows = keyedRows(this.habits, byId, (habit) => new HabitRow(this, habit));

  readonly name = this.field(
    () => optionalNameCodec,
    () => givenName(this.way() ?? CURRENT_HABITS),
    (name) => this.editWay((way) => ({ ...asOwn(way), name })),
  );
  readonly oneOffCost = this.moneyField(
    RANGES.amount,
    () => this.way()?.oneOffCost ?? 0,
    (oneOffCost) => this.editWay((way) => ({ ...way, oneOffCost })),
  );

  constructor(plan: Slice<Keys>, formats: Formats) {
    super([...HABIT_KEYS], plan, formats);
    this.showWay();
    for (const source of [this.state, this.shownId] as ko.Observable[])
      source.subscribe(() => this.showWay(), null, 'spectate');
    // Half-typed text belongs to the way that it was typed for.
    this.shownId.subscribe(() => [this.name, this.oneOffCost].forEach((field) => field.settle()));
  }

  currentCost(period: Period): Money {
    return costOf(period, this.state().prices, this.state().habits);
  }

  wayCost(period: Period): Money {
    const { prices, habits } = this.state();
    return costOf(period, prices, linesUnder(this.way()?.changes ?? {}, habits));
  }

  saving(period: Period): Money {
    return this.currentCost(period) - this.wayCost(period);
  }

  /** With the payments that fall on dates, which a monthly figure leaves out. */
  totalCost(): string {
    const [plan, money] = [this.state(), this.money()];
    const amount = money.exact(this.currentCost(plan.monthLength));
    const dated = plan.habits
      .filter(({ renews }) => renews)
      .map((habit) => costInWords(plan, habit, money, this.formats.date));
    if (dated.length > 2) return say.totalWithRenewals({ amount, count: dated.length });
    return dated.length
      ? say.totalWithDated({ amount, dated: listed(dated) })
      : say.monthly({ amount });
  }

  totalSaving(): string {
    const saving = this.saving(this.state().monthLength);
    return saving ? say.monthly({ amount: signed(saving, this.money().exact) }) : '';
  }

  changeOf(habitId: string): Line[] | undefined {
    return this.changes.at(habitId)();
  }

  changeHabit(habitId: string, lines: Line[] | undefined, edit?: WayEdit): void {
    this.editWay(
      (way) => ({ ...asOwn(way), changes: withChange(way.changes, habitId, lines) }),
      edit,
    );
  }

  /** A copy of the selected way, to be named by what it comes to do. */
  addWay(): void {
    const gesture = {};
    // The habits as they are have a card of their own, which must stay beside the copy.
    if (!this.way()) this.append(CURRENT_HABITS, { gesture });
    this.append({ ...asOwn(this.way() ?? CURRENT_HABITS), name: '' }, { gesture });
  }

  removeWay(): void {
    const way = this.way();
    const { scenarios, following } = this.state();
    if (!way) return;
    this.edit(
      {
        scenarios: withoutId(scenarios, way.id),
        following: following === way.id ? null : following,
      },
      say.removedWay({ name: this.wayName() }),
    );
  }

  private showWay(): void {
    const { scenarios, habits } = this.state.peek();
    const index = scenarios.findIndex(({ id }) => id === this.shownId.peek());
    const changes = scenarios[index]?.changes ?? {};
    this.wayIndex(index);
    this.changes.fill(new Map(habits.map(({ id }) => [id, changeOf(changes, id)])));
  }

  private editWay(edited: (way: Scenario) => Scenario, edit: WayEdit = {}): void {
    const way = this.way();
    if (!way) return this.append(edited(CURRENT_HABITS), edit);
    this.setScenarios(
      this.state().scenarios.map((each) => (each === way ? edited(way) : each)),
      edit,
    );
  }

  private append(way: Scenario, edit: WayEdit): void {
    const { scenarios } = this.state();
    if (!this.hasRoom(scenarios, 'scenarios')) return;
    const id = newId();
    this.setScenarios([...scenarios, { ...way, id }], edit);
    this.shownId(id);
    this.added.notifySubscribers(id);
  }

  private setScenarios(scenarios: Scenario[], { prices, undoMessage, ...options }: WayEdit): void {
    this.edit({ scenarios, ...(prices && { prices }) }, undoMessage, options);
  }
}
