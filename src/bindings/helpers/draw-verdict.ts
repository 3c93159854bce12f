import type { Verdict } from '../../text/verdict';
import { writeText } from './write-text';

/**
 * Fills `views/parts/verdict.html`. It needs no library, so the first answer and the app both use it.
 * Today and the forecast each have a verdict, and the one that comes first is the page's figure.
 */
export function drawVerdict(box: HTMLElement, verdict: Verdict, comesFirst: boolean): void {
  const [lead, answer, detail] = box.children as unknown as [Element, HTMLElement, Element];
  writeText(lead, verdict.lead);
  writeText(answer, verdict.answer, verdict.date);
  answer.style.setProperty('--letters', `${verdict.answer.length}`);
  writeText(detail, verdict.detail);
  const attributes = {
    'data-tone': verdict.tone,
    'data-figure': comesFirst ? 'verdict' : null,
    'data-status': comesFirst ? verdict.status : null,
    'data-unconfirmed': verdict.isUnconfirmed ? '' : null,
  };
  for (const [name, value] of Object.entries(attributes)) {
    if (value === null) box.removeAttribute(name);
    else if (box.getAttribute(name) !== value) box.setAttribute(name, value);
  }
}
