import ko from 'knockout';
import { derived, sameEntries } from '../view-models/common/derived';
import { watch } from './bind';
import type { Binding } from './bind';

type BindRow<T> = (view: HTMLElement, row: T) => void;

/** Puts a copy of a template's one element in the template's place for each row. */
export function each<T>(read: () => T[], bindRow: BindRow<T>): Binding {
  return (template) => {
    const model = (template as HTMLTemplateElement).content.firstElementChild as Element;
    const start = document.createComment('ko');
    template.replaceWith(start, document.createComment('/ko'));
    const rows = derived(read, sameEntries);
    watch(start, () =>
      ko.ignoreDependencies(
        (current: T[]) =>
          ko.utils.setDomNodeChildrenFromArrayMapping(
            start,
            current,
            () => [document.importNode(model, true)],
            {},
            (row, nodes) => {
bindRow(nodes[0] as HTMLElement, row);
return nodes;
},
          ),
        null,
        [rows()],
      ),
    );
  };
}

/** Renders a template only while there is a value, so that what is folded away costs nothing. */
export function when<T>(read: () => T | false | null | undefined, bindView: BindRow<T>): Binding {
  return each(() => {
    const value = read();
    return value ? [value] : [];
  }, bindView);
}
