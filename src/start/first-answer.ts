import { drawVerdict } from '../bindings/helpers/draw-verdict';
import type { IsoDate } from '../domain/calendar';
import { headlineOf } from '../domain/forecast/headline';
import { examplePlan } from '../domain/plan/example/example-plan';
import { currencyOfRegion } from '../domain/plan/example/price-levels';
import type { Plan } from '../domain/plan/plan';
import { peekOpenPlan } from '../storage/peek-open-plan';
import { Formats } from '../format/formats';
import { homeRegion } from '../text/choose-language';
import { speak } from '../text/language';
import { verdictOf } from '../text/verdict';
import { deviceDate } from './device-date';
import { writeFirstToday } from './first-today';
import { preferred, speech } from './page-language';
import { showFollowing } from './show-following';

speak(speech.language, speech.locale);

/** Shared with the app, because Intl's formatters are slow to make. */
export const formats = new Formats(speech.locale);

/** What a first visit opens. */
export function homeExample(today: IsoDate): Plan {
  return examplePlan(today, currencyOfRegion(homeRegion(preferred)), speech.language);
}

/** Writes the verdict with no library. Where only the app can tell which plan opens, it waits. */
export function writeFirstAnswer(): void {
  const today = deviceDate();
  const stored = peekOpenPlan();
  if (!stored) return;
  const plan = stored === 'first-visit' ? homeExample(today) : stored;
  const wording = { money: formats.money(plan.currency), date: formats.date, today };
  showFollowing(plan.following !== null);
  if (plan.following !== null) return writeFirstToday(plan, wording);
  const box = document.querySelector('#savings-forecast-view [data-ref=verdict]') as HTMLElement;
  drawVerdict(box, verdictOf(plan, headlineOf(plan), wording), true);
}
