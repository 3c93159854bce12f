import { max, min } from 'd3-array';
import { scaleLinear } from 'd3-scale';
import type { ScaleLinear } from 'd3-scale';
import { utcTicks } from 'd3-time';
import { MS_PER_DAY, dateOfDay } from '../../domain/calendar';
import type { IsoDate } from '../../domain/calendar';
import type { ChartData } from '../../view-models/forecast/chart-data';
import { samplesOf } from './samples';
import type { Sample } from './samples';
import { textWidth } from './text-width';

/** A line that runs further from the goals than this leaves the chart, or it would flatten the rest. */
const MOST_GOALS_ABOVE = 3;
const MOST_GOALS_BELOW = 1;
/** In pixels, for the goal's label above its line. */
const HEADROOM = 22;
const WIDTH_PER_DATE = 60;
const MOST_DATES = 4;

interface Tick {
  at: number;
  label: string;
}

export interface Size {
  width: number;
  height: number;
}

/** Where days and amounts fall in a chart of some size. */
export interface Frame extends Size {
  left: number;
  right: number;
  top: number;
  bottom: number;
  x: ScaleLinear<number, number>;
  y: ScaleLinear<number, number>;
  dateTicks: Tick[];
  amountTicks: Tick[];
  /** For each way. */
  samples: Sample[][];
}

function amountRange({ selected, history }: ChartData, samples: Sample[][]): [number, number] {
  const goal = max(selected.forecast.goals, ({ amount }) => amount) ?? 0;
  const balances = samples.flat().map(([, balance]) => balance);
  const known = [
    ...samples.map((line) => line[0]?.[1] ?? 0),
    ...history.map(({ balance }) => balance),
  ];
  return [
    Math.min(0, ...known, Math.max(min(balances) ?? 0, -MOST_GOALS_BELOW * goal)),
    Math.max(goal, ...known, Math.min(max(balances) ?? 0, MOST_GOALS_ABOVE * goal)),
  ];
}

function dateTicks({ months, date }: ChartData, x: Frame['x'], width: number): Tick[] {
  const [from, to] = [0, months.last].map((month) => new Date(months.end(month) * MS_PER_DAY));
  const room = Math.min(Math.max(Math.floor(width / WIDTH_PER_DATE), 2), MOST_DATES);
  const days = utcTicks(from as Date, to as Date, room + 1).map((tick) => +tick / MS_PER_DAY);
  const allEndIn = (ending: string): boolean =>
    days.every((day) => dateOfDay(day).endsWith(ending));
  // January is named by its year, so the months between need none.
  const detailOf = (day: IsoDate): 'year' | 'monthAlone' | 'anniversary' =>
    !allEndIn('-01') ? 'anniversary' : day.endsWith('-01-01') ? 'year' : 'monthAlone';
  const stride = Math.ceil(days.length / room);
  const january = Math.max(
    days.findIndex((day) => dateOfDay(day).endsWith('-01-01')),
    0,
  );
  return days
    .filter((_, index) => (index - january) % stride === 0)
    .map((day) => ({ at: x(day), label: date(dateOfDay(day), detailOf(dateOfDay(day))) }));
}

export function frameOf(data: ChartData, { width, height }: Size): Frame {
  const { ways, months, money } = data;
  const [top, bottom, right] = [20, height - 24, width - 8];
  const samples = ways.map(({ forecast }) => samplesOf(forecast, data));
  const y = scaleLinear(amountRange(data, samples), [bottom, top + HEADROOM]);
  const amountTicks = y
    .ticks(3)
    .filter(Number.isInteger)
    .map((amount) => ({ at: y(amount), label: money.compact(amount) }));
  const left = 8 + (max(amountTicks, ({ label }) => textWidth(label)) ?? 0);
  const x = scaleLinear([months.end(0), months.end(months.last)], [left, right]);
  return {
    width,
    height,
    left,
    right,
    top,
    bottom,
    x,
    y,
    amountTicks,
    samples,
    dateTicks: dateTicks(data, x, right - left),
  };
}
