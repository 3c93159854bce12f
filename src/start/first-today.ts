import { drawVerdict } from '../bindings/helpers/draw-verdict';
import { writeText } from '../bindings/helpers/write-text';
import { forecastFromNow } from '../domain/forecast/forecast';
import { followedOf } from '../domain/living/balance';
import { questionOf } from '../domain/living/question';
import type { Plan } from '../domain/plan/plan';
import { balanceWords } from '../text/today/today-balance';
import { todayVerdict } from '../text/today/today-verdict';
import type { Wording } from '../text/verdict';

/** Writes a followed plan's balance and verdict with no library. The whole panel replaces them. */
export function writeFirstToday(plan: Plan, wording: Wording): void {
  const panel = document.getElementById('today-view') as HTMLElement;
  const part = (ref: string): HTMLElement =>
    panel.querySelector(`[data-ref=${ref}]`) as HTMLElement;
  const words = balanceWords(plan, wording);
  for (const ref of ['title', 'when', 'balance'] as const) writeText(part(ref), words[ref]);
  const forecast = forecastFromNow(plan, followedOf(plan));
  const question = questionOf(plan, forecast, wording.today);
  drawVerdict(part('verdict'), todayVerdict(forecast, question, wording), true);
  panel.hidden = false;
}
