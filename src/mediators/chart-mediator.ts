import ko from 'knockout';
import { bind, viewWithId } from '../bindings/bind';
import type { Bindings } from '../bindings/bind';
import '../bindings/chart/chart';
import { select } from '../bindings/choice';
import { foreach, note, withValue } from '../bindings/templates';
import { byIndex, keyedRows } from '../view-models/common/derived';
import { Breakdowns } from '../view-models/forecast/breakdowns';
import type { TableRow } from '../view-models/forecast/breakdowns';
import type { ForecastViewModel } from '../view-models/forecast/forecast-view-model';
import { afterTyping } from './parts/after-typing';

/** Rows that keep their elements while their contents change. */
function inPlace<T>(entries: () => T[]): () => (() => T)[] {
  return keyedRows(entries, byIndex, (entry) => entry);
}

function tableRow(row: () => TableRow): Bindings {
  return {
    heading: { text: () => row().heading },
    steps: note(() => row().note ?? ''),
    cells: foreach(
      inPlace(() => row().cells),
      (cell) => ({ text: { text: () => cell().text }, note: note(() => cell().note ?? '') }),
    ),
  };
}

/** The part of the forecast that the first answer does not need: the chart and the folded tables. */
export function mediateChart(forecast: ForecastViewModel): void {
  const shown = afterTyping(() => ({
    plan: forecast.state(),
    forecasts: forecast.forecasts(),
    headline: forecast.headline(),
  }));
  const breakdowns = new Breakdowns({
    formats: forecast.formats,
    money: forecast.money,
    state: () => shown().plan,
    forecasts: () => shown().forecasts,
    headline: () => shown().headline,
  });
  const { chart, cursor, cursorDay, atCursor } = breakdowns;
  const names = inPlace(() => breakdowns.names().map((name, index) => ({ name, index })));
  const showsGrowth = ko.observable(false);
  const showsMonthly = ko.observable(false);
  const showsSpending = ko.observable(false);
  const table = (label: string, corner: string, rows: () => TableRow[]) => (): Bindings => ({
    scroller: { attr: () => ({ 'aria-label': label }) },
    corner: { text: corner },
    columns: foreach(names, (column) => ({ name: { text: () => column().name } })),
    rows: foreach(inPlace(rows), tableRow),
  });

  bind(viewWithId('chart-view'), {
    chart: {
      chart: { data: chart, cursor, cursorDay },
      attr: () => ({
        'aria-valuemax': chart().months.last,
        'aria-valuenow': cursor(),
        'aria-valuetext': breakdowns.cursorInWords(),
      }),
    },
    cursorDate: { text: () => atCursor().heading },
    cursorSteps: { text: () => (atCursor().note ? ` (counts ${atCursor().note})` : '') },
    legend: foreach(names, (column) => ({
      swatch: { attr: () => ({ class: `line series-${column().index}` }) },
      name: { text: () => column().name },
      balance: { text: () => atCursor().cells[column().index]?.text ?? '' },
    })),
    checkInKey: { visible: () => chart().checkIns.length },
    growthFold: { open: showsGrowth },
    growth: withValue(
      showsGrowth,
      table('Growth over the years', 'After', () => breakdowns.growth()),
    ),
    monthlyFold: { open: showsMonthly },
    pager: withValue(
      () => showsMonthly() && breakdowns.lastPage() > 0,
      () => ({ page: select(breakdowns.page) }),
    ),
    monthly: withValue(
      showsMonthly,
      table('Balances by month', 'Date', () => breakdowns.monthly()),
    ),
    spendingFold: { open: showsSpending },
    spending: foreach(
      inPlace(() => (showsSpending() ? breakdowns.spending() : [])),
      (bar) => ({
        bar: { style: () => ({ '--share': bar().share }) },
        habit: { text: () => bar().habit },
        cost: { text: () => bar().cost },
      }),
    ),
    printed: foreach(
      () => (forecast.isPrinting() ? breakdowns.inWords() : []),
      ({ name, lines }) => ({ name: { text: name }, lines: { text: lines } }),
    ),
  });
}
