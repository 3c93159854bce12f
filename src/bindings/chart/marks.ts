import { dayNumber } from '../../domain/calendar';
import type { DatedStep } from '../../domain/forecast/steps';
import type { ChartData } from '../../view-models/forecast/chart-data';
import type { Frame } from './frame';
import { circle, label, path, through } from './shape';
import type { Point, Shape } from './shape';
import { textWidth } from './text-width';

/** A date that must move further than this to fit would run into its neighbour. */
const MOST_NUDGE = 6;
/** More dots than this would merge into a thick line. */
const MOST_DOTS = 40;

const across = ({ left, right }: Frame, y: number): string => `${through([[left, y]])}H${right}`;
const down = ({ top, bottom }: Frame, x: number): string => `${through([[x, top]])}V${bottom}`;

/** What lies under the lines: the grid, the goals, their deadlines and the time that is too late. */
export function groundShapes({ selected }: ChartData, frame: Frame): Shape[] {
  const { left, right, top, bottom, x, y, amountTicks, dateTicks, width } = frame;
  const { goals } = selected.forecast;
  const open = goals.filter(({ doneOn }) => !doneOn);
  const deadlines = open.map(({ deadline }) => x(dayNumber(deadline)));
  const goalLines = open.map(({ amount }, at) =>
    open.length > 1
      ? `${through([[(deadlines[at] as number) - 9, y(amount)]])}h18`
      : across(frame, y(amount)),
  );
  const last = deadlines.at(-1);
  const withinWidth = (at: number, text: string): number =>
    Math.min(Math.max(at, textWidth(text) / 2), width - textWidth(text) / 2);
  return [
    path('too-late', last === undefined ? '' : `${down(frame, last)}H${right}V${top}z`),
    path('grid', amountTicks.map(({ at }) => across(frame, at)).join('')),
    path('goal', goalLines.join('')),
    path('deadline', deadlines.map((at) => down(frame, at)).join('')),
    ...amountTicks.map((tick) => label('amount', [left - 8, tick.at], tick.label)),
    ...dateTicks
      .filter(({ at, label }) => Math.abs(withinWidth(at, label) - at) <= MOST_NUDGE)
      .map((tick) => label('centred', [withinWidth(tick.at, tick.label), bottom + 15], tick.label)),
  ];
}

/** The dated amounts that fall on the selected way's line. */
export function stepPoints(
  { steps, selected, ways }: ChartData,
  frame: Frame,
): { step: DatedStep; at: Point }[] {
  const { x, y, top, bottom, samples } = frame;
  const lastDay = samples[ways.indexOf(selected)]?.at(-1)?.[0] ?? 0;
  return steps
    .filter(({ source, date }) => source !== 'goal' && dayNumber(date) <= lastDay)
    .slice(0, MOST_DOTS)
    .map((step) => {
      const day = dayNumber(step.date);
      return { step, at: [x(day), y(selected.forecast.projection.balanceOn(day))] as Point };
    })
    .filter(({ at }) => at[1] >= top && at[1] <= bottom);
}

/** What lies over the lines: the balances so far, and the dated amounts. */
export function markShapes(data: ChartData, frame: Frame): Shape[] {
  const { x, y } = frame;
  const known = data.history.map(({ date, balance }): Point => [x(dayNumber(date)), y(balance)]);
  const dots = known.length > MOST_DOTS ? known.slice(-1) : known;
  return [
    path('history', through(known)),
    path(
      'dots',
      [...dots, ...stepPoints(data, frame).map(({ at }) => at)]
        .map((at) => circle(at, 3.5))
        .join(''),
    ),
  ];
}

export function cursorShape(frame: Frame, day: number | undefined): Shape {
  return path('cursor', day === undefined ? '' : down(frame, frame.x(day)));
}
