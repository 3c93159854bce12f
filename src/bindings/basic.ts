import { $ } from './jquery';
import ko from 'knockout';
import { derived } from '../view-models/common/derived';
import { bind, watch } from './bind';
import type { Binding } from './bind';
import { when } from './each';

/** One of Knockout's own bindings. It runs only when the value differs, which spares layouts. */
function builtIn<T>(name: string, read: () => T, wrap = (value: T): unknown => value): Binding {
  return (element) => {
    const value = derived(read);
    ko.applyBindingAccessorsToNode(element, { [name]: () => wrap(value()) }, null);
  };
}

export const text = (read: () => string): Binding => builtIn('text', read);

export const enabled = (read: () => boolean): Binding => builtIn('enable', read);

/** False removes the attribute. */
export const attribute = (name: string, read: () => string | number | boolean): Binding =>
  builtIn('attr', read, (value) => ({ [name]: value }));

export const shown = (read: () => unknown): Binding => attribute('hidden', () => !read());

export const expanded = (read: () => boolean): Binding =>
  attribute('aria-expanded', () => String(read()));

/** Text that takes no room while there is none. */
export const note = (read: () => string): Binding[] => [text(read), shown(read)];

/** A template that is added with its text, which is what makes a screen reader say an alert. */
export const message = (read: () => string): Binding =>
  when(read, (view, words) => bind(view, { text: text(() => words) }));

export const styleVariable =
  (name: string, read: () => string | number): Binding =>
  (element) =>
    watch(element, () => element.style.setProperty(name, String(read())));

export const on =
  (event: string, handle: (element: HTMLElement) => unknown): Binding =>
  (element) =>
    $(element).on(event, () => void handle(element));

export const click = (handle: () => unknown): Binding => on('click', () => handle());

export const submit =
  (handle: () => unknown): Binding =>
  (form) =>
    $(form).on('submit', (event) => {
      event.preventDefault();
      handle();
    });

export const checkbox =
  (read: () => boolean, write: (isChecked: boolean) => void): Binding =>
  (element) => {
    const box = element as HTMLInputElement;
    watch(box, () => (box.checked = read()));
    $(box).on('change', () => write(box.checked));
  };

/** Keeps an observable and a details element in step, both ways. */
export const unfolded =
  (isOpen: ko.Observable<boolean>): Binding =>
  (element) => {
    const details = element as HTMLDetailsElement;
    watch(details, () => (details.open = isOpen()));
    $(details).on('toggle', () => void isOpen(details.open));
  };

export const files =
  (handle: (chosen: File[]) => unknown): Binding =>
  (element) => {
    const input = element as HTMLInputElement;
    $(input).on('change', () => {
      const chosen = [...(input.files ?? [])];
      // Otherwise choosing the same file again would raise no event.
      input.value = '';
      if (chosen.length) handle(chosen);
    });
  };
