import ko from 'knockout';
import { bind, viewWithId } from '../bindings/bind';
import { focusIn } from '../bindings/helpers/focus';
import { foreach, toggle } from '../bindings/templates';
import type { ConsumptionScenariosViewModel } from '../view-models/consumption-scenarios/consumption-scenarios-view-model';
import type { ForecastViewModel } from '../view-models/forecast/forecast-view-model';
import type { PlansViewModel } from '../view-models/plans/plans-view-model';
import { linkPanel } from './link';
import { habitRowBindings } from './parts/habit-row-view';
import { seriesStyle } from './parts/way-card-view';

export function mediateConsumptionScenarios(
  scenarios: ConsumptionScenariosViewModel,
  plans: PlansViewModel,
  forecast: ForecastViewModel,
): void {
  linkPanel(scenarios, plans);
  scenarios.added.subscribe(forecast.chosenId);
  ko.computed(() => scenarios.shownId(forecast.selectedId()));

  const panel = viewWithId('consumption-scenarios-view');
  const { wayName } = scenarios;
  const showsOptions = ko.observable(false);
  const afterRemoval = (): void => focusIn(panel, 'h2');
  const wayIndex = (): number | false => scenarios.wayIndex() >= 0 && scenarios.wayIndex();
  const figure = (amount: () => number): { text: () => string } => ({
    text: () => scenarios.money().exact(amount()),
  });
  bind(panel, {
    panel: { style: () => seriesStyle(forecast.selectedWay().series) },
    wayTitle: { visible: () => scenarios.habits().length || scenarios.way() },
    wayName: { text: wayName },
    showOptions: toggle(showsOptions),
    options: { visible: showsOptions },
    'current-cost-per-week': figure(() => scenarios.currentCost('week')),
    'current-cost-per-year': figure(() => scenarios.currentCost('year')),
    way: { attr: () => ({ 'data-scenario': wayIndex() }) },
    name: { field: scenarios.name, attr: () => ({ placeholder: wayName() }) },
    oneOffCost: { field: scenarios.oneOffCost },
    'cost-per-week': figure(() => scenarios.wayCost('week')),
    'savings-per-week': figure(() => scenarios.saving('week')),
    removeWay: {
      click() {
        scenarios.removeWay();
        showsOptions(false);
        afterRemoval();
      },
      visible: scenarios.way,
    },
    habits: foreach(scenarios.habitRows, (row, view) =>
      habitRowBindings(row, view, { wayIndex, afterRemoval }),
    ),
    totals: { visible: () => scenarios.habits().length > 1 },
    totalCost: { text: () => scenarios.totalCost() },
    totalSaving: { text: () => scenarios.totalSaving() },
  });
}
