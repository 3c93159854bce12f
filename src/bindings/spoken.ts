import ko from 'knockout';
import { watch } from './bind';
import type { Binding } from './bind';

const PAUSE_MS = 800;

/** Fills a live region once changes pause, so that a screen reader says the result only once. */
export function spoken(read: () => string): Binding {
  return (region) => {
    let said = ko.ignoreDependencies(read);
    let timer: number | undefined;
    watch(region, read, (words) => {
      clearTimeout(timer);
      if (words !== said)
        timer = window.setTimeout(() => (region.textContent = said = words), PAUSE_MS);
    });
  };
}
