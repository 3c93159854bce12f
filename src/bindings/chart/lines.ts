import { dayNumber } from '../../domain/calendar';
import type { ChartData } from '../../view-models/forecast/chart-data';
import type { ShownWay } from '../../view-models/forecast/shown-way';
import type { Frame } from './frame';
import type { Sample } from './samples';
import { circle, path, through } from './shape';
import type { Point, Shape } from './shape';

/** A way's line as it lies in the frame. */
export interface Line {
  way: ShownWay;
  /** The stretches that lie within the frame. */
  stretches: Point[][];
  /** Where it meets each goal. */
  arrivals: Point[];
}

/** Cuts a line where it crosses the frame's top or bottom. */
function stretchesOf(samples: Sample[], { x, y, top, bottom }: Frame): Point[][] {
  const stretches: Point[][] = [[]];
  let last: Point | undefined;
  const edgeOf = (height: number): number => Math.min(Math.max(height, top), bottom);
  const isOut = (height: number): boolean => Math.abs(edgeOf(height) - height) > 0.01;
  for (const [day, balance] of samples) {
    const point: Point = [x(day), y(balance)];
    if (last && isOut(last[1]) !== isOut(point[1])) {
      const edge = edgeOf(isOut(point[1]) ? point[1] : last[1]);
      const across = last[0] + ((point[0] - last[0]) * (edge - last[1])) / (point[1] - last[1]);
      if (isOut(last[1])) stretches.push([]);
      stretches.at(-1)?.push([across, edge]);
    }
    if (!isOut(point[1])) stretches.at(-1)?.push(point);
    last = point;
  }
  return stretches;
}

function arrivalsOf(
  { forecast: { goals, projection } }: ShownWay,
  samples: Sample[],
  frame: Frame,
): Point[] {
  const { x, y, top, bottom, right } = frame;
  const open = goals.filter(({ doneOn }) => !doneOn);
  return open
    .flatMap(({ arrival: { date, status }, deadline, amount }, at): Point[] => {
      if (!date || status === 'reached') return [];
      const isPaidThen = date === deadline && at < open.length - 1;
      const balance = projection.balanceOn(dayNumber(date)) + (isPaidThen ? amount : 0);
      return [
        [x(dayNumber(date)), y(open.length > 1 ? balance : (samples.at(-1)?.[1] ?? balance))],
      ];
    })
    .filter(([across, down]) => across <= right && down >= top && down <= bottom);
}

export function linesOf({ ways }: ChartData, frame: Frame): Line[] {
  return ways.map((way, at) => ({
    way,
    stretches: stretchesOf(frame.samples[at] ?? [], frame),
    arrivals: arrivalsOf(way, frame.samples[at] ?? [], frame),
  }));
}

export function kindOfLine({ series, place, isSelected }: ShownWay): string {
  return `series-${series}${place === undefined ? '' : ' suggested'}${isSelected ? ' selected' : ''}`;
}

function areaUnder(points: Point[], floor: number): string {
  const [first, last] = [points[0], points.at(-1)];
  return first && last ? through([[first[0], floor], ...points, [last[0], floor]]) : '';
}

/** Each way's line with a ring where it meets each goal. The selected one is shaded, and lies on top. */
export function lineShapes(lines: Line[], frame: Frame): Shape[] {
  const inOrder = lines.toSorted((a, b) => Number(a.way.isSelected) - Number(b.way.isSelected));
  const areas = lines
    .filter(({ way }) => way.isSelected)
    .map(({ way, stretches }) =>
      path(
        `area ${kindOfLine(way)}`,
        stretches.map((points) => areaUnder(points, frame.y(0))).join(''),
      ),
    );
  return [
    ...areas,
    ...inOrder.flatMap(({ way, stretches, arrivals }) => [
      path(`line ${kindOfLine(way)}`, stretches.map(through).join(''), {
        'data-line': String(way.series),
      }),
      path(
        `ring ${kindOfLine(way)}`,
        arrivals.map((at) => circle(at, way.isSelected ? 6 : 4)).join(''),
      ),
    ]),
  ];
}
