import { $ } from '../bindings/jquery';
import ko from 'knockout';
import { attribute, click, expanded, note, shown, styleVariable, text } from '../bindings/basic';
import { bind, viewWithId } from '../bindings/bind';
import { chart } from '../bindings/chart/chart';
import { each } from '../bindings/each';
import { figure } from '../bindings/figure';
import { spoken } from '../bindings/spoken';
import { COMPARISON_ROWS } from '../view-models/forecast/comparison';
import type { ComparisonRow } from '../view-models/forecast/comparison';
import type { ForecastViewModel } from '../view-models/forecast/forecast-view-model';
import type { PlansViewModel } from '../view-models/plans/plans-view-model';
import type { ScenariosViewModel } from '../view-models/scenarios/scenarios-view-model';
import { breakdownBindings } from './breakdowns-view';
import { follow, linkPanel } from './link';

function bindComparisonRow(
  view: HTMLElement,
  row: ComparisonRow,
  forecast: ForecastViewModel,
): void {
  bind(view, {
    row: shown(() => forecast.showsRow(row)),
    label: text(() => row.label),
    cells: each(forecast.columns, (cell, column) =>
      bind(cell, {
        cell: attribute('data-scenario', () => column.index),
        value: [attribute('data-figure', () => row.name), figure(() => column.figure(row))],
      }),
    ),
  });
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

  const { verdict, edited, columns, showsAllFigures, cursor } = forecast;
  bind(viewWithId('savings-forecast-view'), {
    panel: [
      attribute('data-columns', () => columns().length),
      styleVariable('--columns', () => columns().length),
    ],
    goalInWords: text(() => forecast.goalInWords()),
    verdict: attribute('data-tone', () => verdict().status),
    answer: text(() => verdict().answer),
    detail: text(() => verdict().detail),
    adviceLink: shown(() => ['late', 'never'].includes(verdict().status)),
    spoken: spoken(() => `${verdict().answer} ${verdict().detail} ${edited().aside}`),
    editedAside: note(() => edited().aside),
    dock: attribute('data-tone', () => edited().status),
    editedName: text(() => `${edited().name}:`),
    editedVerdict: text(() => edited().short),
    assumptions: note(() => forecast.assumptions()),
    results: shown(() => columns().length),
    head: attribute('class', () => columns().length === 1 && 'unseen'),
    columns: each(columns, (view, column) =>
      bind(view, { name: text(column.name), soonest: shown(column.isSoonest) }),
    ),
    rows: each(
      () => COMPARISON_ROWS,
      (view, row) => bindComparisonRow(view, row, forecast),
    ),
    allFigures: [
      click(() => showsAllFigures(!showsAllFigures())),
      expanded(showsAllFigures),
      text(() => (showsAllFigures() ? 'Show fewer figures' : 'Show all figures')),
    ],
    chart: [
      chart(forecast.chart, cursor),
      attribute('aria-valuemax', () => forecast.months().last),
      attribute('aria-valuenow', cursor),
      attribute('aria-valuetext', () => forecast.cursorInWords()),
    ],
    cursorDate: text(() => forecast.cursorDate()),
    legend: each(columns, (view, column) =>
      bind(view, {
        swatch: attribute('class', () => `line series-${column.index}`),
        name: text(column.name),
        balance: text(column.balanceAtCursor),
      }),
    ),
    checkInKey: shown(() => forecast.chart().checkIns.length),
    ...breakdownBindings(forecast),
  });
}
