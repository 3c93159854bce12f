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
  let timer: ReturnType<typeof setTimeout> | undefined;
  const flushWhenQuiet = (): void => {
    clearTimeout(timer);
    timer = setTimeout(() => store.flush(), QUIET_MS);
  };
  const save = (): void => {
    sync();
    flushWhenQuiet();
  };
  save();
  plans.plans.subscribe(save);
  plans.openId.subscribe((id) => {
    store.rememberOpen(id);
    flushWhenQuiet();
  });
  addEventListener('pagehide', () => store.flush());
  tabs.onChangeElsewhere(sync);
}
