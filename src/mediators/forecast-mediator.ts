import $ from 'jquery/slim';
import ko from 'knockout';
import { bind, viewWithId } from '../bindings/bind';
import type { Bindings } from '../bindings/bind';
import { foreach, note, toggle, withValue } from '../bindings/templates';
import type { ComparisonRow } from '../view-models/forecast/comparison';
import type { ForecastViewModel } from '../view-models/forecast/forecast-view-model';
import type { PlansViewModel } from '../view-models/plans/plans-view-model';
import type { ConsumptionScenariosViewModel } from '../view-models/consumption-scenarios/consumption-scenarios-view-model';
import { linkPanel, relay } from './link';
import { verdictBindings } from './parts/verdict-view';

/** From five scenarios on, the table's text is smaller. */
const tableWidth = (columns: number): number => (columns + 1) * (columns > 4 ? 88 : 104);

function comparisonRow(row: () => ComparisonRow, forecast: ForecastViewModel): Bindings {
  const { name, goal, remark } = row();
  return {
    row: { visible: () => forecast.showsRow(row()) },
    label: { text: () => row().label },
    cells: foreach(forecast.columns, (column) => ({
      cell: {
        attr: () => ({ 'data-scenario': column.index, 'data-label': row().label }),
        style: () => ({ '--column': column.index }),
      },
      value: {
        attr: () => ({ 'data-figure': name, 'data-goal': goal }),
        figure: () => column.figure(row()),
      },
      remark: remark ? { text: () => column.remark(row()) } : {},
    })),
  };
}

export function mediateForecast(
  forecast: ForecastViewModel,
  plans: PlansViewModel,
  scenarios: ConsumptionScenariosViewModel,
): void {
  linkPanel(forecast, plans);
  relay(scenarios.shownId, forecast.editedId);
  $(window).on('beforeprint afterprint', ({ type }) => {
    forecast.isPrinting(type === 'beforeprint');
    ko.tasks.runEarly();
  });

  const { verdict, edited, columns, showsAllFigures } = forecast;
  const width = ko.observable(Infinity);
  const isTooNarrow = (): boolean => columns().length > 1 && width() < tableWidth(columns().length);
  bind(viewWithId('savings-forecast-view'), {
    panel: {
      attr: () => ({ 'data-columns': columns().length }),
    },
    ...verdictBindings(verdict, () => !forecast.isFollowing()),
    detail: { text: () => verdict().detail },
    adviceLink: { visible: () => ['late', 'never'].includes(verdict().tone) },
    spoken: { spoken: () => `${verdict().answer} ${verdict().detail} ${edited().aside}` },
    editedAside: note(() => edited().aside),
    dock: {
      attr: () => ({ 'data-tone': edited().tone }),
      css: () => ({ repeated: forecast.isFollowing() }),
    },
    editedName: { text: () => `${edited().name}:` },
    editedVerdict: { text: () => edited().short },
    assumptions: note(() => forecast.assumptions()),
    asItIs: withValue(
      () => forecast.canFollowAsItIs(),
      () => ({ follow: { click: () => forecast.followAsItIs() } }),
    ),
    results: { visible: () => columns().length },
    room: { width },
    table: { css: () => ({ 'as-list': isTooNarrow() && !forecast.isPrinting() }) },
    head: { css: () => ({ unseen: forecast.isAllAboutOne() }) },
    columns: foreach(columns, ({ index, name, isSoonest }) => ({
      column: { style: () => ({ '--column': index }) },
      name: { text: name },
      soonest: { visible: isSoonest },
    })),
    rows: foreach(forecast.rows, (row) => comparisonRow(row, forecast)),
    followButtons: foreach(columns, ({ index, name, isFollowed, follow }) => ({
      cell: { attr: () => ({ 'data-scenario': index }), style: () => ({ '--column': index }) },
      follow: {
        click: follow,
        visible: () => !isFollowed(),
        attr: () => ({ 'aria-label': `Follow this: ${name()}` }),
      },
      following: { visible: isFollowed },
    })),
    allFigures: {
      ...toggle(showsAllFigures),
      text: () => (showsAllFigures() ? 'Show fewer figures' : 'Show all figures'),
    },
  });
}
