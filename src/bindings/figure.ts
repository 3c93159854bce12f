import type { Figure } from '../view-models/common/figure';
import { setText, watch } from './bind';
import type { Binding } from './bind';

/** In steps too small to see, so that the figures are not painted again on every frame. */
const FADE = { duration: 900, easing: 'steps(10)' };
const GLOW = { backgroundColor: ['rgb(240 180 60 / 0.4)', 'rgb(240 180 60 / 0)'] };
const reducedMotion = matchMedia('(prefers-reduced-motion: reduce)');

function write(element: HTMLElement, { text, date, status }: Figure): void {
  if (date && !element.firstElementChild) element.replaceChildren(document.createElement('time'));
  const holder = (date && element.firstElementChild) || element;
  setText(holder, text);
  if (date) holder.setAttribute('datetime', date);
  if (status) element.dataset.status = status;
}

/** A result, which glows for a moment when it changes. */
export function figure(read: () => Figure | string): Binding {
  return (element) => {
    let glow: Animation | undefined;
    watch(element, read, (value) => {
      const isChange = element.hasChildNodes();
      write(element, typeof value === 'string' ? { text: value } : value);
      if (!isChange || reducedMotion.matches || element.closest('[hidden]')) return;
      // One animation, restarted, so that fast typing queues nothing.
      glow ??= new Animation(new KeyframeEffect(element, GLOW, FADE));
      glow.currentTime = 0;
      glow.play();
    });
  };
}
