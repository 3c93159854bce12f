import ko from 'knockout';

declare module './bind' {
  interface ElementBindings {
    /** Tells an observable the element's width, in pixels, for as long as it is on show. */
    width?: ko.Observable<number>;
  }
}

ko.bindingHandlers.width = {
  init(element: HTMLElement, width: () => ko.Observable<number>) {
    const observer = new ResizeObserver(() => {
      // A frame later, since what follows from a new width may resize the element again.
      const { clientWidth } = element;
      if (clientWidth && clientWidth !== width()())
        requestAnimationFrame(() => width()(clientWidth));
    });
    observer.observe(element);
    ko.utils.domNodeDisposal.addDisposeCallback(element, () => observer.disconnect());
  },
};
