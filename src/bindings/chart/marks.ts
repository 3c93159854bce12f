import { dayNumber } from '../../domain/calendar';
import { nameOf, signed } from '../../text/words';
import type { ChartData } from '../../view-models/forecast/chart-data';
import type { Frame } from './frame';
import { diamond, label, path, through } from './shape';
import type { Point, Shape } from './shape';
import { shortened, textWidth } from './text-width';

const LABEL_HEIGHT = 14;
const WIDEST_NAME = 112;
/** More labels than this would hide the lines. The readout names every step of a month. */
const MOST_LABELS = 12;
const MOST_GOAL_LABELS = 5;
/** A date that must move further than this to fit would run into its neighbour. */
const MOST_NUDGE = 6;
/** In label heights from the spot that is wanted. */
const TRIED_SHIFTS = [0, -1, 2, -2, 3];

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

/** Places labels inside the chart, the first given first, and leaves out any that find no room. */
function placed(wanted: { kind: string; at: Point; text: string }[], frame: Frame): Shape[] {
  const taken: { x: number; y: number; half: number }[] = [];
  return wanted.slice(0, MOST_LABELS).flatMap(({ kind, at, text }) => {
    const half = textWidth(text) / 2 + 2;
    const x = Math.max(Math.min(Math.max(at[0], frame.left + half), frame.right - half), half);
    const y = TRIED_SHIFTS.map((shift) => at[1] + shift * LABEL_HEIGHT).find(
      (y) =>
        y > LABEL_HEIGHT / 2 &&
        y < frame.bottom &&
        taken.every(
          (other) =>
            Math.abs(other.y - y) >= LABEL_HEIGHT || Math.abs(other.x - x) >= other.half + half,
        ),
    );
    if (y === undefined) return [];
    taken.push({ x, y, half });
    return label(`${kind} centred`, [x, y], text);
  });
}

/** What lies under the lines: the grid, the goals and their deadlines. */
export function groundShapes({ headline: { goals } }: ChartData, frame: Frame): Shape[] {
  const { left, bottom, x, y, amountTicks, dateTicks, width } = frame;
  const open = goals.filter(({ doneOn }) => !doneOn);
  const goalLines = open.map(({ amount, deadline }) =>
    goals.length > 1
      ? `${through([[x(dayNumber(deadline)) - 9, y(amount)]])}h18`
      : across(frame, y(amount)),
  );
  const withinWidth = (at: number, text: string): number =>
    Math.min(Math.max(at, textWidth(text) / 2), width - textWidth(text) / 2);
  return [
    path('grid', amountTicks.map(({ at }) => across(frame, at)).join('')),
    path(
      'axis',
      across(frame, y(0)) + dateTicks.map(({ at }) => `${through([[at, bottom]])}v4`).join(''),
    ),
    path('goal', goalLines.join('')),
    path('deadline', open.map(({ deadline }) => down(frame, x(dayNumber(deadline)))).join('')),
    ...amountTicks.map((tick) => label('amount', [left - 6, tick.at], tick.label)),
    ...dateTicks
      .filter(({ at, label }) => Math.abs(withinWidth(at, label) - at) <= MOST_NUDGE)
      .map((tick) => label('centred', [withinWidth(tick.at, tick.label), bottom + 15], tick.label)),
  ];
}

/** What lies over the lines: the check-ins, the dated amounts, and the labels of goals and steps. */
export function markShapes({ headline, steps, checkIns, money }: ChartData, frame: Frame): Shape[] {
  const { left, right, top, bottom, x, y } = frame;
  const open = headline.goals.filter(({ doneOn }) => !doneOn);
  const goalLabels = open.flatMap((goal) => {
    const deadline = x(dayNumber(goal.deadline));
    const [height, amount] = [y(goal.amount) - 9, money.short(goal.amount)];
    return headline.goals.length > 1
      ? [
          {
            kind: 'mark',
            at: [deadline, height] as Point,
            text: `${shortened(nameOf(goal), WIDEST_NAME)} ${amount}`,
          },
        ]
      : [
          { kind: 'mark', at: [left, height] as Point, text: `Goal ${amount}` },
          { kind: 'mark', at: [deadline, top - 12] as Point, text: 'Deadline' },
        ];
  });
  const dated = steps
    .filter(({ source }) => source !== 'goal')
    .map((step) => {
      const day = dayNumber(step.date);
      return { step, at: [x(day), y(headline.projection.balanceOn(day))] as Point };
    })
    .filter(({ at }) => at[1] >= top && at[1] <= bottom);
  const stepLabels = dated.slice(0, MOST_LABELS).map(({ step, at }) => ({
    kind: 'step',
    at: [at[0], at[1] + (step.amount > 0 ? -11 : 11)] as Point,
    text: `${shortened(nameOf(step), WIDEST_NAME)} ${signed(step.amount, money.short)}`,
  }));
  const checkInPoints = checkIns
    .map(({ date, balance }): Point => [x(dayNumber(date)), y(balance)])
    .filter(([at]) => at >= left && at <= right);
  return [
    path('check-ins', checkInPoints.map(diamond).join('')),
    path('steps', dated.map(({ at }) => `${through([at])}h0.1`).join('')),
    ...placed([...goalLabels.slice(0, MOST_GOAL_LABELS), ...stepLabels], frame),
  ];
}

export function cursorShape(frame: Frame, day: number): Shape {
  return path('cursor', down(frame, frame.x(day)));
}
