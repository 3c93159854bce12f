import say from '#messages/figures';
import $ from 'jquery/slim';
import ko from 'knockout';
import { bind, viewWithId } from '../../bindings/bind';
import type { Bindings } from '../../bindings/bind';
import { select } from '../../bindings/choice';
import { foreach, inPlace, note, withValue } from '../../bindings/templates';
import { same } from '../../domain/same';
import { assumptionsInWords } from '../../text/plan-words';
import { Slots } from '../../view-models/common/derived';
import type { Figure } from '../../view-models/common/figure';
import type { TableRow } from '../../view-models/forecast/balances';
import { Breakdowns } from '../../view-models/forecast/breakdowns';
import type { ComparisonRow } from '../../view-models/forecast/comparison';
import { ComparisonTable } from '../../view-models/forecast/comparison-table';
import type { ForecastViewModel } from '../../view-models/forecast/forecast-view-model';

const COLUMN_WIDTH = 104;

type Cell = (row: ComparisonRow, column: number) => Record<'figure' | 'remark', ko.Observable>;

/** One computed works out every cell, since one for each would take longer to wake than to draw. */
function cellsOf({ rows, columns }: ComparisonTable): Cell {
  const [figures, remarks] = [
    new Slots<string, Figure | string>(same),
    new Slots<string, string>(),
  ];
  const keyOf = ({ name, goal }: ComparisonRow, column: number): string =>
    `${column} ${name} ${goal}`;
  ko.computed(() => {
    const cells = rows().flatMap((row) =>
      columns().map((column) => ({ row: row(), column, key: keyOf(row(), column.index) })),
    );
    figures.fill(new Map(cells.map(({ key, row, column }) => [key, column.figure(row)])));
    remarks.fill(new Map(cells.map(({ key, row, column }) => [key, column.remark(row)])));
  });
  return (row, column) => ({
    figure: figures.at(keyOf(row, column)),
    remark: remarks.at(keyOf(row, column)),
  });
}

function comparisonRow(
  row: () => ComparisonRow,
  { columns }: ComparisonTable,
  cellAt: Cell,
): Bindings {
  const { name, goal, remark } = row();
  return {
    label: { text: () => row().label },
    cells: foreach(columns, (column) => ({
      cell: {
        attr: () => ({ 'data-scenario': column.index, 'data-label': row().label }),
        style: () => ({ '--column': column.index }),
      },
      value: {
        attr: () => ({ 'data-figure': name, 'data-goal': goal }),
        figure: cellAt(row(), column.index).figure,
      },
      remark: remark ? { text: cellAt(row(), column.index).remark } : {},
    })),
  };
}

function tableBindings(forecast: ForecastViewModel): Bindings {
  const table = new ComparisonTable(forecast);
  const { columns } = table;
  const cellAt = cellsOf(table);
  const width = ko.observable(Infinity);
  const isTooNarrow = (): boolean =>
    columns().length > 1 && width() < (columns().length + 1) * COLUMN_WIDTH;
  return {
    room: { width, visible: () => columns().length },
    table: { css: () => ({ 'as-list': isTooNarrow() && !forecast.isPrinting() }) },
    columns: foreach(columns, ({ index, name, isSoonest }) => ({
      column: { style: () => ({ '--column': index }) },
      name: { text: name },
      soonest: { visible: isSoonest },
    })),
    rows: foreach(table.rows, (row) => comparisonRow(row, table, cellAt)),
    followButtons: foreach(columns, ({ index, name, isFollowed, follow }) => ({
      cell: { attr: () => ({ 'data-scenario': index }), style: () => ({ '--column': index }) },
      follow: {
        click: follow,
        visible: () => !isFollowed(),
        attr: () => ({ 'aria-label': say.followNamed({ name: name() }) }),
      },
      following: { visible: isFollowed },
    })),
  };
}

function balanceRow(row: () => TableRow): Bindings {
  return {
    heading: { text: () => row().heading },
    steps: note(() => row().note ?? ''),
    cells: foreach(
      inPlace(() => row().cells),
      (cell) => ({ text: { text: () => cell().text }, note: note(() => cell().note ?? '') }),
    ),
  };
}

function breakdownBindings(forecast: ForecastViewModel): Bindings {
  const breakdowns = new Breakdowns(forecast);
  const [showsGrowth, showsMonthly, showsSpending] = [
    ko.observable(false),
    ko.observable(false),
    ko.observable(false),
  ];
  const table = (label: string, corner: string, rows: () => TableRow[]) => (): Bindings => ({
    scroller: { attr: () => ({ 'aria-label': label }) },
    corner: { text: corner },
    columns: foreach(inPlace(forecast.ownWays), (way) => ({ name: { text: () => way().name } })),
    rows: foreach(inPlace(rows), balanceRow),
  });
  return {
    growthFold: { open: showsGrowth },
    growth: withValue(
      showsGrowth,
      table(say.growth(), say.after(), () => breakdowns.growth()),
    ),
    monthlyFold: { open: showsMonthly },
    pager: withValue(
      () => showsMonthly() && breakdowns.lastPage() > 0,
      () => ({ page: select(breakdowns.page) }),
    ),
    monthly: withValue(
      showsMonthly,
      table(say.monthly(), say.date(), () => breakdowns.monthly()),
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
      ({ name, lines }) => ({ name: { text: name }, lines: { text: lines.join('\n') } }),
    ),
  };
}

/** Paper has no folds, so those that hold the forecast are open for as long as it is printed. */
function unfoldForPrint(forecast: ForecastViewModel, folds: ko.Observable<boolean>[]): void {
  let wereOpen: boolean[] = [];
  $(window).on('beforeprint afterprint', ({ type }) => {
    const isPrinting = type === 'beforeprint';
    if (isPrinting === forecast.isPrinting()) return;
    if (isPrinting) wereOpen = folds.map((isOpen) => isOpen());
    folds.forEach((isOpen, at) => isOpen(isPrinting || !!wereOpen[at]));
    forecast.isPrinting(isPrinting);
    ko.tasks.runEarly();
  });
}

/** The forecast's fold: every figure side by side, and the tables. */
export function bindComparison(
  forecast: ForecastViewModel,
  showsMaking: ko.Observable<boolean>,
): void {
  const isOpen = ko.observable(false);
  unfoldForPrint(forecast, [showsMaking, isOpen]);
  bind(viewWithId('comparison-view'), {
    fold: { open: isOpen },
    assumptions: note(() => assumptionsInWords(forecast.state(), forecast.money())),
    ...tableBindings(forecast),
    ...breakdownBindings(forecast),
  });
}
