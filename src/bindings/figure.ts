import { same } from '../domain/same';
import { derived } from '../view-models/common/derived';
import type { Figure } from '../view-models/common/figure';
import { watch } from './bind';
import type { Binding } from './bind';

const FADE_MS = 900;
const GLOW = { backgroundColor: ['rgb(240 180 60 / 0.4)', 'rgb(240 180 60 / 0)'] };
const reducedMotion = matchMedia('(prefers-reduced-motion: reduce)');

function write(element: HTMLElement, { text, date, status }: Figure): void {
  if (date) {
    element.replaceChildren(
      Object.assign(document.createElement('time'), { dateTime: date, textContent: text }),
    );
  } else element.textContent = text;
  if (status) element.dataset.status = status;
}

/** A result, which glows for a moment when it changes. */
export function figure(read: () => Figure | string): Binding {
  return (element) => {
    const current = derived((): Figure => {
      const value = read();
      return typeof value === 'string' ? { text: value } : value;
    }, same);
    let isFirst = true;
    let glow: Animation | undefined;
    watch(element, () => {
      write(element, current());
      if (!isFirst && !reducedMotion.matches && !element.closest('[hidden]')) {
        // One animation, restarted, so that fast typing queues nothing.
        glow ??= new Animation(new KeyframeEffect(element, GLOW, FADE_MS));
        glow.currentTime = 0;
        glow.play();
      }
      isFirst = false;
    });
  };
}
