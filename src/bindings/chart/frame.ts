import { max, min } from 'd3-array';
import { scaleLinear } from 'd3-scale';
import type { ScaleLinear } from 'd3-scale';
import { utcTicks } from 'd3-time';
import { MS_PER_DAY, dateOfDay, dayNumber } from '../../domain/calendar';
import type { ScenarioForecast } from '../../domain/forecast/forecast';
import { nameOf } from '../../text/words';
import type { ChartData } from '../../view-models/forecast/chart-data';
import { textWidth } from './text-width';

export const HEIGHT = 230;

/** A line that runs further from the goals than this leaves the chart, or it would flatten the rest. */
const MOST_GOALS_ABOVE = 3;
const MOST_GOALS_BELOW = 1;
/** Leaves room for the goal's label above its line. */
const HEADROOM = 1.15;
const NARROWEST_WITH_NAMES = 360;
const WIDTH_PER_DATE = 70;
/** A smooth balance curves so gently that more points would not show. Steps need more. */
const MOST_POINTS = { smooth: 32, stepped: 480 };

interface Tick {
  at: number;
  label: string;
}

export type Sample = [day: number, balance: number];

/** Where days and amounts fall in a chart of some width. */
export interface Frame {
  width: number;
  hasNames: boolean;
  left: number;
  right: number;
  top: number;
  bottom: number;
  x: ScaleLinear<number, number>;
  y: ScaleLinear<number, number>;
  dateTicks: Tick[];
  amountTicks: Tick[];
  /** For each forecast. */
  samples: Sample[][];
}

function samplesOf({ projection, openingDate }: ScenarioForecast, data: ChartData): Sample[] {
  const { months, isSmooth, forecasts } = data;
  const [first, last] = [dayNumber(openingDate), months.end(months.last)];
  const most = isSmooth ? MOST_POINTS.smooth : MOST_POINTS.stepped / forecasts.length;
  const stride = Math.max(Math.ceil((last - first) / most), 1);
  const samples: Sample[] = [];
  for (let day = first; day < last; day += stride) samples.push([day, projection.balanceOn(day)]);
  samples.push([last, projection.balanceOn(last)]);
  return samples;
}

function amountRange({ headline, checkIns }: ChartData, samples: Sample[][]): [number, number] {
  const goal = max(headline.goals, ({ amount }) => amount) ?? 0;
  const balances = samples.flat().map(([, balance]) => balance);
  const known = [
    ...samples.map((line) => line[0]?.[1] ?? 0),
    ...checkIns.map(({ balance }) => balance),
  ];
  return [
    Math.min(0, ...known, Math.max(min(balances) ?? 0, -MOST_GOALS_BELOW * goal)),
    Math.max(HEADROOM * goal, ...known, Math.min(max(balances) ?? 0, MOST_GOALS_ABOVE * goal)),
  ];
}

function dateTicks({ months, date }: ChartData, x: Frame['x'], width: number): Tick[] {
  const [from, to] = [0, months.last].map((month) => new Date(months.end(month) * MS_PER_DAY));
  const room = Math.max(Math.floor(width / WIDTH_PER_DATE), 2);
  const days = utcTicks(from as Date, to as Date, room + 1).map((tick) => +tick / MS_PER_DAY);
  const allEndIn = (ending: string): boolean =>
    days.every((day) => dateOfDay(day).endsWith(ending));
  const detail = allEndIn('-01-01') ? 'year' : allEndIn('-01') ? 'month' : 'anniversary';
  return days
    .filter((_, index) => index % Math.ceil(days.length / room) === 0)
    .map((day) => ({ at: x(day), label: date(dateOfDay(day), detail) }));
}

export function frameOf(data: ChartData, width: number): Frame {
  const { forecasts, months, money } = data;
  const [top, bottom] = [20, HEIGHT - 24];
  const samples = forecasts.map((forecast) => samplesOf(forecast, data));
  const y = scaleLinear(amountRange(data, samples), [bottom, top]);
  const amountTicks = y
    .ticks(4)
    .filter(Number.isInteger)
    .map((amount) => ({ at: y(amount), label: money.compact(amount) }));
  const left = 8 + (max(amountTicks, ({ label }) => textWidth(label)) ?? 0);
  const longestName = max(forecasts, ({ scenario }) => textWidth(nameOf(scenario))) ?? 0;
  // The legend right below names the lines too, so one line, or a narrow chart, does without.
  const hasNames = forecasts.length > 1 && width > NARROWEST_WITH_NAMES;
  const right = width - (hasNames ? Math.min(10 + longestName, width * 0.3, 140) : 8);
  const x = scaleLinear([months.end(0), months.end(months.last)], [left, right]);
  return {
    width,
    hasNames,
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
