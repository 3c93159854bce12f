import ko from 'knockout';
import type { Figure } from '../view-models/common/figure';
import type { Read } from './bind';

declare module './bind' {
  interface ElementBindings {
    /** A result, with its date or status for machines, which glows for a moment when it changes. */
    figure?: Read<Figure | string>;
  }
}

/** In steps too small to see, so that the figures are not painted again on every frame. */
const FADE = { duration: 700, easing: 'steps(10)' };
/** Longer than the gap between keys, since restarting fades costs more than the rest of a frame. */
const HOLD_MS = 500;
/** A shadow, because Chromium paints an animated background anew on every frame, even when held. */
const GLOW = { boxShadow: [0.4, 0].map((alpha) => `inset 0 0 0 2em rgb(240 180 60 / ${alpha})`) };
const reducedMotion = matchMedia('(prefers-reduced-motion: reduce)');

function write(element: HTMLElement, figure: Figure | string): void {
  const { text, date, status } = typeof figure === 'string' ? ({ text: figure } as Figure) : figure;
  if (date && !element.firstElementChild) element.replaceChildren(document.createElement('time'));
  const holder = (date && element.firstElementChild) || element;
  ko.utils.setTextContent(holder, text);
  if (date) holder.setAttribute('datetime', date);
  if (element.dataset.status === status) return;
  if (status) element.dataset.status = status;
  else delete element.dataset.status;
}

/** One animation, held at its start until changes pause, so that fast typing queues nothing. */
function glower(element: HTMLElement): () => void {
  let glow: Animation | undefined;
  let fadeTimer: number | undefined;
  return () => {
    if (reducedMotion.matches || element.closest('[style*=none], details:not([open])')) return;
    glow ??= new Animation(new KeyframeEffect(element, GLOW, FADE));
    if (glow.playState !== 'paused') {
      glow.pause();
      glow.currentTime = 0;
    }
    clearTimeout(fadeTimer);
    fadeTimer = window.setTimeout(() => glow?.play(), HOLD_MS);
  };
}

const glowers = new WeakMap<HTMLElement, () => void>();

ko.bindingHandlers.figure = {
  update(element: HTMLElement, figure: () => Read<Figure | string>) {
    write(element, figure()());
    const glow = glowers.get(element);
    if (glow) glow();
    else glowers.set(element, glower(element));
  },
};
