import ko from 'knockout';
import { attribute, note, styleVariable, text, unfolded } from '../bindings/basic';
import { bind } from '../bindings/bind';
import type { Binding } from '../bindings/bind';
import { choice } from '../bindings/choice';
import { each, when } from '../bindings/each';
import { byIndex, keyedRows } from '../view-models/common/derived';
import type { TableRow } from '../view-models/forecast/breakdowns';
import type { ForecastViewModel } from '../view-models/forecast/forecast-view-model';

/** Rows that keep their elements while their contents change. */
function inPlace<T>(entries: () => T[]): () => (() => T)[] {
  return keyedRows(entries, byIndex, (entry) => entry);
}

function bindTableRow(view: HTMLElement, row: () => TableRow): void {
  bind(view, {
    heading: text(() => row().heading),
    cells: each(
      inPlace(() => row().cells),
      (cellView, cell) =>
        bind(cellView, { text: text(() => cell().text), note: note(() => cell().note ?? '') }),
    ),
  });
}

export function breakdownBindings(forecast: ForecastViewModel): Record<string, Binding> {
  const { breakdowns, columns, isPrinting } = forecast;
  const showsGrowth = ko.observable(false);
  const showsMonthly = ko.observable(false);
  const showsSpending = ko.observable(false);
  const table = (label: string, corner: string, rows: () => TableRow[]) => (view: HTMLElement) =>
    bind(view, {
      scroller: attribute('aria-label', () => label),
      corner: text(() => corner),
      columns: each(columns, (head, column) => bind(head, { name: text(column.name) })),
      rows: each(inPlace(rows), bindTableRow),
    });

  return {
    growthFold: unfolded(showsGrowth),
    growth: when(
      showsGrowth,
      table('Growth over the years', 'After', () => breakdowns.growth()),
    ),
    monthlyFold: unfolded(showsMonthly),
    pager: when(
      () => showsMonthly() && breakdowns.lastPage() > 0,
      (view) => bind(view, { page: choice(breakdowns.page) }),
    ),
    monthly: when(
      showsMonthly,
      table('Balances by month', 'Date', () => breakdowns.monthly()),
    ),
    spendingFold: unfolded(showsSpending),
    spending: each(
      inPlace(() => (showsSpending() ? breakdowns.spending() : [])),
      (view, bar) =>
        bind(view, {
          bar: styleVariable('--share', () => bar().share),
          habit: text(() => bar().habit),
          cost: text(() => bar().cost),
        }),
    ),
    printed: each(
      () => (isPrinting() ? breakdowns.scenariosInWords() : []),
      (view, { name, changes }) =>
        bind(view, { name: text(() => name), changes: text(() => changes) }),
    ),
  };
}
