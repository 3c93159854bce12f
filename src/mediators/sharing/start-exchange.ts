import ko from 'knockout';
import { SharedHistories } from '../../storage/shared-histories';
import type { MessagesViewModel } from '../../view-models/messages/messages-view-model';
import { Exchange } from '../../view-models/plans/exchange';
import type { PlansViewModel } from '../../view-models/plans/plans-view-model';

/** A history must never get ahead of its stored plan, so it is written only once that is saved. */
export function startExchange(plans: PlansViewModel, messages: MessagesViewModel): Exchange {
  const histories = new SharedHistories();
  const isSaved = (): boolean => messages.saveState() === 'saved';
  // Deleting a plan can be undone until the page is left, so its history goes only now.
  if (isSaved()) histories.forgetAllBut(plans.plans());
  return new Exchange(plans, {
    of: (plan) => histories.of(plan),
    keep(planId, history) {
      ko.tasks.runEarly();
      return isSaved() && histories.keep(planId, history);
    },
  });
}
