import { dayNumber } from '../../domain/calendar';
import type { ScenarioForecast } from '../../domain/forecast/forecast';
import type { ChartData } from '../../view-models/forecast/chart-data';

export type Sample = [day: number, balance: number];

/** A balance curves so gently that more points would not show. */
const MOST_POINTS = 32;
const MOST_STEPS = 40;

/** A line ends where it meets its last goal. With several goals, it goes on until each is paid. */
function lastDayOf({ goals }: ScenarioForecast, lastInView: number): number {
  const open = goals.filter(({ doneOn }) => !doneOn);
  const ends = open.flatMap(({ arrival: { date, status }, deadline }, at) => {
    if (!date) return lastInView;
    return status === 'reached' || at < open.length - 1
      ? [dayNumber(date), dayNumber(deadline)]
      : dayNumber(date);
  });
  return Math.min(Math.max(...ends, 0), lastInView);
}

/** Drawn from one transfer to the next, a line shows its pace and not a flight of stairs. */
function regularDays(
  { projection: { timeline } }: ScenarioForecast,
  first: number,
  last: number,
): number[] {
  const { paydays, firstMonth } = timeline;
  const count = paydays?.length ?? timeline.monthOf(last) - firstMonth + 1;
  const days: number[] = [];
  for (let at = 0; at < count; at++) {
    const day = paydays ? (paydays[at] as number) : timeline.end(firstMonth + at);
    if (day >= last) break;
    if (day > first) days.push(day);
  }
  const stride = Math.ceil(days.length / MOST_POINTS);
  return days.filter((_, at) => (at + 1) % stride === 0);
}

/**
 * The last transfer overshoots the goal. Easing the line down by that much makes it end on the goal,
 * and keeps it within the stairs that the balance really climbs.
 */
function endingOnTheGoal(samples: Sample[], { goals }: ScenarioForecast): Sample[] {
  const [goal, ...others] = goals.filter(({ doneOn }) => !doneOn);
  const [[first], [last, balance]] = [samples[0] as Sample, samples.at(-1) as Sample];
  if (
    others.length ||
    !goal?.arrival.date ||
    dayNumber(goal.arrival.date) !== last ||
    last === first
  )
    return samples;
  const over = Math.max(balance - goal.amount, 0);
  return samples.map(([day, amount]) => [day, amount - (over * (day - first)) / (last - first)]);
}

export function samplesOf(forecast: ScenarioForecast, { months, steps }: ChartData): Sample[] {
  const first = dayNumber(forecast.openingDate);
  const last = Math.max(lastDayOf(forecast, months.end(months.last)), first);
  const stepDays = (steps.length <= MOST_STEPS ? steps : [])
    .flatMap(({ date }) => [dayNumber(date) - 1, dayNumber(date)])
    .filter((day) => day > first && day < last);
  const days = [...new Set([first, ...regularDays(forecast, first, last), ...stepDays, last])];
  const samples = days
    .sort((a, b) => a - b)
    .map((day): Sample => [day, forecast.projection.balanceOn(day)]);
  return steps.length ? samples : endingOnTheGoal(samples, forecast);
}
