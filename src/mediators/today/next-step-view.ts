import say from '#messages/today';
import type { Bindings, ElementBindings } from '../../bindings/bind';
import { focusIn } from '../../bindings/helpers/focus';
import { foreach, note, withValue } from '../../bindings/templates';
import { keyedRows } from '../../view-models/common/derived';
import type { Option } from '../../view-models/today/options';
import type { TodayViewModel } from '../../view-models/today/today-view-model';
import { afterTyping } from '../parts/after-typing';
import { paydaysBindings } from '../parts/paydays-view';
import { answering, todayPanel } from './focus-answer';

export function askPaydays(today: TodayViewModel): void {
  today.next.asksPaydays(true);
  focusIn(todayPanel(), '#paydays-title');
}

function optionButtons(today: TodayViewModel, options: () => Option[]): ElementBindings {
  const rows = keyedRows(
    options,
    ({ code }) => code,
    (option) => option,
  );
  return foreach(rows, (option) => ({
    option: {
      text: () => option().label,
      attr: () => ({ 'data-option': option().code }),
      click: answering(() => {
        today.next.take(option().code);
        today.next.asksPaydays(false);
      }),
    },
  }));
}

function paydaysStep(today: TodayViewModel): Bindings {
  return {
    ...paydaysBindings(today.paydays),
    why: note(() => today.next.paydaysNote()),
    fixes: optionButtons(today, () =>
      today.next.paydaysNote() ? today.next.options().slice(0, 1) : [],
    ),
    close: {
      text: () => (today.plan().paydays ? say.paydaysDone() : say.paydaysSkipped()),
      click: answering(() => today.next.asksPaydays(false)),
    },
  };
}

/** What to do next: the transfer, or for a late plan one remedy and its alternatives. */
export function nextStepBindings(today: TodayViewModel, showWays: () => void): Bindings {
  const isFree = (): boolean => !today.next.asksPaydays() && !today.spending();
  // Each option takes several forecasts.
  const options = afterTyping(() => (isFree() ? today.next.options() : []));
  const showsNext = (): boolean => isFree() && today.next.showsTransfer();
  const leads = (): boolean => today.asks() === 'none' && !today.isLate();
  const next = (isHere: () => boolean): ElementBindings =>
    withValue(
      () => today.hasTransfersLeft() && isHere(),
      () => ({ next: { sentence: () => today.next.transfer(), visible: showsNext } }),
    );
  return {
    nextOnTop: next(leads),
    nextBelow: next(() => !leads()),
    pickADay: {
      visible: () => showsNext() && !today.plan().paydays,
      click: () => askPaydays(today),
    },
    paydaysStep: withValue(today.next.asksPaydays, () => paydaysStep(today)),
    remedies: withValue(
      () => isFree() && today.next.needsRemedy(),
      () => ({
        intro: { visible: () => options().length },
        first: optionButtons(today, () => options().slice(0, 1)),
        others: optionButtons(today, () => options().slice(1)),
        habits: { click: showWays },
      }),
    ),
    spare: { visible: () => !today.isLate() && options().length },
    easier: optionButtons(today, () => (today.isLate() ? [] : options())),
  };
}
