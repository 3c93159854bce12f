import $ from 'jquery/slim';
import ko from 'knockout';
import { bind, viewWithId } from '../bindings/bind';
import { withValue } from '../bindings/templates';
import { download } from '../bindings/helpers/download';
import type { SetAside } from '../storage/set-aside';
import type { MessagesViewModel } from '../view-models/messages/messages-view-model';
import type { PlansViewModel } from '../view-models/plans/plans-view-model';
import { downloadPlan } from './parts/plan-downloads';

const PLAIN_REMARK_MS = 8000;
const TEXT_ENTRY = 'input:not([type=radio], [type=checkbox], [type=file])';

/** Closing a message removes its buttons, so the focus goes back to where the person was working. */
function focusKeeper(view: HTMLElement): (action: () => void) => () => void {
  let last: HTMLElement | undefined;
  $<HTMLElement>('main').on('focusin', ({ target }) => void (last = target));
  return (action) => () => {
    action();
    ko.tasks.runEarly();
    const active = document.activeElement;
    if (view.contains(active) && active?.getClientRects().length) return;
    // Focusing a text field would bring up a phone's keyboard.
    const target =
      last?.isConnected && !last.matches(TEXT_ENTRY) ? last : $<HTMLElement>('main').get(0);
    target?.focus({ preventScroll: true });
  };
}

export function mediateMessages(
  messages: MessagesViewModel,
  plans: PlansViewModel,
  aside: SetAside,
): void {
  plans.remarks.subscribe((remark) => {
    messages.say(remark);
    // An offer of Undo waits for as long as it takes.
    if (!remark.undo)
      setTimeout(() => messages.latest() === remark && messages.dismiss(), PLAIN_REMARK_MS);
  });
  $(document).on('keydown', (event) => {
    const isUndoKey = (event.ctrlKey || event.metaKey) && !event.shiftKey && event.key === 'z';
    if (isUndoKey && !$(event.target).is(TEXT_ENTRY)) messages.undo();
  });

  const view = viewWithId('messages-view');
  const keepingFocus = focusKeeper(view);
  const discard = (): void => {
    const damaged = messages.damagedText();
    aside.discard();
    messages.damagedText('');
    const undo = (): undefined => {
      aside.keep(damaged);
      messages.damagedText(aside.text());
    };
    messages.say({ text: 'Discarded the damaged text.', undo });
  };
  bind(view, {
    saveProblem: withValue(
      () => messages.saveProblem(),
      (problem) => ({
        text: { text: () => problem },
        save: { click: () => downloadPlan(plans) },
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
    toast: { visible: () => messages.latest() },
    remark: { text: () => messages.latest()?.text ?? '' },
    undo: { click: keepingFocus(() => messages.undo()), visible: () => messages.latest()?.undo },
    undoKey: {
      text: () => (navigator.userAgent.includes('Mac') ? '⌘Z' : 'Ctrl+Z'),
      visible: () => messages.latest()?.undo,
    },
    dismiss: { click: keepingFocus(() => messages.dismiss()) },
  });
}
