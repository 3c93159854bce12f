import $ from 'jquery/slim';
import ko from 'knockout';
import { bind, viewWithId } from '../bindings/bind';
import type { Bindings } from '../bindings/bind';
import { foreach, note } from '../bindings/templates';
import { COMPARISON_ROWS } from '../view-models/forecast/comparison';
import type { ComparisonRow } from '../view-models/forecast/comparison';
import type { ForecastViewModel } from '../view-models/forecast/forecast-view-model';
import type { PlansViewModel } from '../view-models/plans/plans-view-model';
import type { ScenariosViewModel } from '../view-models/scenarios/scenarios-view-model';
import { follow, linkPanel } from './link';

function comparisonRow(row: ComparisonRow, forecast: ForecastViewModel): Bindings {
  return {
    row: { visible: () => forecast.showsRow(row) },
    label: { text: row.label },
    cells: foreach(forecast.columns, (column) => ({
      cell: { attr: () => ({ 'data-scenario': column.index }) },
      value: { attr: () => ({ 'data-figure': row.name }), figure: () => column.figure(row) },
    })),
  };
}

export function mediateForecast(
  forecast: ForecastViewModel,
  plans: PlansViewModel,
  scenarios: ScenariosViewModel,
): void {
  linkPanel(forecast, plans);
  follow(scenarios.shownId, forecast.editedId);
  $(window).on('beforeprint afterprint', ({ type }) => {
    forecast.isPrinting(type === 'beforeprint');
    ko.tasks.runEarly();
  });

  const { verdict, edited, columns, showsAllFigures } = forecast;
  bind(viewWithId('savings-forecast-view'), {
    panel: {
      attr: () => ({ 'data-columns': columns().length }),
      style: () => ({ '--columns': columns().length }),
    },
    goalInWords: { text: () => forecast.goalInWords() },
    verdict: { attr: () => ({ 'data-tone': verdict().status }) },
    answer: { text: () => verdict().answer },
    detail: { text: () => verdict().detail },
    adviceLink: { visible: () => ['late', 'never'].includes(verdict().status) },
    spoken: { spoken: () => `${verdict().answer} ${verdict().detail} ${edited().aside}` },
    editedAside: note(() => edited().aside),
    dock: { attr: () => ({ 'data-tone': edited().status }) },
    editedName: { text: () => `${edited().name}:` },
    editedVerdict: { text: () => edited().short },
    assumptions: note(() => forecast.assumptions()),
    results: { visible: () => columns().length },
    head: { css: () => ({ unseen: columns().length === 1 }) },
    columns: foreach(columns, ({ name, isSoonest }) => ({
      name: { text: name },
      soonest: { visible: isSoonest },
    })),
    rows: foreach(
      () => COMPARISON_ROWS,
      (row) => comparisonRow(row, forecast),
    ),
    allFigures: {
      click: () => showsAllFigures(!showsAllFigures()),
      attr: () => ({ 'aria-expanded': String(showsAllFigures()) }),
      text: () => (showsAllFigures() ? 'Show fewer figures' : 'Show all figures'),
    },
  });
}
