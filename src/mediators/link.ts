import type ko from 'knockout';
import type { Plan } from '../domain/plan/plan';
import type { PanelModel } from '../view-models/common/panel-model';
import type { PlansViewModel } from '../view-models/plans/plans-view-model';

/**
 * Passes the current value at once, then every change. Drawing is deferred, but these links are
 * not ("spectate"), so no panel ever edits a plan that is out of date.
 */
export function relay<T>(source: ko.Observable<T>, take: (value: T) => unknown): void {
  take(source.peek());
  source.subscribe(take, null, 'spectate');
}

/** A panel's edits go to the open plan, and the open plan comes back to every panel. */
export function linkPanel<K extends keyof Plan>(panel: PanelModel<K>, plans: PlansViewModel): void {
  relay(plans.openPlan, (plan) => panel.receive(plan));
  relay(plans.resets, panel.resets);
  panel.edits.subscribe((edit) => plans.apply(edit));
  panel.remarks.subscribe((text) => plans.remarks.notifySubscribers({ text }));
}
