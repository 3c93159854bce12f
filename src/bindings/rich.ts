import ko from 'knockout';
import type { Figure } from '../view-models/common/figure';
import type { Read } from './bind';
import { writeText } from './helpers/write-text';

declare module './bind' {
  interface ElementBindings {
    /** Text with `emphasised` values in it, or a date with its `<time>`. */
    rich?: Read<Figure | string>;
  }
}

ko.bindingHandlers.rich = {
  update(element: HTMLElement, accessor: () => Read<Figure | string>) {
    const value = accessor()();
    if (typeof value === 'string') writeText(element, value);
    else writeText(element, value.text, value.date);
  },
};
