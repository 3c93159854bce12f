import { dayNumber } from '../../domain/calendar';
import type { ScenarioForecast } from '../../domain/forecast/forecast';
import { nameOf } from '../../text/words';
import type { ChartData } from '../../view-models/forecast/chart-data';
import { LETTER_WIDTH } from './frame';
import type { Frame } from './frame';

export interface Shape {
  tag: 'path' | 'text';
  attributes: Record<string, string>;
  text?: string;
}

type Point = [x: number, y: number];

/** A balance curves so gently that more points than this would not show. */
const MOST_POINTS = 32;
const LABEL_HEIGHT = 14;
const KEPT_ENDING = 4;
const ELLIPSIS_LETTERS = 2;

const through = (points: Point[]): string =>
  points.map(([x, y], index) => `${index ? 'L' : 'M'}${x.toFixed(1)} ${y.toFixed(1)}`).join('');

const path = (kind: string, d: string): Shape => ({ tag: 'path', attributes: { class: kind, d } });

const label = (kind: string, [x, y]: Point, text: string): Shape => ({
  tag: 'text',
  attributes: { class: kind, x: x.toFixed(1), y: y.toFixed(1) },
  text,
});

const across = ({ left, right }: Frame, y: number): string =>
  through([
    [left, y],
    [right, y],
  ]);
const down = ({ top, bottom }: Frame, x: number): string =>
  through([
    [x, top],
    [x, bottom],
  ]);
const ring = (at: Point): string => `${through([at])}m-4 0a4 4 0 1 0 8 0a4 4 0 1 0-8 0`;
const diamond = (at: Point): string => `${through([at])}m0-5l5 5-5 5-5-5z`;

/** Ends where the balance leaves the frame. It only rises or only falls, so it never comes back. */
function pointsOf({ projection }: ScenarioForecast, { months }: ChartData, frame: Frame): Point[] {
  const count = Math.min(months.last, MOST_POINTS);
  const points: Point[] = [];
  for (let step = 0; step <= count; step++) {
    const month = Math.round((step * months.last) / count);
    const [x, y] = [frame.x(months.end(month)), frame.y(projection.balanceAt(month))];
    const edge = Math.min(Math.max(y, frame.top), frame.bottom);
    const [lastX, lastY] = points.at(-1) ?? [x, edge];
    if (Math.abs(edge - y) > 0.01)
      return [...points, [lastX + ((x - lastX) * (edge - lastY)) / (y - lastY), edge]];
    points.push([x, y]);
  }
  return points;
}

/** Moves heights apart so that labels do not overlap, keeping their order. */
function spread(heights: number[], bottom: number): number[] {
  const order = heights.map((y, index) => ({ y, index })).sort((a, b) => a.y - b.y);
  const placed: number[] = [];
  let floor = -Infinity;
  order.forEach(({ y, index }, rank) => {
    const ceiling = bottom - (order.length - 1 - rank) * LABEL_HEIGHT;
    placed[index] = floor = Math.min(Math.max(y, floor + LABEL_HEIGHT), ceiling);
  });
  return placed;
}

/** Cuts from the middle, because related scenarios tend to differ in their last word or number. */
function shortened(name: string, width: number): string {
  const [letters, room] = [[...name], Math.floor(width / LETTER_WIDTH)];
  return letters.length > room
    ? [
        ...letters.slice(0, room - ELLIPSIS_LETTERS - KEPT_ENDING),
        '…',
        ...letters.slice(-KEPT_ENDING),
      ].join('')
    : name;
}

function scenarioShapes(data: ChartData, frame: Frame, width: number): Shape[] {
  const lines = data.forecasts.map((forecast) => pointsOf(forecast, data, frame));
  const ends = lines.map((points) => points.at(-1) as Point);
  const heights = spread(
    ends.map(([, y]) => y),
    frame.bottom,
  );
  return data.forecasts.flatMap(({ scenario, arrival }, index) => {
    const series = `series-${index}`;
    const [endX, endY] = ends[index] as Point;
    const arrow = endX > frame.right - 1 ? '' : endY === frame.top ? '↑ ' : '↓ ';
    const name = shortened(arrow + nameOf(scenario), width - frame.right - 6);
    const crossing =
      arrival.date && arrival.status !== 'reached' ? frame.x(dayNumber(arrival.date)) : Infinity;
    return [
      path(`line ${series}`, through(lines[index] ?? [])),
      path(
        `crossing ${series}`,
        crossing > frame.right ? '' : ring([crossing, frame.y(data.goal.amount)]),
      ),
      label(`name ${series}`, [frame.right + 6, heights[index] ?? 0], name),
    ];
  });
}

export function chartShapes(data: ChartData, frame: Frame, width: number): Shape[] {
  const { goal, months, checkIns, money } = data;
  const { left, right, top, bottom, x, y, amountTicks, dateTicks } = frame;
  const deadline = x(months.end(goal.months));
  const checkInPoints = checkIns
    .map(({ date, balance }): Point => [x(dayNumber(date)), y(balance)])
    .filter(([at]) => at >= left && at <= right);
  return [
    path('grid', amountTicks.map(({ at }) => across(frame, at)).join('')),
    path(
      'axis',
      across(frame, y(0)) + dateTicks.map(({ at }) => `${through([[at, bottom]])}v4`).join(''),
    ),
    path('goal', across(frame, y(goal.amount))),
    path('deadline', down(frame, deadline)),
    ...scenarioShapes(data, frame, width),
    path('check-ins', checkInPoints.map(diamond).join('')),
    label('mark', [left + 4, y(goal.amount) - 9], `Goal ${money.short(goal.amount)}`),
    label('mark centred', [Math.max(deadline, left + 28), top - 12], 'Deadline'),
    ...amountTicks.map((tick) => label('amount', [left - 6, tick.at], tick.label)),
    ...dateTicks.map((tick) => label('centred', [Math.max(tick.at, 36), bottom + 15], tick.label)),
  ];
}

export function cursorShape({ months }: ChartData, frame: Frame, month: number): Shape {
  return path('cursor', down(frame, frame.x(months.end(month))));
}
