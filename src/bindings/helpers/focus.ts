import $ from 'jquery/slim';
import ko from 'knockout';

function focusOn(target: HTMLElement | undefined): boolean {
  if (target?.matches('h2, h3')) target.tabIndex = -1;
  target?.focus();
  if (target instanceof HTMLInputElement) target.select();
  return !!target;
}

/** Focuses the last match, if there is one, once pending changes are drawn. */
export function focusIn(view: HTMLElement, selector: string): void {
  ko.tasks.runEarly();
  focusOn($(view).find(selector).get(-1));
}

/** Returns whether there was a field in error. */
export function focusFirstProblem(view: HTMLElement): boolean {
  ko.tasks.runEarly();
  return focusOn($(view).find('form [aria-invalid]').get(0));
}

/** Wraps an action that adds or removes controls. One that returns false leaves the focus alone. */
export function thenFocus(view: HTMLElement, ref: string, action: () => unknown): () => void {
  return () => {
    if (action() !== false) focusIn(view, `[data-ref=${ref}]`);
  };
}
