import ko from 'knockout';
import { bind, viewWithId } from '../bindings/bind';
import { withoutEmphasis } from '../text/emphasis';
import type { ForecastViewModel } from '../view-models/forecast/forecast-view-model';
import type { PlansViewModel } from '../view-models/plans/plans-view-model';
import { linkPanel, relay } from './link';
import { seriesStyle } from './parts/way-card-view';
import { bindWays } from './parts/ways-view';

/** Once a way is on show it stays selected, even when an edit makes another the soonest. */
function keepSelection(forecast: ForecastViewModel, plans: PlansViewModel): void {
  relay(plans.openId, () => forecast.chosenId(null));
  plans.followed.subscribe(() => forecast.chosenId(null));
  ko.computed(() => (forecast.chosenId(), forecast.chosenId(forecast.selectedId() ?? null)));
}

/** The answer and the cards. What lies under the answer starts later, from `outlook-mediator.ts`. */
export function mediateForecast(
  forecast: ForecastViewModel,
  plans: PlansViewModel,
  addWay: () => void,
): void {
  linkPanel(forecast, plans);
  keepSelection(forecast, plans);
  bindWays(forecast, addWay);

  const { verdict } = forecast;
  bind(viewWithId('savings-forecast-view'), {
    panel: { style: () => seriesStyle(forecast.selectedWay().series) },
    verdict: { verdict: () => ({ verdict: verdict(), comesFirst: !forecast.isFollowing() }) },
    alternative: { rich: () => forecast.alternative() },
    spoken: {
      spoken: () => {
        const { lead, answer, detail } = verdict();
        return withoutEmphasis(`${lead} ${answer}${/[.?!]$/.test(answer) ? '' : '.'} ${detail}`);
      },
    },
  });
}
