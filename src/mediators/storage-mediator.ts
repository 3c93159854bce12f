import type { GuardedJStorage } from '../storage/guarded-jstorage';
import type { PlanStore } from '../storage/plan-store';
import type { SetAside } from '../storage/set-aside';
import type { MessagesViewModel } from '../view-models/messages/messages-view-model';
import type { PlansViewModel } from '../view-models/plans/plans-view-model';

/** Long enough that the slow write does not fall between two keys, or two fields. */
const QUIET_MS = 3000;

export interface Storage {
  store: PlanStore;
  aside: Pick<SetAside, 'text'>;
  tabs: Pick<GuardedJStorage, 'onChangeElsewhere'>;
}

/** The one place that saves: prices and all else, after every edit, merged with other tabs' work. */
export function mediateStorage(
  plans: PlansViewModel,
  messages: MessagesViewModel,
  { store, aside, tabs }: Storage,
): void {
  const sync = (): void => {
    const { plans: stored, state } = store.sync(plans.plans());
    plans.receive(stored);
    messages.saveState(state);
    messages.damagedText(aside.text());
  };
  sync();
  plans.plans.subscribe(sync);
  plans.openId.subscribe((id) => store.rememberOpen(id));
  tabs.onChangeElsewhere(sync);
}

/** Moves the edits that a large store has put off into jStorage, at moments when nobody is typing. */
export function flushWhenQuiet(plans: PlansViewModel, store: PlanStore): void {
  let timer: number | undefined;
  const wait = (): void => {
    clearTimeout(timer);
    timer = window.setTimeout(() => store.flush(), QUIET_MS);
  };
  wait();
  plans.plans.subscribe(wait);
  plans.openId.subscribe(wait);
  addEventListener('pagehide', () => store.flush());
}
