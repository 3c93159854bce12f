import ko from 'knockout';
import { attribute, click, note, shown, submit, text, unfolded } from '../bindings/basic';
import { bind, viewWithId } from '../bindings/bind';
import { choice } from '../bindings/choice';
import { each } from '../bindings/each';
import { field } from '../bindings/field';
import { figure } from '../bindings/figure';
import { focusIn, thenFocus } from '../bindings/focus';
import type { CheckIn } from '../domain/plan/plan';
import type { PlansViewModel } from '../view-models/plans/plans-view-model';
import type { ProgressViewModel } from '../view-models/progress/progress-view-model';
import { linkPanel } from './link';

const panel = (): HTMLElement => viewWithId('progress-view');

function bindEntry(view: HTMLElement, entry: CheckIn, progress: ProgressViewModel): void {
  const date = progress.formats.date(entry.date);
  bind(view, {
    day: text(() => date),
    amount: text(() => progress.money().exact(entry.balance)),
    edit: [
      click(thenFocus(panel(), 'balance', () => progress.fillForm(entry))),
      attribute('aria-label', () => `Edit the check-in of ${date}`),
    ],
    remove: [
      click(thenFocus(panel(), 'submit', () => progress.remove(entry))),
      attribute('aria-label', () => `Remove the check-in of ${date}`),
    ],
  });
}

export function mediateProgress(progress: ProgressViewModel, plans: PlansViewModel): void {
  linkPanel(progress, plans);
  plans.openId.subscribe(() => progress.fillForm(null));
  const showsEntries = ko.observable(false);
  progress.checkedIn.subscribe(() => {
    showsEntries(true);
    // Someone who checks in means to come back, so ask the browser not to clear the plan.
    navigator.storage?.persist?.().catch(() => undefined);
  });

  bind(panel(), {
    summary: text(() => progress.summary()),
    figures: shown(() => progress.hasProgress()),
    'ahead-by': figure(() => progress.aheadBy()),
    'needed-from-now': figure(() => progress.neededFromNow()),
    'outlook-date': figure(() => progress.outlookDate()),
    futureNote: note(() => progress.futureNote()),
    form: submit(() => progress.submit() || focusIn(panel(), '[aria-invalid]')),
    following: choice(progress.following),
    date: field(progress.date),
    balance: field(progress.balance),
    submit: text(() => (progress.editing() ? 'Update' : 'Check in')),
    cancel: [
      click(thenFocus(panel(), 'submit', () => progress.fillForm(null))),
      shown(progress.editing),
    ],
    entriesFold: [unfolded(showsEntries), shown(() => progress.entriesSummary())],
    entriesSummary: text(() => progress.entriesSummary()),
    entries: each(
      () => (showsEntries() ? progress.newestFirst() : []),
      (view, entry) => bindEntry(view, entry, progress),
    ),
  });
}
