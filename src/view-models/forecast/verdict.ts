import { dayNumber } from '../../domain/calendar';
import { deadlineOf } from '../../domain/forecast/forecast';
import type { ScenarioForecast, Timing } from '../../domain/forecast/forecast';
import { HORIZON_MONTHS } from '../../domain/forecast/timeline';
import type { Status } from '../../domain/forecast/arrival';
import type { DateFormat } from '../../text/date-format';
import type { MoneyFormat } from '../../text/money-format';
import { count, nameOf } from '../../text/words';

export interface Verdict {
  status: Status | 'none';
  answer: string;
  detail: string;
  /** A few words, such as "3.7 months late". */
  short: string;
}

export function oneDecimal(value: number, { marks }: MoneyFormat): string {
  return value.toFixed(1).replace('.', marks.decimal);
}

function whyNever({ savingsPerMonth, deposit }: ScenarioForecast, money: MoneyFormat): string {
  if (savingsPerMonth < 0) return `it costs ${money.exact(-savingsPerMonth)} a month more than now`;
  return deposit ? `not in ${HORIZON_MONTHS / 12} years at this pace` : 'it saves nothing yet';
}

export function verdictOf(
  plan: Timing,
  forecast: ScenarioForecast | undefined,
  money: MoneyFormat,
  date: DateFormat,
): Verdict {
  if (!forecast) {
    const answer = 'Add a scenario to see when you will get there.';
    return { status: 'none', answer, detail: '', short: 'no scenario yet' };
  }
  const { arrival } = forecast;
  const variancePerMonth = forecast.variancePerMonth ?? 0;
  const { status } = arrival;
  const name = nameOf(forecast.scenario);
  const goal = money.short(plan.goal.amount);
  const needMore = `You need ${money.exact(-variancePerMonth)} more a month.`;
  if (status === 'reached') {
    return {
      status,
      answer: `You already have ${goal}.`,
      detail: 'No change is needed.',
      short: 'goal reached',
    };
  }
  if (arrival.date === null || arrival.months === null) {
    const answer = `${name} never gets you to ${goal}: ${whyNever(forecast, money)}.`;
    return { status, answer, detail: needMore, short: 'never gets there' };
  }

  const day = date(arrival.date);
  const days = Math.abs(dayNumber(arrival.date) - dayNumber(deadlineOf(plan)));
  const months = Math.abs(arrival.months - plan.goal.months);
  const gap = months < 1.05 ? count(days, 'day') : `${oneDecimal(months, money)} months`;
  const timing = days ? `${gap} ${status === 'late' ? 'late' : 'early'}` : 'right on time';
  const spare =
    variancePerMonth > 0 ? `You have ${money.exact(variancePerMonth)} a month to spare.` : '';
  return {
    status,
    answer: `${name} gets you to ${goal} on ${day}, ${timing}.`,
    detail: status === 'late' ? needMore : spare,
    short: timing,
  };
}
