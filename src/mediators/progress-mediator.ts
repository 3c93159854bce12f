import say from '#messages/keeping';
import ko from 'knockout';
import { bind, viewWithId } from '../bindings/bind';
import type { Bindings } from '../bindings/bind';
import { select } from '../bindings/choice';
import { foreach, note, withValue } from '../bindings/templates';
import { focusIn, thenFocus } from '../bindings/helpers/focus';
import type { CheckIn } from '../domain/plan/plan';
import type { PlansViewModel } from '../view-models/plans/plans-view-model';
import type { ProgressViewModel } from '../view-models/progress/progress-view-model';
import { linkPanel } from './link';

const panel = (): HTMLElement => viewWithId('progress-view');

function entryBindings(entry: CheckIn, progress: ProgressViewModel): Bindings {
  const date = progress.formats.date(entry.date);
  return {
    day: { text: () => date },
    kind: note(() => progress.noteOn(entry)),
    amount: { text: () => progress.money().exact(entry.balance) },
    edit: {
      click: thenFocus(panel(), 'balance', () => progress.fillForm(entry)),
      attr: () => ({ 'aria-label': say.editCheckIn({ date }) }),
    },
    remove: {
      click: thenFocus(panel(), 'submit', () => progress.remove(entry)),
      attr: () => ({ 'aria-label': say.removeCheckIn({ date }) }),
    },
  };
}

export function mediateProgress(progress: ProgressViewModel, plans: PlansViewModel): void {
  linkPanel(progress, plans);
  plans.openId.subscribe(() => progress.fillForm(null));
  const showsEntries = ko.observable(false);

  bind(panel(), {
    summary: { text: () => progress.summary() },
    figures: { visible: () => progress.hasProgress() },
    'ahead-by': { figure: () => progress.aheadBy() },
    'needed-from-now': { figure: () => progress.neededFromNow() },
    openGoal: withValue(progress.openOutlook, ({ label, date }) => ({
      name: { text: label },
      date: { figure: () => date },
    })),
    mainGoal: { visible: () => !progress.openOutlook() },
    'outlook-date': { figure: () => progress.outlookDate() },
    futureNote: note(() => progress.futureNote()),
    form: {
      submit: () => {
        if (!progress.submit()) focusIn(panel(), '[aria-invalid]');
      },
    },
    following: select(progress.following),
    date: { field: progress.date },
    balance: { field: progress.balance },
    submit: { text: () => (progress.editing() ? say.update() : say.checkIn()) },
    cancel: {
      click: thenFocus(panel(), 'submit', () => progress.fillForm(null)),
      visible: progress.editing,
    },
    entriesFold: { open: showsEntries },
    include: note(() => progress.includeNote()),
    entriesSummary: { text: () => progress.entriesSummary() },
    entries: foreach(
      () => (showsEntries() ? progress.newestFirst() : []),
      (entry) => entryBindings(entry, progress),
    ),
  });
}
