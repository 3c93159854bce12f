import words from '#messages/keeping';
import ko from 'knockout';
import { bind, viewWithId } from '../bindings/bind';
import type { Bindings } from '../bindings/bind';
import { focusIn } from '../bindings/helpers/focus';
import { isIsoDate } from '../domain/calendar';
import { isRecord } from '../domain/same';
import { Installation } from '../offline/installation';
import { workOffline } from '../offline/work-offline';
import { Remembered } from '../storage/remembered';
import type { Exchange } from '../view-models/plans/exchange';
import type { PlansViewModel } from '../view-models/plans/plans-view-model';
import { SafekeepingViewModel } from '../view-models/plans/safekeeping-view-model';
import { today } from './parts/clock';
import type { PlanArrivals } from './parts/plan-arrivals';
import { downloadPlan } from './parts/plan-downloads';

/** What the plans panel needs in order to offer installing at any time. */
export interface InstallOffer {
  isOpen(): boolean;
  take(): void;
}

const MOSTLY_IN_VIEW = 0.75;

const told = new Remembered('told-of-storage');
const settledIn = new Remembered('settled-in');
const backups = new Remembered('backups');

function rememberBackups(plans: PlansViewModel): void {
  const stored = (): Record<string, string> => {
    const value = backups.read();
    const entries = Object.entries(isRecord(value) ? value : {});
    return Object.fromEntries(
      entries.flatMap(([id, date]) =>
        typeof date === 'string' && isIsoDate(date) ? [[id, date]] : [],
      ),
    );
  };
  plans.backups(stored());
  // Another tab may have saved a file of another plan since this one started.
  plans.backups.subscribe((dates) => backups.write({ ...stored(), ...dates }));
}

/** A file from before the start is of the goal that came before this one. */
function isSaved(plans: PlansViewModel): boolean {
  const [savedOn, { start }] = [plans.lastBackup(), plans.openPlan().goal];
  return !!savedOn && (savedOn >= start || start > today());
}

/** Some browsers put the question to the person, so it waits until there is something to lose. */
function askToKeepStorage(safekeeping: SafekeepingViewModel): void {
  ko.when(safekeeping.hasHistory, async () => {
    const answer = navigator.storage?.persist?.().catch(() => false);
    safekeeping.isStorageKept(!!(await answer));
  });
}

export function mediateSafekeeping(
  exchange: Exchange,
  arrivals: PlanArrivals,
): InstallOffer & { storageLine: Bindings } {
  const { plans } = exchange;
  const view = viewWithId('safekeeping-view');
  const installation = new Installation();
  const { isInstalled, hasOwnStorage } = installation;
  const clearsInAWeek = installation.isSafari && !isInstalled;
  const safekeeping = new SafekeepingViewModel(plans.openPlan, {
    wasToldBefore: !!told.read(),
    clearsInAWeek,
    isSaved: () => isSaved(plans),
  });
  const { showsInstallSteps, wantsWarning } = safekeeping;
  const say = (text: string): void => plans.remarks.notifySubscribers({ text });
  rememberBackups(plans);
  askToKeepStorage(safekeeping);
  void workOffline().then(installation.isPossible);

  const isNewCopy = ko.observable(isInstalled && hasOwnStorage && !settledIn.read());
  const showsArrival = (): boolean =>
    isNewCopy() && !safekeeping.hasHistory() && plans.plans().length === 1;
  const isFollowing = (): boolean => plans.openPlan().following !== null;
  const showsWarning = (): boolean => safekeeping.showsWarning() && !showsInstallSteps();
  const closing = (action: () => unknown) => (): void => {
    action();
    document.querySelector('main')?.focus({ preventScroll: true });
  };
  const heed = (): void => {
    told.write(true);
    wantsWarning(false);
  };
  const install = (): void => {
    if (installation.prompt()) return;
    showsInstallSteps(true);
    focusIn(view, 'h2');
  };
  const copy = async (): Promise<void> => {
    try {
      await navigator.clipboard.writeText(JSON.stringify(exchange.send('file')));
      say(words.copied());
    } catch {
      downloadPlan(exchange);
      say(words.savedInstead());
    }
  };
  const takePasted = (_: unknown, { target, type }: Event): void => {
    const input = target as HTMLInputElement;
    // Anything else waits for Enter, so that a stray key gets no error.
    const isPlan = /^\{.+|#plan=./.test(input.value);
    if (!input.value || (type === 'input' && !isPlan)) return;
    void arrivals.openText(input.value);
    input.value = '';
  };

  bind(view, {
    card: {
      visible: () => showsWarning() || showsInstallSteps() || showsArrival(),
      css: () => ({
        'below-plan': !showsArrival() && !isFollowing(),
        urgent: clearsInAWeek && isFollowing(),
      }),
    },
    warning: { visible: showsWarning },
    risk: { text: () => (clearsInAWeek ? words.safariClears() : words.mayClear()) },
    remedy: {
      text: () => (installation.canInstall() ? words.installOrSave() : words.saveOnly()),
    },
    install: {
      click: () => (closing(heed)(), install()),
      visible: () => installation.canInstall(),
    },
    save: { click: closing(() => (heed(), downloadPlan(exchange))) },
    close: { click: closing(heed) },
    steps: { visible: showsInstallSteps },
    appleSteps: { visible: () => hasOwnStorage },
    otherSteps: { visible: () => !hasOwnStorage },
    copy: { click: copy },
    closeSteps: { click: closing(() => showsInstallSteps(false)) },
    arrival: { visible: showsArrival },
    pasted: { event: { input: takePasted, change: takePasted } },
    startAfresh: { click: closing(() => (settledIn.write(true), isNewCopy(false))) },
  });

  // The warning may lie below the first screen, and it counts as said only once it has been in view.
  const noteIfSeen = (entries: IntersectionObserverEntry[]): void => {
    const isInView = entries.some(({ intersectionRatio }) => intersectionRatio >= MOSTLY_IN_VIEW);
    if (isInView && showsWarning()) told.write(true);
  };
  new IntersectionObserver(noteIfSeen, { threshold: MOSTLY_IN_VIEW }).observe(view);

  const storageLine = {
    storageLine: { visible: () => safekeeping.showsQuietLine() },
    keepSafe: { click: () => (wantsWarning(true), focusIn(view, '[data-ref=save]')) },
  };
  return { isOpen: () => installation.canInstall(), take: install, storageLine };
}
