import ko from 'knockout';
import { bind, viewWithId } from '../bindings/bind';
import type { Bindings, ElementBindings } from '../bindings/bind';
import { radios } from '../bindings/choice';
import { foreach, note, toggle, withValue } from '../bindings/templates';
import { focusIn, thenFocus } from '../bindings/helpers/focus';
import type { PlansViewModel } from '../view-models/plans/plans-view-model';
import type { ChangeRow } from '../view-models/consumption-scenarios/change-row';
import type { HabitRow } from '../view-models/consumption-scenarios/habit-row';
import type { ScenarioCard } from '../view-models/consumption-scenarios/scenario-card';
import type { ConsumptionScenariosViewModel } from '../view-models/consumption-scenarios/consumption-scenarios-view-model';
import { lineEditor } from './parts/line-editor-view';
import { linkPanel } from './link';

const panel = (): HTMLElement => viewWithId('consumption-scenarios-view');
const thenFocusHabits = (action: () => void) => (): void => {
  action();
  focusIn(panel(), '#current-title');
};

function habitBindings(row: HabitRow): Bindings {
  return {
    toggle: toggle(row.isOpen),
    summary: { text: () => row.summary() },
    kindName: { text: () => row.kindName() },
    cost: { text: () => row.cost() },
    controls: withValue(row.isOpen, () => ({
      naming: withValue(
        () => !row.editor.hasItemButtons(),
        () => ({ name: { field: row.name } }),
      ),
      editor: lineEditor(row.editor),
      kindFold: { open: ko.observable(!row.editor.hasItemButtons()) },
      kindSummary: { text: () => row.kindName() },
      kind: radios(row.kind),
      remove: { click: thenFocusHabits(() => row.remove()) },
    })),
  };
}

function changeBindings(row: ChangeRow, view: HTMLElement): Bindings {
  const act = (action: () => void): ElementBindings => ({
    click: thenFocus(view, 'toggle', action),
  });
  return {
    toggle: toggle(row.isOpen),
    row: { attr: () => ({ 'data-treatment': row.treatment() }) },
    summary: { text: () => row.summary() },
    treatment: { text: () => row.treatment() },
    insteadOf: note(() => row.insteadOf()),
    controls: withValue(row.isOpen, () => ({
      lines: foreach(row.editors, ({ editor, remove }) => ({
        editor: lineEditor(editor),
        removeLine: { ...act(remove), visible: () => row.treatment() === 'Split' },
      })),
      extraDays: note(() => row.extraDaysNote()),
      keep: { ...act(() => row.keep()), visible: () => row.treatment() !== 'Same' },
      split: {
        click: () => {
          row.split();
          focusIn(view, '.items :checked, select[data-ref=item]');
        },
        visible: () => row.canSplit(),
      },
      drop: { ...act(() => row.drop()), visible: () => row.treatment() !== 'Dropped' },
    })),
  };
}

function scenarioBindings(card: ScenarioCard, showsOptions: ko.Observable<boolean>): Bindings {
  return {
    column: { attr: () => ({ 'data-scenario': card.index() }) },
    title: { text: () => card.title() },
    changes: foreach(card.rows, changeBindings),
    options: { open: showsOptions },
    optionsSummary: { text: () => card.optionsSummary() },
    name: { field: card.name },
    oneOffCost: { field: card.oneOffCost },
    duplicate: {
      click: () => {
        card.duplicate();
        focusIn(panel(), '.proposed [data-ref=name]');
      },
    },
    removeScenario: { click: thenFocus(panel(), 'addScenario', () => card.remove()) },
    'cost-per-week': { figure: () => card.costPerWeek() },
    'savings-per-week': { figure: () => card.savingsPerWeek() },
  };
}

export function mediateConsumptionScenarios(
  scenarios: ConsumptionScenariosViewModel,
  plans: PlansViewModel,
): void {
  linkPanel(scenarios, plans);
  const { example } = scenarios;
  const showsOptions = ko.observable(false);
  bind(panel(), {
    addScenario: {
      click: () => {
        scenarios.addScenario();
        showsOptions(true);
        focusIn(panel(), '.proposed h3');
      },
    },
    habits: foreach(scenarios.habitRows, habitBindings),
    scaleOffer: withValue(
      () => example.offersScaling(),
      () => ({
        accept: { click: thenFocusHabits(() => example.scalePrices()) },
        decline: { click: thenFocusHabits(() => example.keepPrices()) },
      }),
    ),
    removalOffer: withValue(
      () => example.offersRemoval(),
      () => ({
        accept: { click: thenFocusHabits(() => example.removeExample()) },
        decline: { click: thenFocusHabits(() => example.keepExample()) },
      }),
    ),
    datedCosts: note(() => scenarios.datedCosts()),
    'current-cost-per-year': { figure: () => scenarios.currentCostPerYear() },
    'current-cost-per-week': { figure: () => scenarios.currentCostPerWeek() },
    picker: { visible: () => scenarios.cards().length > 1 },
    shown: radios(scenarios.shown),
    scenario: withValue(scenarios.shownCard, (card) => scenarioBindings(card, showsOptions)),
  });
}
