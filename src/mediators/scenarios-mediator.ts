import ko from 'knockout';
import { bind, viewWithId } from '../bindings/bind';
import type { Bindings, ElementBindings } from '../bindings/bind';
import { radios, select } from '../bindings/choice';
import { foreach, note, withValue } from '../bindings/templates';
import { focusIn, thenFocus } from '../bindings/focus';
import type { PlansViewModel } from '../view-models/plans/plans-view-model';
import type { ChangeRow } from '../view-models/scenarios/change-row';
import type { HabitRow } from '../view-models/scenarios/habit-row';
import type { NewHabitForm } from '../view-models/scenarios/new-habit-form';
import type { ScenarioCard } from '../view-models/scenarios/scenario-card';
import type { ScenariosViewModel } from '../view-models/scenarios/scenarios-view-model';
import type { SummaryRow } from '../view-models/scenarios/summary-row';
import { lineEditor } from './line-editor-view';
import { linkPanel } from './link';

const panel = (): HTMLElement => viewWithId('consumption-scenarios-view');
const toggle = (row: SummaryRow): ElementBindings => ({
  click: () => row.toggle(),
  attr: () => ({ 'aria-expanded': String(row.isOpen()) }),
});

function habitBindings(row: HabitRow, scenarios: ScenariosViewModel): Bindings {
  return {
    toggle: toggle(row),
    summary: { text: () => row.summary() },
    cost: { text: () => row.cost() },
    controls: withValue(row.isOpen, () => ({
      editor: lineEditor(row.editor),
      remove: {
        click: () => {
          row.remove();
          focusIn(
            panel(),
            scenarios.newHabit() ? '.new-habit [data-ref=item]' : '[data-ref=addHabit]',
          );
        },
      },
    })),
  };
}

function newHabitBindings(
  form: NewHabitForm,
  scenarios: ScenariosViewModel,
  view: HTMLElement,
): Bindings {
  return {
    form: {
      submit: () => {
        if (scenarios.finishHabit()) focusIn(panel(), '[data-scenario=current] .habit-summary');
        else focusIn(view, '[aria-invalid]');
      },
    },
    item: select(form.item),
    newItem: { visible: () => form.isNewItem() },
    name: { field: form.name },
    price: { field: form.price },
    rhythm: select(form.rhythm),
    cancel: { click: thenFocus(panel(), 'addHabit', () => scenarios.newHabit(null)) },
  };
}

function changeBindings(row: ChangeRow, view: HTMLElement): Bindings {
  const act = (action: () => void): ElementBindings => ({
    click: thenFocus(view, 'toggle', action),
  });
  return {
    toggle: {
      click: () => row.toggle(),
      attr: () => ({ 'aria-expanded': String(row.isOpen()), 'data-treatment': row.treatment() }),
    },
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

export function mediateScenarios(scenarios: ScenariosViewModel, plans: PlansViewModel): void {
  linkPanel(scenarios, plans);
  plans.openId.subscribe(() => scenarios.newHabit(null));
  const showsOptions = ko.observable(false);
  bind(panel(), {
    addScenario: {
      click: () => {
        scenarios.addScenario();
        showsOptions(true);
        focusIn(panel(), '.proposed h3');
      },
    },
    habits: foreach(scenarios.habitRows, (row) => habitBindings(row, scenarios)),
    newHabit: withValue(scenarios.newHabit, (form, view) =>
      newHabitBindings(form, scenarios, view),
    ),
    addHabit: {
      click: () => {
        scenarios.startHabit();
        focusIn(panel(), '.new-habit [data-ref=name]');
      },
      visible: () => !scenarios.newHabit(),
    },
    'current-cost-per-week': { figure: () => scenarios.currentCostPerWeek() },
    picker: { visible: () => scenarios.cards().length > 1 },
    shown: radios(scenarios.shown),
    noScenario: { visible: () => !scenarios.shownCard() },
    scenario: withValue(scenarios.shownCard, (card) => scenarioBindings(card, showsOptions)),
  });
}
