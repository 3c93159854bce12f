import { dayNumber } from '../../domain/calendar';
import { nameOf } from '../../text/words';
import type { ChartData } from '../../view-models/forecast/chart-data';
import type { Frame, Sample } from './frame';
import { label, path, ring, through } from './shape';
import type { Point, Shape } from './shape';
import { shortened } from './text-width';

const LABEL_HEIGHT = 14;

/** The stretches of a line that lie within the frame, each cut where it crosses the edge. */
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

/** Each scenario's line, a ring where it meets each goal, and its name. */
export function lineShapes({ forecasts }: ChartData, frame: Frame): Shape[] {
  const { x, y, top, bottom, right, width } = frame;
  const lines = frame.samples.map((samples) => stretchesOf(samples, frame));
  const ends = lines.map((stretches): Point => stretches.at(-1)?.at(-1) ?? [right, bottom]);
  const heights = spread(
    ends.map(([, height]) => height),
    bottom,
  );
  return forecasts.flatMap(({ scenario, goals, projection }, index) => {
    const series = `series-${index}`;
    const [endX, endY] = ends[index] as Point;
    const arrow = endX > right - 1 ? '' : endY === top ? '↑ ' : '↓ ';
    const name = shortened(arrow + nameOf(scenario), width - right - 6);
    const arrivals = goals.flatMap(
      ({ arrival: { date, status }, deadline, amount }, at): Point[] => {
        if (!date || status === 'reached') return [];
        const isPaidThen = date === deadline && at < goals.length - 1;
        return [
          [
            x(dayNumber(date)),
            y(projection.balanceOn(dayNumber(date)) + (isPaidThen ? amount : 0)),
          ],
        ];
      },
    );
    const inView = arrivals.filter(
      ([across, down]) => across <= right && down >= top && down <= bottom,
    );
    return [
      path(`line ${series}`, (lines[index] ?? []).map(through).join('')),
      path(`crossing ${series}`, inView.map(ring).join('')),
      ...(frame.hasNames ? [label(`name ${series}`, [right + 6, heights[index] ?? 0], name)] : []),
    ];
  });
}
