import $ from 'jquery/slim';
import ko from 'knockout';

declare module './bind' {
  interface ElementBindings {
    /** Keeps a `<details>` and an observable in step, both ways. */
    open?: ko.Observable<boolean>;
  }
}

ko.bindingHandlers.open = {
  init(details: HTMLDetailsElement, isOpen: () => ko.Observable<boolean>) {
    // It may have been opened while the page was starting.
    if (details.open) isOpen()(true);
    $(details).on('toggle', () => void isOpen()(details.open));
  },
  update(details: HTMLDetailsElement, isOpen: () => ko.Observable<boolean>) {
    details.open = isOpen()();
  },
};
