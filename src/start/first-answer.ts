import { drawVerdict } from '../bindings/helpers/draw-verdict';
import { headlineOf } from '../domain/forecast/headline';
import { examplePlan } from '../domain/plan/example/example-plan';
import { peekOpenPlan } from '../storage/peek-open-plan';
import { Formats } from '../format/formats';
import { speak } from '../text/language';
import { verdictOf } from '../text/verdict';
import { deviceDate } from './device-date';
import { showFollowing } from './show-following';

function part(view: Element, ref: string): HTMLElement {
  return view.querySelector(`[data-ref=${ref}]`) as HTMLElement;
}

/** Today's heading and verdict, from its own template. The app removes this copy. */
function earlyToday(): HTMLElement {
  const panel = document.getElementById('today-view') as HTMLElement;
  const { content } = part(panel, 'body') as HTMLTemplateElement;
  const copy = content.firstElementChild?.cloneNode(true) as HTMLElement;
  copy.replaceChildren(...[...copy.children].slice(0, 2));
  panel.append(copy);
  panel.hidden = false;
  return copy;
}

speak('en', navigator.language);

/** Shared with the app, because Intl's formatters are slow to make. */
export const formats = new Formats(navigator.language);

/** Writes the verdict with no library. Where only the app can tell which plan opens, it waits. */
export function writeFirstAnswer(): void {
  const today = deviceDate();
  const stored = peekOpenPlan();
  if (!stored) return;
  const plan = stored === 'first-visit' ? examplePlan(today) : stored;
  const wording = { money: formats.money(plan.currency), date: formats.date, today };
  const verdict = verdictOf(plan, headlineOf(plan), wording);
  const isFollowing = plan.following !== null;
  showFollowing(isFollowing);
  const view = isFollowing
    ? earlyToday()
    : (document.getElementById('savings-forecast-view') as HTMLElement);
  drawVerdict(part(view, 'verdict'), verdict, true);
}
