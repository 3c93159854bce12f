import ko from 'knockout';
import { attribute, click, expanded, note, shown, submit, text, unfolded } from '../bindings/basic';
import { bind, viewWithId } from '../bindings/bind';
import type { Binding } from '../bindings/bind';
import { choice } from '../bindings/choice';
import { each, when } from '../bindings/each';
import { field } from '../bindings/field';
import { figure } from '../bindings/figure';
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
const toggle = (row: SummaryRow): Binding[] => [click(() => row.toggle()), expanded(row.isOpen)];

function bindHabit(view: HTMLElement, row: HabitRow): void {
  bind(view, {
    toggle: toggle(row),
    summary: text(() => row.summary()),
    cost: text(() => row.cost()),
    controls: when(row.isOpen, (controls) =>
      bind(controls, {
        editor: lineEditor(row.editor),
        remove: click(() => {
          row.remove();
          focusIn(panel(), '[data-ref=addHabit]:not([hidden]), .new-habit [data-ref=item]');
        }),
      }),
    ),
  });
}

function bindNewHabit(view: HTMLElement, form: NewHabitForm, scenarios: ScenariosViewModel): void {
  bind(view, {
    form: submit(() => {
      if (scenarios.finishHabit()) focusIn(panel(), '[data-scenario=current] .habit-summary');
      else focusIn(view, '[aria-invalid]');
    }),
    item: choice(form.item),
    newItem: shown(() => form.isNewItem()),
    name: field(form.name),
    price: field(form.price),
    rhythm: choice(form.rhythm),
    cancel: click(thenFocus(panel(), 'addHabit', () => scenarios.newHabit(null))),
  });
}

function bindChange(view: HTMLElement, row: ChangeRow): void {
  const act = (action: () => void): Binding => click(thenFocus(view, 'toggle', action));
  bind(view, {
    toggle: [...toggle(row), attribute('data-treatment', () => row.treatment())],
    summary: text(() => row.summary()),
    treatment: text(() => row.treatment()),
    insteadOf: note(() => row.insteadOf()),
    controls: when(row.isOpen, (controls) =>
      bind(controls, {
        lines: each(row.editors, (line, { editor, remove }) =>
          bind(line, {
            editor: lineEditor(editor),
            removeLine: [act(remove), shown(() => row.treatment() === 'Split')],
          }),
        ),
        extraDays: note(() => row.extraDaysNote()),
        keep: [act(() => row.keep()), shown(() => row.treatment() !== 'Same')],
        split: [
          click(() => {
            row.split();
            focusIn(view, '[data-ref=item] > label > :checked, select[data-ref=item]');
          }),
          shown(() => row.canSplit()),
        ],
        drop: [act(() => row.drop()), shown(() => row.treatment() !== 'Dropped')],
      }),
    ),
  });
}

function bindScenario(
  view: HTMLElement,
  card: ScenarioCard,
  showsOptions: ko.Observable<boolean>,
): void {
  bind(view, {
    column: attribute('data-scenario', () => card.index()),
    title: text(() => card.title()),
    changes: each(card.rows, bindChange),
    options: unfolded(showsOptions),
    optionsSummary: text(() => card.optionsSummary()),
    name: field(card.name),
    oneOffCost: field(card.oneOffCost),
    duplicate: click(() => {
      card.duplicate();
      focusIn(panel(), '.proposed [data-ref=name]');
    }),
    removeScenario: click(thenFocus(panel(), 'addScenario', () => card.remove())),
    'cost-per-week': figure(() => card.costPerWeek()),
    'savings-per-week': figure(() => card.savingsPerWeek()),
  });
}

export function mediateScenarios(scenarios: ScenariosViewModel, plans: PlansViewModel): void {
  linkPanel(scenarios, plans);
  plans.openId.subscribe(() => scenarios.newHabit(null));
  const showsOptions = ko.observable(false);
  bind(panel(), {
    addScenario: click(() => {
      scenarios.addScenario();
      showsOptions(true);
      focusIn(panel(), '.proposed h3');
    }),
    habits: each(scenarios.habitRows, bindHabit),
    newHabit: when(scenarios.newHabit, (view, form) => bindNewHabit(view, form, scenarios)),
    addHabit: [
      click(() => {
        scenarios.startHabit();
        focusIn(panel(), '.new-habit [data-ref=name]');
      }),
      shown(() => !scenarios.newHabit()),
    ],
    'current-cost-per-week': figure(() => scenarios.currentCostPerWeek()),
    picker: shown(() => scenarios.cards().length > 1),
    shown: choice(scenarios.shown),
    noScenario: shown(() => !scenarios.shownCard()),
    scenario: when(scenarios.shownCard, (view, card) => bindScenario(view, card, showsOptions)),
  });
}
