import ko from 'knockout';
import type { Figure } from '../view-models/common/figure';
import type { Read } from './bind';

declare module './bind' {
  interface ElementBindings {
    /** A result, with its date or status for machines, which glows for a moment when it changes. */
    figure?: Read<Figure | string | undefined>;
  }
}

/** In steps too small to see, so that the figures are not painted again on every frame. */
const FADE = { duration: 700, easing: 'steps(10)' };
/** Longer than the gap between keys, since restarting fades costs more than the rest of a frame. */
const HOLD_MS = 500;
/** A shadow, because Chromium paints an animated background anew on every frame, even when held. */
const GLOW = { boxShadow: [0.4, 0].map((alpha) => `inset 0 0 0 2em rgb(240 180 60 / ${alpha})`) };
const OUT_OF_SIGHT = '[style*="display: none"], details:not([open])';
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

/** Null for a figure that has been written once and has not changed since. */
const glows = new WeakMap<HTMLElement, Animation | null>();
const held = new Set<Animation>();
let lastChange = 0;

function fadeAfterPause(): void {
  const wait = lastChange + HOLD_MS - performance.now();
  if (wait > 0) return void setTimeout(fadeAfterPause, wait);
  for (const glow of held) glow.play();
  held.clear();
}

/** One animation a figure, held at its start until changes pause, so that typing queues nothing. */
function highlight(element: HTMLElement): void {
  lastChange = performance.now();
  const known = glows.get(element);
  if (known && held.has(known)) return;
  if (reducedMotion.matches || element.closest(OUT_OF_SIGHT)) return;
  const glow = known ?? new Animation(new KeyframeEffect(element, GLOW, FADE));
  glows.set(element, glow);
  glow.pause();
  glow.currentTime = 0;
  if (!held.size) setTimeout(fadeAfterPause, HOLD_MS);
  held.add(glow);
}

ko.bindingHandlers.figure = {
  update(element: HTMLElement, figure: () => Read<Figure | string | undefined>) {
    write(element, figure()() ?? '');
    if (glows.has(element)) highlight(element);
    else glows.set(element, null);
  },
};
