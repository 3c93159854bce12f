import ko from 'knockout';

declare module './bind' {
  interface ElementBindings {
    /** Fills a live region once changes pause, so that a screen reader says the result once. */
    spoken?: Read<string>;
  }
}

const PAUSE_MS = 800;

ko.bindingHandlers.spoken = {
  init(region: HTMLElement, read: () => string | ko.Computed<string>) {
    ko.computed(() => ko.unwrap(read()), null, { disposeWhenNodeIsRemoved: region })
      .extend({ rateLimit: { timeout: PAUSE_MS, method: 'notifyWhenChangesStop' } })
      .subscribe((words) => (region.textContent = words));
  },
};
