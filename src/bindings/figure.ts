import type { Figure } from '../view-models/common/figure';
import { setText, watch } from './bind';
import type { Binding } from './bind';

/** In steps too small to see, so that the figures are not painted again on every frame. */
const FADE = { duration: 700, easing: 'steps(10)' };
/** Longer than the gap between keys, since restarting fades costs more than the rest of a frame. */
const HOLD_MS = 500;
/** A shadow, because Chromium paints an animated background anew on every frame, even when held. */
const GLOW = { boxShadow: [0.4, 0].map((alpha) => `inset 0 0 0 2em rgb(240 180 60 / ${alpha})`) };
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
    let fadeTimer: number | undefined;
    watch(element, read, (value) => {
      const isChange = element.hasChildNodes();
      write(element, typeof value === 'string' ? { text: value } : value);
      if (!isChange || reducedMotion.matches || element.closest('[hidden]')) return;
      // One animation, held at its start until changes pause, so that fast typing queues nothing.
      glow ??= new Animation(new KeyframeEffect(element, GLOW, FADE));
      if (glow.playState !== 'paused') {
        glow.pause();
        glow.currentTime = 0;
      }
      clearTimeout(fadeTimer);
      fadeTimer = window.setTimeout(() => glow?.play(), HOLD_MS);
    });
  };
}
