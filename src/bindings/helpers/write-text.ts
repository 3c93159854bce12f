import type { IsoDate } from '../../domain/calendar';
import { runsOf } from '../../text/emphasis';

const written = new WeakMap<Element, string>();

/** Writes text with its emphasis, inside a `<time>` if it stands for a date. */
export function writeText(element: Element, text: string, date?: IsoDate): void {
  if (written.get(element) === `${date} ${text}`) return;
  written.set(element, `${date} ${text}`);
  // A date that moves keeps its nodes, since new ones would have styles worked out again.
  const old = element.firstChild;
  if (
    date &&
    old instanceof HTMLTimeElement &&
    old.firstChild &&
    !old.children.length &&
    runsOf(text).length === 1
  ) {
    old.dateTime = date;
    old.firstChild.nodeValue = text;
    return;
  }
  const runs = runsOf(text).flatMap((run, index): (Node | string)[] => {
    if (index % 2) return [Object.assign(document.createElement('b'), { textContent: run })];
    return run ? [run] : [];
  });
  const time = date && Object.assign(document.createElement('time'), { dateTime: date });
  if (time) time.append(...runs);
  element.replaceChildren(...(time ? [time] : runs));
}
