import { derived } from '../view-models/common/derived';
import { watch } from './bind';
import type { Binding } from './bind';

const PAUSE_MS = 800;

/** Fills a live region once changes pause, so that a screen reader says the result only once. */
export function spoken(read: () => string): Binding {
  return (region) => {
    const text = derived(read);
    let last = text.peek();
    let timer: number | undefined;
    watch(region, () => {
      const next = text();
      clearTimeout(timer);
      if (next !== last)
        timer = window.setTimeout(() => (region.textContent = last = next), PAUSE_MS);
    });
  };
}
