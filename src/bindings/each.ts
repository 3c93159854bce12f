import ko from 'knockout';
import { sameEntries } from '../view-models/common/derived';
import { watch } from './bind';
import type { Binding } from './bind';

type BindRow<T> = (view: HTMLElement, row: T) => void;

/** Puts a copy of a template's one element in the template's place for each row. */
export function each<T>(read: () => T[], bindRow: BindRow<T>): Binding {
  return (template) => {
    const model = (template as HTMLTemplateElement).content.firstElementChild as Element;
    const start = document.createComment('ko');
    template.replaceWith(start, document.createComment('/ko'));
    const copy = (): Node[] => [document.importNode(model, true)];
    const bindCopy = (row: T, nodes: Node[]): Node[] => {
      bindRow(nodes[0] as HTMLElement, row);
      return nodes;
    };
    const draw = (rows: T[]): void =>
      ko.utils.setDomNodeChildrenFromArrayMapping(start, rows, copy, {}, bindCopy);
    watch(start, read, draw, sameEntries);
  };
}

/** Renders a template only while there is a value, so that what is folded away costs nothing. */
export function when<T>(read: () => T | false | null | undefined, bindView: BindRow<T>): Binding {
  return each(() => {
    const value = read();
    return value ? [value] : [];
  }, bindView);
}
