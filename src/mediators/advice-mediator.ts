import ko from 'knockout';
import { runJob } from '../background/run-job';
import { attribute, click, enabled, note, shown, text, unfolded } from '../bindings/basic';
import { bind, viewWithId } from '../bindings/bind';
import { choice } from '../bindings/choice';
import { each } from '../bindings/each';
import type { AdviceViewModel, SuggestionCard } from '../view-models/advice/advice-view-model';
import type { PlansViewModel } from '../view-models/plans/plans-view-model';
import type { ScenariosViewModel } from '../view-models/scenarios/scenarios-view-model';
import { linkPanel } from './link';

const TYPING_PAUSE_MS = 200;

function answerQuestions(advice: AdviceViewModel): void {
  let cancel: (() => void) | undefined;
  let timer: number | undefined;
  const ask = (): void => {
    const question = advice.question();
    advice.failure('');
    cancel = runJob('advice', question, {
      onResult: (answer) => advice.answer({ ...answer, question }),
      onFailure: advice.failure,
    });
  };
  ask();
  advice.question.subscribe(() => {
    cancel?.();
    clearTimeout(timer);
    timer = window.setTimeout(ask, TYPING_PAUSE_MS);
  });
}

function bindCard(view: HTMLElement, card: SuggestionCard, advice: AdviceViewModel): void {
  bind(view, {
    title: text(() => card.title),
    merits: note(() => card.merits),
    steps: each(
      () => card.steps,
      (step, { sentence, saves }) =>
        bind(step, { sentence: text(() => sentence), saves: text(() => saves) }),
    ),
    outcome: text(() => card.outcome),
    tried: shown(card.isTried),
    'try-advice': [
      click(card.add),
      enabled(() => !advice.isStale()),
      attribute('aria-label', () => `Try this: ${card.title}`),
    ],
  });
}

export function mediateAdvice(
  advice: AdviceViewModel,
  plans: PlansViewModel,
  scenarios: ScenariosViewModel,
): void {
  linkPanel(advice, plans);
  answerQuestions(advice);
  advice.added.subscribe((id) => {
    scenarios.shownId(id);
    ko.tasks.runEarly();
    viewWithId('forecast-title').scrollIntoView({ block: 'nearest' });
  });

  const showsMarks = ko.observable(false);
  bind(viewWithId('advice-view'), {
    advice: attribute('aria-busy', () => String(advice.isStale())),
    summary: text(() => advice.summary()),
    waysOut: each(
      () => advice.waysOut(),
      (view, way) => bind(view, { way: text(() => way) }),
    ),
    cards: each(advice.cards, (view, card) => bindCard(view, card, advice)),
    marksFold: unfolded(showsMarks),
    marks: each(
      () => (showsMarks() ? advice.marks() : []),
      (view, { habit, attachment }) =>
        bind(view, { habit: text(habit), attachment: choice(attachment) }),
    ),
  });
}
