import { scaleLinear } from 'd3-scale';
import type { ScaleLinear } from 'd3-scale';
import { utcTicks } from 'd3-time';
import { MS_PER_DAY, dateOfDay } from '../../domain/calendar';
import { nameOf } from '../../text/words';
import type { ChartData } from '../../view-models/forecast/chart-data';

export const HEIGHT = 230;
export const LETTER_WIDTH = 7;

/** A line that runs further from the goal than this leaves the chart, or it would flatten the rest. */
const MOST_GOALS_ABOVE = 3;
const MOST_GOALS_BELOW = 1;
/** Leaves room for the goal's label above its line. */
const HEADROOM = 1.15;
const WIDTH_PER_DATE = 70;

interface Tick {
  at: number;
  label: string;
}

/** Where days and amounts fall in a chart of some width. */
export interface Frame {
  left: number;
  right: number;
  top: number;
  bottom: number;
  x: ScaleLinear<number, number>;
  y: ScaleLinear<number, number>;
  dateTicks: Tick[];
  amountTicks: Tick[];
}

function amountRange({ goal, months, forecasts, checkIns }: ChartData): [number, number] {
  const ends = forecasts.map(({ projection }) =>
    Math.min(
      Math.max(projection.balanceAt(months.last), -MOST_GOALS_BELOW * goal.amount),
      MOST_GOALS_ABOVE * goal.amount,
    ),
  );
  const amounts = [
    ...[0, goal.amount, ...ends],
    ...forecasts.map(({ projection }) => projection.opening),
    ...checkIns.map(({ balance }) => balance),
  ];
  return [Math.min(...amounts), Math.max(...amounts, HEADROOM * goal.amount)];
}

function dateTicks({ months, date }: ChartData, x: Frame['x'], width: number): Tick[] {
  const [from, to] = [0, months.last].map((month) => new Date(months.end(month) * MS_PER_DAY));
  const room = Math.max(Math.floor(width / WIDTH_PER_DATE), 2);
  const days = utcTicks(from as Date, to as Date, room + 1).map((tick) => +tick / MS_PER_DAY);
  const allEndIn = (ending: string): boolean =>
    days.every((day) => dateOfDay(day).endsWith(ending));
  const detail = allEndIn('-01-01') ? 'year' : allEndIn('-01') ? 'month' : 'day';
  return days
    .filter((_, index) => index % Math.ceil(days.length / room) === 0)
    .map((day) => ({ at: x(day), label: date(dateOfDay(day), detail) }));
}

export function frameOf(data: ChartData, width: number): Frame {
  const [top, bottom] = [20, HEIGHT - 24];
  const y = scaleLinear(amountRange(data), [bottom, top]);
  const amountTicks = y
    .ticks(4)
    .filter(Number.isInteger)
    .map((amount) => ({ at: y(amount), label: data.money.compact(amount) }));
  const left = 10 + LETTER_WIDTH * Math.max(...amountTicks.map(({ label }) => label.length));
  const longestName = Math.max(...data.forecasts.map(({ scenario }) => nameOf(scenario).length), 0);
  const right = width - Math.min(10 + LETTER_WIDTH * longestName, width * 0.36, 140);
  const x = scaleLinear([data.months.end(0), data.months.end(data.months.last)], [left, right]);
  return {
    left,
    right,
    top,
    bottom,
    x,
    y,
    amountTicks,
    dateTicks: dateTicks(data, x, right - left),
  };
}
