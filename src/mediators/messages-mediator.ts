import say from '#messages/plans';
import $ from 'jquery/slim';
import ko from 'knockout';
import { bind, viewWithId } from '../bindings/bind';
import { note, withValue } from '../bindings/templates';
import { download } from '../bindings/helpers/download';
import type { SetAside } from '../storage/set-aside';
import type { MessagesViewModel } from '../view-models/messages/messages-view-model';
import type { Exchange } from '../view-models/plans/exchange';
import { downloadPlan } from './parts/plan-downloads';

const REMARK_MS = 8000;
const TEXT_ENTRY = 'input:not([type=radio], [type=checkbox], [type=file], [type=range])';

/** Closing a message removes its buttons, so the focus goes back to where the person was working. */
function focusKeeper(): (action: () => void) => () => void {
  let last: HTMLElement | undefined;
  $<HTMLElement>('main').on('focusin', ({ target }) => void (last = target));
  return (action) => () => {
    action();
    ko.tasks.runEarly();
    const active = document.activeElement;
    if (active !== document.body && active?.getClientRects().length) return;
    // Focusing a text field would bring up a phone's keyboard.
    const target =
      last?.isConnected && !last.matches(TEXT_ENTRY) ? last : $<HTMLElement>('main').get(0);
    target?.focus({ preventScroll: true });
  };
}

/** A message goes by itself, unless someone is pointing at it or has the focus in it. */
function dismissInTime(messages: MessagesViewModel, toast: HTMLElement): void {
  let timer: number | undefined;
  const wait = (): void => {
    clearTimeout(timer);
    timer = window.setTimeout(() => (isInUse() ? wait() : messages.dismiss()), REMARK_MS);
  };
  const isInUse = (): boolean =>
    toast.contains(document.activeElement) ||
    (matchMedia('(hover: hover)').matches && toast.matches(':hover'));
  messages.latest.subscribe(wait);
}

export function mediateMessages(
  messages: MessagesViewModel,
  exchange: Exchange,
  aside: SetAside,
): void {
  exchange.plans.remarks.subscribe((remark) => messages.say(remark));
  $(document).on('keydown', (event) => {
    const isUndoKey = (event.ctrlKey || event.metaKey) && !event.shiftKey && event.key === 'z';
    if (isUndoKey && !$(event.target).is(TEXT_ENTRY)) messages.undo();
  });

  const view = viewWithId('messages-view');
  const keepingFocus = focusKeeper();
  const discard = (): void => {
    const damaged = messages.damagedText();
    aside.discard();
    messages.damagedText('');
    const undo = (): undefined => {
      aside.keep(damaged);
      messages.damagedText(aside.text());
    };
    messages.say({ text: say.discarded(), undo });
  };
  bind(view, {
    saveProblem: withValue(
      () => messages.saveProblem(),
      (problem) => ({
        text: { text: () => problem },
        save: { click: () => downloadPlan(exchange) },
      }),
    ),
    damage: withValue(messages.damagedText, (damaged) => ({
      save: { click: () => download('damaged-savings-data.txt', 'text/plain', damaged) },
      discard: { click: keepingFocus(discard) },
    })),
    failure: withValue(messages.failure, (failure) => ({
      text: { text: () => failure },
      close: { click: keepingFocus(() => messages.failure('')) },
    })),
  });

  const toast = viewWithId('toast-view');
  const { latest } = messages;
  dismissInTime(messages, toast);
  bind(toast, {
    toast: { attr: () => ({ 'data-shown': !!latest() }) },
    remark: { text: () => latest()?.text ?? '' },
    offer: {
      ...note(() => latest()?.offer?.label ?? ''),
      click: keepingFocus(() => messages.takeOffer()),
    },
    undo: { click: keepingFocus(() => messages.undo()), visible: () => latest()?.undo },
    dismiss: { click: keepingFocus(() => messages.dismiss()), visible: latest },
  });
}
