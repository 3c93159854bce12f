import ko from 'knockout';
import type { Plan } from '../../domain/plan/plan';

/** Says, once, that the browser may clear a plan that someone has begun to live with. */
export class SafekeepingViewModel {
  /** The browser's answer to being asked to keep the storage. Undefined until it has answered. */
  readonly isStorageKept = ko.observable<boolean>();
  readonly isClosed = ko.observable(false);
  readonly showsInstallSteps = ko.observable(false);
  readonly hasHistory = ko.pureComputed(() => {
    const { following, checkIns } = this.plan();
    return following !== null || checkIns.length > 0;
  });

  constructor(
    private readonly plan: () => Plan,
    private readonly wasToldBefore: boolean,
  ) {}

  showsWarning(): boolean {
    return (
      this.hasHistory() && this.isStorageKept() === false && !this.wasToldBefore && !this.isClosed()
    );
  }
}
