import { bind, viewWithId } from '../../bindings/bind';
import { foreach } from '../../bindings/templates';
import { same } from '../../domain/same';
import { byIndex, derived, keyedRows } from '../../view-models/common/derived';
import type { ForecastViewModel } from '../../view-models/forecast/forecast-view-model';
import { wayCardBindings } from './way-card-view';

/** The cards of the person's own ways. The suggestions among them have their own mediator. */
export function bindWays(forecast: ForecastViewModel, addWay: () => void): void {
  bind(viewWithId('ways-view'), {
    ways: foreach(
      keyedRows(forecast.ownWays, byIndex, (way) => way),
      (way) => {
        const words = derived(() => forecast.wordsFor(way()), same);
        return {
          ...wayCardBindings(way, words, () => words().payback),
          select: {
            click: () => forecast.chosenId(way().forecast.scenario.id),
            attr: () => ({ 'aria-pressed': String(way().isSelected) }),
          },
          following: { visible: () => forecast.isFollowed(way().forecast.scenario) },
        };
      },
    ),
    'add-way': { click: addWay },
  });
}
