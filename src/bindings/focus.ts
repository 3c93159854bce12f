import $ from 'jquery/slim';
import ko from 'knockout';

/** Focuses the last match, if there is one, once pending changes are drawn. */
export function focusIn(view: HTMLElement, selector: string): void {
  ko.tasks.runEarly();
  const target = $(view).find(selector).get(-1);
  if (target?.matches('h2, h3')) target.tabIndex = -1;
  target?.focus();
  if (target instanceof HTMLInputElement) target.select();
}

/** Wraps an action that adds or removes controls. One that returns false leaves the focus alone. */
export function thenFocus(view: HTMLElement, ref: string, action: () => unknown): () => void {
  return () => {
    if (action() !== false) focusIn(view, `[data-ref=${ref}]`);
  };
}
