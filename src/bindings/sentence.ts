import ko from 'knockout';
import { runsOf } from '../text/emphasis';
import type { Sentence } from '../view-models/common/figure';
import type { Read } from './bind';
import { writeText } from './helpers/write-text';

declare module './bind' {
  interface ElementBindings {
    /** A whole message with figures inside it, wherever its language puts them. */
    sentence?: Read<Sentence>;
  }
}

ko.bindingHandlers.sentence = {
  update(element: HTMLElement, accessor: () => Read<Sentence>) {
    const { text, figures } = accessor()();
    const runs = runsOf(text).map((run, index) => {
      const figure = index % 2 && figures[run];
      if (!figure) return run;
      const holder = document.createElement('b');
      holder.dataset.figure = run;
      writeText(holder, figure.text, figure.date);
      return holder;
    });
    element.replaceChildren(...runs);
  },
};
