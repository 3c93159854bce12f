import ko from 'knockout';
import { bind, viewWithId } from '../bindings/bind';
import { focusIn } from '../bindings/helpers/focus';
import { note } from '../bindings/templates';
import { hasExampleGoal } from '../domain/plan/example/example-goal';
import type { ForecastViewModel } from '../view-models/forecast/forecast-view-model';
import { Levers } from '../view-models/forecast/levers';
import type { PlansViewModel } from '../view-models/plans/plans-view-model';
import { planChart } from './parts/chart-view';
import { bindComparison } from './parts/comparison-view';
import { seriesStyle } from './parts/way-card-view';

/** The height of the bar at the top of the page, under which nothing can be read. */
const UNDER_THE_BAR = '-72px 0px 0px';

function watchInView(element: Element, threshold: number): ko.Observable<boolean | undefined> {
  const isInView = ko.observable<boolean>();
  const note = (entries: IntersectionObserverEntry[]): void => {
    const entry = entries.at(-1);
    isInView(!!entry?.isIntersecting && entry.intersectionRatio >= threshold);
  };
  new IntersectionObserver(note, { rootMargin: UNDER_THE_BAR, threshold }).observe(element);
  return isInView;
}

/** While the habits are in view and the answer is not, the bar at the top holds the date. */
function bindDock(forecast: ForecastViewModel): void {
  const showsAnswer = watchInView(
    viewWithId('savings-forecast-view').querySelector('.answer') as Element,
    0.9,
  );
  const showsHabits = watchInView(viewWithId('consumption-scenarios-view'), 0);
  const words = ko.pureComputed(() => forecast.wordsFor(forecast.selectedWay()));
  bind(viewWithId('dock-view'), {
    dock: {
      attr: () => ({
        'data-shown': !!showsHabits() && showsAnswer() === false,
        'data-tone': words().tone,
      }),
      style: () => seriesStyle(forecast.selectedWay().series),
    },
    arrival: { rich: () => words().arrival },
    timing: note(() => words().timing),
  });
}

/** The part of the forecast that the first answer does not need. */
export function mediateOutlook(forecast: ForecastViewModel, plans: PlansViewModel): void {
  const levers = new Levers(forecast);
  const thenFocusAnswer = (pull: () => void) => (): void => {
    pull();
    focusIn(viewWithId('savings-forecast-view'), 'h2');
  };
  bind(viewWithId('outlook-view'), {
    ...planChart(
      'forecast',
      () => ({ plan: forecast.state(), ways: forecast.ways() }),
      forecast.formats,
    ),
    // A remedy for a made-up goal would only be in the way.
    levers: { style: () => ({ visibility: hasExampleGoal(forecast.state()) ? 'hidden' : '' }) },
    onceNote: note(() => levers.onceNote()),
    putInMore: {
      ...note(() => levers.moreLabel()),
      click: thenFocusAnswer(() => levers.putInMore()),
    },
    moveDeadline: {
      ...note(() => levers.laterLabel()),
      click: thenFocusAnswer(() => levers.moveDeadline()),
    },
    'follow-selected': {
      click: () => forecast.follow(forecast.selected().scenario),
      visible: () => forecast.canFollowSelected(),
    },
    following: { visible: () => forecast.isFollowed(forecast.selected().scenario) },
  });
  bindComparison(forecast, plans.showsMaking);
  bindDock(forecast);
}
