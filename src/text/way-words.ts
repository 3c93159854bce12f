import say from '#messages/ways';
import type { IsoDate } from '../domain/calendar';
import { isOnTime } from '../domain/forecast/arrival';
import type { LivePlan, ScenarioForecast } from '../domain/forecast/forecast';
import type { Money } from '../domain/plan/plan';
import { paybackDate } from '../domain/ways/payback';
import { timingInWords } from './timing-words';
import { changesNothing, goalInFocus, toneOf } from './verdict';
import type { Verdict, Wording } from './verdict';
import { nameOf } from './words';

/** What a way's card says. */
export interface WayWords {
  tone: Verdict['tone'];
  arrival: { text: string; date?: IsoDate };
  /** How early or late. Empty when there is no date. */
  timing: string;
  pace: string;
  payback: string;
}

/** What each payday, or else each month, falls short by. Null when that is not the remedy. */
export function shortfallOf(
  forecast: ScenarioForecast,
): { amount: Money; per: 'payday' | 'month' } | null {
  const { neededPerPayday, transferPerPayday, variancePerMonth, worstStatus } = forecast;
  if (isOnTime(worstStatus) || variancePerMonth === null || variancePerMonth >= 0) return null;
  return neededPerPayday !== null && transferPerPayday !== null
    ? { amount: neededPerPayday - transferPerPayday, per: 'payday' }
    : { amount: -variancePerMonth, per: 'month' };
}

function paceOf(forecast: ScenarioForecast, { money }: Wording): string {
  const { transferPerPayday, savingsPerMonth, savingsPerYear } = forecast;
  if (savingsPerMonth < 0) return say.costsMore({ amount: money.short(-savingsPerMonth) });
  if (transferPerPayday) return say.movesEachPayday({ amount: money.short(transferPerPayday) });
  if (savingsPerMonth) return say.savesMonthly({ amount: money.short(savingsPerMonth) });
  return savingsPerYear > 0
    ? say.savesYearly({ amount: money.short(savingsPerYear) })
    : say.savesNothing();
}

function paybackOf(plan: LivePlan, forecast: ScenarioForecast, { money, date }: Wording): string {
  const { oneOffCost } = forecast.scenario;
  if (!oneOffCost) return '';
  const [cost, day] = [money.short(oneOffCost), paybackDate(plan, forecast)];
  return day ? say.paysForItself({ cost, date: date(day) }) : say.oneOff({ cost });
}

function arrivalOf(
  forecast: ScenarioForecast,
  { date }: Wording,
): Pick<WayWords, 'arrival' | 'timing'> {
  const goal = goalInFocus(forecast, 'last');
  if (!goal) return { arrival: { text: say.reached() }, timing: '' };
  const day = goal.arrival.date;
  if (!day)
    return {
      arrival: { text: changesNothing(forecast) ? say.noDateYet() : say.never() },
      timing: '',
    };
  const timing = timingInWords(day, goal.deadline);
  return {
    arrival: { text: date(day), date: day },
    timing: forecast.goals.length > 1 ? say.timingOfGoal({ name: nameOf(goal), timing }) : timing,
  };
}

export function wayWords(plan: LivePlan, forecast: ScenarioForecast, wording: Wording): WayWords {
  return {
    ...arrivalOf(forecast, wording),
    tone: toneOf(forecast, wording.today),
    pace: paceOf(forecast, wording),
    payback: paybackOf(plan, forecast, wording),
  };
}
