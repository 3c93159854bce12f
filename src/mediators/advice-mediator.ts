import ko from 'knockout';
import { runJob } from '../background/run-job';
import { bind, viewWithId } from '../bindings/bind';
import type { Bindings } from '../bindings/bind';
import { radios } from '../bindings/choice';
import { foreach, note, withValue } from '../bindings/templates';
import type { AdviceViewModel, SuggestionCard } from '../view-models/advice/advice-view-model';
import type { StepRow } from '../view-models/advice/step-row';
import type { PlansViewModel } from '../view-models/plans/plans-view-model';
import type { ConsumptionScenariosViewModel } from '../view-models/consumption-scenarios/consumption-scenarios-view-model';
import { linkPanel } from './link';

const TYPING_PAUSE_MS = 200;

/** Waits for a pause in typing, but answers a press or an Undo at once. */
function answerQuestions(advice: AdviceViewModel): void {
  let cancel: (() => void) | undefined;
  let timer: number | undefined;
  let resets = advice.resets();
  const ask = (): void => {
    const plan = advice.state();
    advice.failure('');
    cancel = runJob(
      'advice',
      { plan, today: advice.today() },
      {
        onResult: (answer) => advice.answer({ ...answer, plan }),
        onFailure: advice.failure,
      },
    );
  };
  ask();
  advice.state.subscribe(() => {
    cancel?.();
    clearTimeout(timer);
    timer = window.setTimeout(ask, resets === advice.resets() ? TYPING_PAUSE_MS : 0);
    resets = advice.resets();
  });
}

/** A pressed button may be disabled or gone with the next answer, and the keyboard must not lose its place. */
function keepFocus(advice: AdviceViewModel, view: HTMLElement): void {
  let pressed: Element | null = null;
  advice.edits.subscribe(() => {
    if (view.contains(document.activeElement)) pressed = document.activeElement;
  });
  advice.answer.subscribe(() => {
    const wanted = pressed as HTMLElement | null;
    pressed = null;
    if (!wanted) return;
    requestAnimationFrame(() => {
      if (document.activeElement !== document.body) return;
      (wanted.isConnected ? wanted : viewWithId('advice-title')).focus({ preventScroll: true });
    });
  });
}

function stepBindings(row: StepRow): Bindings {
  const { step } = row;
  return {
    sentence: { text: () => step().sentence },
    saves: { text: () => step().saves },
    estimate: withValue(
      () => !!step().estimate,
      () => ({
        price: {
          field: row.price,
          attr: () => ({ 'aria-label': `Estimate for ${step().estimate?.item.name}` }),
        },
      }),
    ),
    refuse: {
      click: () => row.refuse(),
      attr: () => ({ 'aria-label': `Not this one: ${step().subject}` }),
    },
  };
}

function cardBindings(card: SuggestionCard, advice: AdviceViewModel): Bindings {
  const button = (label: string, click: () => void): Bindings[string] => ({
    click,
    enable: () => !advice.isStale(),
    attr: () => ({ 'aria-label': `${label}: ${card.words().title}` }),
  });
  return {
    title: { text: () => card.words().title },
    steps: foreach(card.steps, stepBindings),
    outcome: { text: () => card.words().outcome },
    status: note(card.status),
    'try-advice': button('Try this', card.add),
    follow: button('Follow this', card.follow),
  };
}

export function mediateAdvice(
  advice: AdviceViewModel,
  plans: PlansViewModel,
  scenarios: ConsumptionScenariosViewModel,
): void {
  const view = viewWithId('advice-view');
  linkPanel(advice, plans);
  answerQuestions(advice);
  keepFocus(advice, view);
  advice.added.subscribe((id) => {
    scenarios.shownId(id);
    ko.tasks.runEarly();
    viewWithId('forecast-title').scrollIntoView({ block: 'nearest' });
  });

  const showsMarks = ko.observable(false);
  bind(view, {
    advice: {
      attr: () => ({ 'aria-busy': String(advice.isBusy()) }),
      style: () => ({ '--currency': JSON.stringify(advice.money().symbol) }),
    },
    summary: { text: () => advice.summary() },
    cards: foreach(advice.cards, (card) => cardBindings(card, advice)),
    furthestFold: { visible: () => advice.furthestRows().length },
    furthest: foreach(advice.furthestRows, stepBindings),
    levers: foreach(advice.levers, ({ lever, pull }) => ({
      title: { text: () => lever().title },
      text: { text: () => lever().text },
      pull: {
        click: pull,
        text: () => lever().action?.label ?? '',
        visible: () => lever().action,
        enable: () => !advice.isBusy(),
      },
    })),
    marksFold: { open: showsMarks, visible: () => advice.state().habits.length },
    marksHint: { text: () => advice.marksHint() },
    marks: foreach(
      () => (showsMarks() ? advice.marks() : []),
      ({ habit, attachment }) => ({ habit: { text: habit }, attachment: radios(attachment) }),
    ),
  });
}
