import say from '#messages/ways';
import ko from 'knockout';
import { runJob } from '../background/run-job';
import { bind, viewWithId } from '../bindings/bind';
import type { Bindings } from '../bindings/bind';
import { focusIn } from '../bindings/helpers/focus';
import { isDragging } from '../bindings/helpers/hold-still';
import { foreach, inPlace, note } from '../bindings/templates';
import { shortfallOf } from '../text/way-words';
import type { AdviceViewModel, SuggestionCard } from '../view-models/advice/advice-view-model';
import type { ForecastViewModel } from '../view-models/forecast/forecast-view-model';
import type { PlansViewModel } from '../view-models/plans/plans-view-model';
import { linkPanel, relay } from './link';
import { wayCardBindings } from './parts/way-card-view';

const TYPING_PAUSE_MS = 200;

/** Waits for a pause in typing, but answers a press or an Undo at once. */
function answerQuestions(advice: AdviceViewModel): void {
  let cancel: (() => void) | undefined;
  let timer: number | undefined;
  let resets = advice.resets();
  const ask = (): void => {
    const plan = advice.state();
    advice.failure('');
    cancel = runJob('advice', plan, {
      onResult: (answer) => advice.answer({ advice: answer, plan }),
      onFailure: advice.failure,
    });
  };
  ask();
  ko.pureComputed(() => [advice.question(), advice.resets()]).subscribe(() => {
    cancel?.();
    clearTimeout(timer);
    timer = window.setTimeout(ask, resets === advice.resets() ? TYPING_PAUSE_MS : 0);
    resets = advice.resets();
  });
}

/** A pressed card is gone a moment later, and the keyboard must not lose its place. */
function focusSelectedWay(): void {
  focusIn(viewWithId('ways-view'), '[aria-pressed=true]');
}

function cardBindings(
  card: SuggestionCard,
  advice: AdviceViewModel,
  forecast: ForecastViewModel,
): Bindings {
  const { words } = card;
  const isFresh = (): boolean => !advice.isStale();
  const series = (): number =>
    forecast.ways().find(({ place }) => place === words().place)?.series ?? 0;
  const rest = (): string => {
    const shortfall = shortfallOf(words().forecast);
    return shortfall
      ? say.closesTheRest({ ...shortfall, amount: advice.money().short(shortfall.amount) })
      : '';
  };
  return {
    ...wayCardBindings(
      () => ({ name: words().name, series: series() }),
      ko.pureComputed(() => forecast.wordsFor(words())),
      rest,
    ),
    select: {
      click: () => (card.add(), focusSelectedWay()),
      enable: isFresh,
      attr: () => ({ 'data-action': words().isEnough && 'try-advice' }),
    },
    showSteps: { attr: () => ({ 'aria-label': say.suggestedNamed({ name: words().name }) }) },
    steps: foreach(
      inPlace(() => words().steps),
      (step) => ({
        sentence: { text: () => step().sentence },
        saves: { text: () => step().saves },
        refuse: {
          click: () => (advice.leaveAlone(step()), focusSelectedWay()),
          attr: () => ({ 'aria-label': say.notThisOneNamed({ name: step().subject }) }),
        },
      }),
    ),
    follow: { click: card.follow, enable: isFresh },
  };
}

export function mediateAdvice(
  advice: AdviceViewModel,
  plans: PlansViewModel,
  forecast: ForecastViewModel,
): void {
  linkPanel(advice, plans);
  relay(isDragging, advice.isPaused);
  relay(plans.openId, () => advice.answer(null));
  answerQuestions(advice);
  advice.shown.subscribe(forecast.suggested);
  advice.added.subscribe(({ id, place }) => forecast.adopt(id, place));

  bind(viewWithId('advice-view'), {
    advice: { attr: () => ({ 'aria-busy': String(advice.isStale() && !advice.failure()) }) },
    cards: foreach(advice.shownCards, (card) => cardBindings(card, advice, forecast)),
    note: note(() => advice.note()),
  });
}
