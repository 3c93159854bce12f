import $ from 'jquery/slim';
import ko from 'knockout';
import { same } from '../domain/same';
import { derived } from '../view-models/common/derived';

/** An observable, or a function that reads observables. */
export type Read<T> = () => T;

/** What would stand in one element's `data-bind`. Each custom binding adds its own entry. */
export interface ElementBindings {
  text?: string | Read<string | number>;
  visible?: Read<unknown>;
  enable?: Read<unknown>;
  class?: Read<string>;
  css?: Read<Record<string, unknown>>;
  style?: Read<Record<string, string | number>>;
  attr?: Read<Record<string, string | number | boolean | undefined>>;
  click?: () => unknown;
  /** Knockout lets the browser send the form if this returns true. */
  submit?: () => undefined;
  event?: Record<string, (data: unknown, event: Event) => unknown>;
  checked?: ko.Observable<boolean> | ko.WritableComputed<boolean> | ko.WritableComputed<Chosen>;
  checkedValue?: string;
  value?: Read<Chosen>;
  textInput?: ko.Observable<string>;
  valueAllowUnset?: boolean;
  options?: Read<unknown[]>;
  optionsText?: string;
  optionsValue?: string;
  template?: { foreach: Read<unknown[]>; afterRender(nodes: Node[], row: never): void };
}

type Chosen = string | null;

/** By the name that the view gives each element. */
export type Bindings = Record<string, ElementBindings>;

const NAMING_ATTRIBUTES = ['data-ref', 'name', 'data-figure', 'data-action'];
const NAMED = NAMING_ATTRIBUTES.map((attribute) => `[${attribute}]`).join();
const VIEW = '[id$=-view]';

/** These take a function to call later. For any other binding, a function gives the value. */
const HANDLERS = ['click', 'submit', 'files'];

function nameOf(element: Element): string {
  return NAMING_ATTRIBUTES.map((attribute) => element.getAttribute(attribute)).find(Boolean) ?? '';
}

/** Knockout draws a list between two comments, so its rows can have siblings. */
function asVirtualElement(template: HTMLTemplateElement): Comment {
  const start = document.createComment('ko');
  template.replaceWith(start, document.createComment('/ko'));
  return start;
}

function apply(element: HTMLElement, bindings: ElementBindings): void {
  const accessors: ko.BindingAccessors = {};
  for (const [name, value] of Object.entries(bindings)) {
    const isAccessor =
      typeof value === 'function' && !ko.isWritableObservable(value) && !HANDLERS.includes(name);
    // Writing an equal value to the page would still cost a layout.
    const given = isAccessor ? derived(value as Read<unknown>, same) : value;
    accessors[name] = () => given;
  }
  // The markup hides what must not show before it is bound. From here on, `visible` decides.
  if (bindings.visible) element.hidden = false;
  if (element instanceof HTMLTemplateElement) {
    const stray = Object.keys(bindings).find((name) => name !== 'template');
    if (stray) throw new Error(`The template "${nameOf(element)}" cannot take "${stray}"`);
    const nodes = [element.content.firstElementChild];
    const template = (): unknown => ({ ...bindings.template, nodes });
    ko.applyBindingAccessorsToNode(asVirtualElement(element), { template }, null);
  } else ko.applyBindingAccessorsToNode(element, accessors, null);
}

/**
 * Applies Knockout bindings to a view's elements by name, leaving out any view inside it. A name
 * that only the view or only the mediator knows is an error, so neither can drift unnoticed.
 */
export function bind(view: HTMLElement, bindings: Bindings): void {
  const owner = view.closest(VIEW);
  const elements = $(view)
    .find(NAMED)
    .addBack(NAMED)
    .get()
    .filter((element) => element.closest(VIEW) === owner);
  const names = elements.map(nameOf);
  const unmatched = [...names, ...Object.keys(bindings)].find(
    (name) => !names.includes(name) || !bindings[name],
  );
  if (unmatched) throw new Error(`"${unmatched}" is not in both the view and its mediator`);
  for (const element of elements) apply(element, bindings[nameOf(element)] ?? {});
}

export function viewWithId(id: string): HTMLElement {
  const view = document.getElementById(id);
  if (!view) throw new Error(`No view "${id}" on the page`);
  return view;
}

let idCount = 0;

export function uniqueId(): string {
  return `auto-${++idCount}`;
}
