import ko from 'knockout';
import type { Bindings } from '../../bindings/bind';
import '../../bindings/chart/chart';
import { foreach, inPlace, note, withValue } from '../../bindings/templates';
import type { Formats } from '../../format/formats';
import { ChartCursor } from '../../view-models/forecast/chart-cursor';
import { chartData } from '../../view-models/forecast/chart-data';
import type { ChartedPlan } from '../../view-models/forecast/chart-data';
import type { ShownWay } from '../../view-models/forecast/shown-way';
import { afterTyping } from './after-typing';
import { seriesStyle } from './way-card-view';

/** For `views/forecast/chart.html`: a line for each way. `name` is the drawing's `data-chart`. */
export function planChart(
  name: string,
  charted: () => { plan: ChartedPlan; ways: ShownWay[] },
  formats: Formats,
): Bindings {
  const settled = afterTyping(charted);
  const data = ko.pureComputed(() => chartData(settled().plan, settled().ways, formats));
  const cursor = new ChartCursor(data);
  const balances = inPlace(() =>
    data().ways.map((way, at) => ({ ...way, balance: cursor.balances().cells[at]?.text ?? '' })),
  );
  return {
    chart: {
      chart: { data, cursor },
      attr: () => ({
        'aria-valuemax': data().months.last,
        'aria-valuenow': cursor.month(),
        'aria-valuetext': cursor.inWords(),
      }),
    },
    drawing: { attr: () => ({ 'data-chart': name }) },
    readout: withValue(cursor.isShown, () => ({
      box: { css: () => ({ early: 2 * cursor.month() < data().months.last }) },
      date: { text: () => cursor.balances().heading },
      balances: foreach(balances, (way) => ({
        way: { style: () => seriesStyle(way().series) },
        name: { text: () => way().name },
        balance: { text: () => way().balance },
      })),
      steps: note(() => cursor.balances().note ?? ''),
    })),
  };
}
