import { $ } from './jquery';
import ko from 'knockout';
import { same } from '../domain/same';

/** Ties one element to a view model for as long as the element is on the page. */
export type Binding = (element: HTMLElement) => void;

const NAMING_ATTRIBUTES = ['data-ref', 'name', 'data-figure', 'data-action'];
const NAMED = NAMING_ATTRIBUTES.map((attribute) => `[${attribute}]`).join();

function nameOf(element: Element): string {
  return NAMING_ATTRIBUTES.map((attribute) => element.getAttribute(attribute)).find(Boolean) ?? '';
}

/**
 * Binds a view's elements by name. A name that only the view or only the mediator knows is an
 * error, so neither can drift from the other unnoticed.
 */
export function bind(view: HTMLElement, bindings: Record<string, Binding | Binding[]>): void {
  const elements = [...($(view).is(NAMED) ? [view] : []), ...$(view).find(NAMED).get()];
  const names = elements.map(nameOf);
  const unmatched = [...names, ...Object.keys(bindings)].find(
    (name) => !names.includes(name) || !bindings[name],
  );
  if (unmatched) throw new Error(`"${unmatched}" is not in both the view and its mediator`);
  for (const element of elements) {
    for (const binding of [bindings[nameOf(element)]].flat()) binding?.(element);
  }
}

export function viewWithId(id: string): HTMLElement {
  const view = document.getElementById(id);
  if (!view) throw new Error(`No view "${id}" on the page`);
  return view;
}

/** Writes a value now, and again whenever it differs. Writing an equal one would cost a layout. */
export function watch<T>(
  element: Node,
  read: () => T,
  write: (value: T) => void,
  isEqual: (last: T, value: T) => boolean = same,
): void {
  let last: T;
  const update = (): void => {
    const value = read();
    if (!ko.computedContext.isInitial() && isEqual(last, value)) return;
    ko.ignoreDependencies(write, null, [(last = value)]);
  };
  ko.computed(update, null, { disposeWhenNodeIsRemoved: element });
}

/** Keeps the text node where there is one, which spares the browser from rebuilding its boxes. */
export function setText(element: Element, text: string): void {
  if (element.firstChild instanceof Text) element.firstChild.data = text;
  else element.textContent = text;
}

let idCount = 0;

export function uniqueId(): string {
  return `auto-${++idCount}`;
}
