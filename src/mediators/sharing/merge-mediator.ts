import say from '#messages/sharing';
import ko from 'knockout';
import { bind, viewWithId } from '../../bindings/bind';
import type { Bindings } from '../../bindings/bind';
import { focusIn } from '../../bindings/helpers/focus';
import { foreach, inPlace, note, withValue } from '../../bindings/templates';
import type { News } from '../../text/sharing/news';
import type { MergeViewModel } from '../../view-models/plans/merge-view-model';
import { afterTyping } from '../parts/after-typing';

const NEWS_IN_VIEW = 8;

export function mediateMerge(merge: MergeViewModel): void {
  const view = viewWithId('merge-view');
  const offer = afterTyping(() => merge.offer());
  const showsAll = ko.observable(false);
  const news = (): News[] => offer()?.news ?? [];
  const unseen = (): number => (showsAll() ? 0 : Math.max(news().length - NEWS_IN_VIEW, 0));
  const thenFocus = (action: () => unknown) => (): void => {
    action();
    focusIn(view, 'h2, h3');
    if (!offer()) document.querySelector('main')?.focus({ preventScroll: true });
  };

  const summary = (): Bindings => ({
    list: { visible: () => news().length },
    news: foreach(
      inPlace(() => news().slice(0, news().length - unseen())),
      (line) => ({
        line: { attr: () => ({ 'data-kind': line().kind }) },
        text: { text: () => line().text },
        before: note(() => line().before),
      }),
    ),
    moreNews: {
      visible: unseen,
      text: () => say.moreNews({ count: unseen() }),
      click: thenFocus(() => showsAll(true)),
    },
    note: note(() => offer()?.note ?? ''),
    'merge-plan': { ...note(() => offer()?.button ?? ''), click: thenFocus(() => merge.merge()) },
    keepApart: { click: thenFocus(() => merge.keepApart()) },
  });
  const question = (): Bindings => ({
    subject: { text: () => offer()?.question?.subject ?? '' },
    progress: { text: () => offer()?.question?.progress ?? '' },
    mine: { text: () => offer()?.question?.mine ?? '' },
    theirs: { text: () => offer()?.question?.theirs ?? '' },
    'keep-mine': { click: thenFocus(() => merge.answer('mine')) },
    'take-theirs': { click: thenFocus(() => merge.answer('theirs')) },
    back: { click: thenFocus(() => merge.back()) },
  });

  bind(view, {
    card: { visible: () => !!offer() },
    title: { text: () => offer()?.title ?? '' },
    summary: withValue(() => offer() && !offer()?.question, summary),
    question: withValue(() => !!offer()?.question, question),
  });
}
