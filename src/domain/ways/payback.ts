import { dateOfDay, dayNumber, monthsFrom } from '../calendar';
import type { IsoDate } from '../calendar';
import { isOneOffPaid } from '../forecast/check-ins';
import type { LivePlan, ScenarioForecast } from '../forecast/forecast';
import { HORIZON_MONTHS } from '../forecast/timeline';

/** The day on which a way has saved as much as its one-off cost. Null if it never does. */
export function paybackDate(plan: LivePlan, forecast: ScenarioForecast): IsoDate | null {
  const { paybackMonths, openingDate, scenario } = forecast;
  if (paybackMonths === null || paybackMonths > HORIZON_MONTHS) return null;
  const paidOn = isOneOffPaid(plan, scenario)
    ? (plan.followedFrom?.oneOffPaid === false && plan.followedFrom.date) || plan.goal.start
    : openingDate;
  const { end } = monthsFrom(paidOn, plan.monthLength);
  const whole = Math.floor(paybackMonths);
  const days = Math.ceil((paybackMonths - whole) * (end(whole + 1) - end(whole)));
  return dateOfDay(Math.max(end(whole) + days, dayNumber(paidOn) + 1));
}
