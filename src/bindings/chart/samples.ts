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
  // The last transfer overshoots a little, and the line should end on the goal that it meets.
  const goal = forecast.goals.findLast(({ doneOn }) => !doneOn);
  const date = goal?.arrival.date;
  if (date && dayNumber(date) === last && last > first && goal.arrival.status !== 'reached') {
    const end = samples.at(-1) as Sample;
    if (forecast.goals.length === 1) end[1] = Math.min(end[1], goal.amount);
  }
  return samples;
}
