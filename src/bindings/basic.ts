import { $ } from './jquery';
import type ko from 'knockout';
import { bind, setText, watch } from './bind';
import type { Binding } from './bind';
import { when } from './each';

export const text =
  (read: () => string): Binding =>
  (element) =>
    watch(element, read, (words) => setText(element, words));

/** False removes the attribute. */
export const attribute =
  (name: string, read: () => string | number | boolean): Binding =>
  (element) =>
    watch(element, read, (value) =>
      value === false ? element.removeAttribute(name) : element.setAttribute(name, String(value)),
    );

export const enabled = (read: () => boolean): Binding => attribute('disabled', () => !read());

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
    watch(element, read, (value) => element.style.setProperty(name, String(value)));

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
    watch(box, read, (isChecked) => (box.checked = isChecked));
    $(box).on('change', () => write(box.checked));
  };

/** Keeps an observable and a details element in step, both ways. */
export const unfolded =
  (isOpen: ko.Observable<boolean>): Binding =>
  (element) => {
    const details = element as HTMLDetailsElement;
    watch(details, isOpen, (open) => (details.open = open));
    $(details).on('toggle', () => void isOpen(details.open));
  };

export const files =
  (handle: (chosen: File[]) => unknown): Binding =>
  (element) => {
    const input = element as HTMLInputElement;
    const take = (): void => {
      const chosen = [...(input.files ?? [])];
      // Otherwise choosing the same file again would raise no event.
      input.value = '';
      if (chosen.length) handle(chosen);
    };
    $(input).on('change', take);
    take();
  };
