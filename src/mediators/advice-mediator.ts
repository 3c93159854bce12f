import ko from 'knockout';
import { runJob } from '../background/run-job';
import { bind, viewWithId } from '../bindings/bind';
import type { Bindings } from '../bindings/bind';
import { radios } from '../bindings/choice';
import { foreach, note } from '../bindings/templates';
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

function cardBindings(card: SuggestionCard, advice: AdviceViewModel): Bindings {
  return {
    title: { text: card.title },
    merits: note(() => card.merits),
    steps: foreach(
      () => card.steps,
      ({ sentence, saves }) => ({ sentence: { text: sentence }, saves: { text: saves } }),
    ),
    outcome: { text: card.outcome },
    tried: { visible: card.isTried },
    'try-advice': {
      click: card.add,
      enable: () => !advice.isStale(),
      attr: () => ({ 'aria-label': `Try this: ${card.title}` }),
    },
  };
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
    advice: { attr: () => ({ 'aria-busy': String(advice.isStale()) }) },
    summary: { text: () => advice.summary() },
    waysOut: foreach(
      () => advice.waysOut(),
      (text) => ({ way: { text } }),
    ),
    cards: foreach(advice.cards, (card) => cardBindings(card, advice)),
    marksFold: { open: showsMarks },
    marks: foreach(
      () => (showsMarks() ? advice.marks() : []),
      ({ habit, attachment }) => ({ habit: { text: habit }, attachment: radios(attachment) }),
    ),
  });
}
