import ko from 'knockout';
import type { Plan } from '../../domain/plan/plan';

interface Circumstances {
  wasToldBefore: boolean;
  /** Safari, outside an installed copy, clears storage after a week whatever it answers when asked. */
  clearsInAWeek: boolean;
  /** Whether the open plan has been saved as a file. */
  isSaved(): boolean;
}

/** Says that the browser may clear a plan that someone has begun to live with. */
export class SafekeepingViewModel {
  /** The browser's answer to being asked to keep the storage. Undefined until it has answered. */
  readonly isStorageKept = ko.observable<boolean>();
  /** Set once the person has closed the warning or asked for it, which overrules showing it once. */
  readonly wantsWarning = ko.observable<boolean>();
  readonly showsInstallSteps = ko.observable(false);
  readonly hasHistory = ko.pureComputed(() => {
    const { following, checkIns } = this.plan();
    return following !== null || checkIns.length > 0;
  });

  constructor(
    private readonly plan: () => Plan,
    private readonly facts: Circumstances,
  ) {}

  showsWarning(): boolean {
    const isAtRisk = this.facts.clearsInAWeek || this.isStorageKept() === false;
    return this.hasHistory() && isAtRisk && (this.wantsWarning() ?? !this.facts.wasToldBefore);
  }

  /** The warning is said once, but a week is too short for a monthly saver to be left with that. */
  showsQuietLine(): boolean {
    return this.facts.clearsInAWeek && !this.facts.isSaved();
  }
}
