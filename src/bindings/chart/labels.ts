import say from '#messages/ways';
import { dayNumber } from '../../domain/calendar';
import { nameOf, signed } from '../../text/words';
import type { ChartData } from '../../view-models/forecast/chart-data';
import type { Frame } from './frame';
import { LABEL_HEIGHT, LabelRoom, pointsAlong } from './label-room';
import { kindOfLine } from './lines';
import type { Line } from './lines';
import { stepPoints } from './marks';
import type { Point, Shape } from './shape';
import { shortened } from './text-width';

const WIDEST_NAME = 150;
const WIDEST_MARK = 96;
/** More labels than this would hide the lines. The readout names every step of a month. */
const MOST_MARKS = 6;
/** How far along its line a name is tried, the best place first. */
const ALONG = [0.65, 0.8, 0.5, 0.92, 0.35, 1, 0.2];
const RISE = LABEL_HEIGHT / 2 + 3;

function nameLabel({ way }: Line, points: Point[], room: LabelRoom, name: string): Shape[] {
  const kind = `name ${kindOfLine(way)}`;
  const anchors = points.length
    ? ALONG.map((share) => points[Math.floor(share * (points.length - 1))] as Point)
    : [];
  const beside = (half: number): Point[] =>
    anchors.flatMap(([x, y]): Point[] => [
      [room.within(x + half, half), y + RISE],
      [room.within(x - half, half), y - RISE],
    ]);
  const placed = room.place(kind, name, beside);
  return placed.length
    ? placed
    : room.place(kind, name, (half) => room.everywhere(anchors[0] ?? [0, 0], half));
}

/** Above a point if there is room, and otherwise as near as there is. */
function near([x, y]: Point, room: LabelRoom): (half: number) => Point[] {
  return (half) => [-1, 1, -2.6, 2.6].map((shift) => [room.within(x, half), y + shift * RISE]);
}

/** The goal and its deadline, then each line's name, then as many further goals and dated amounts as fit. */
export function labelShapes(data: ChartData, lines: Line[], frame: Frame): Shape[] {
  const { x, y, left, right, top, bottom } = frame;
  const { money, selected } = data;
  const { goals } = selected.forecast;
  const open = goals.filter(({ doneOn }) => !doneOn);
  const [only] = open.length === 1 ? open : [];
  const points = lines.map(({ stretches }) => pointsAlong(stretches));
  const rules: Point[][] = only
    ? [
        [
          [left, y(only.amount)],
          [right, y(only.amount)],
        ],
        [
          [x(dayNumber(only.deadline)), top],
          [x(dayNumber(only.deadline)), bottom],
        ],
      ]
    : [];
  const room = new LabelRoom(frame, [...points.flat(), ...pointsAlong(rules)]);
  const widest = Math.min(WIDEST_NAME, (right - left) / 2 - 8);

  const fixed = only
    ? [
        ...room.place('mark', say.deadline(), (half) => [
          [room.within(x(dayNumber(only.deadline)), half), LABEL_HEIGHT / 2],
        ]),
        ...room.place('mark', money.short(only.amount), near([left, y(only.amount)], room)),
      ]
    : [];
  const named = lines
    .map((line, at) => ({ line, along: points[at] ?? [] }))
    .filter(({ line }) => line.way.name);
  const wayNames = lines.map(({ way }) => way.name);
  const names = named
    .sort((a, b) => Number(b.line.way.isSelected) - Number(a.line.way.isSelected))
    .flatMap(({ line, along }) =>
      nameLabel(line, along, room, shortened(line.way.name, widest, wayNames)),
    );
  const marks = [
    ...(only ? [] : open).map((goal) => ({
      kind: 'mark',
      at: [x(dayNumber(goal.deadline)), y(goal.amount)] as Point,
      text: `${shortened(nameOf(goal), WIDEST_MARK)} ${money.short(goal.amount)}`,
    })),
    ...stepPoints(data, frame).map(({ step, at }) => ({
      kind: 'step',
      at,
      text: `${shortened(nameOf(step), WIDEST_MARK)} ${signed(step.amount, money.short)}`,
    })),
  ]
    .slice(0, Math.max(MOST_MARKS - Math.floor(lines.length / 2), 1))
    .flatMap(({ kind, at, text }) => room.place(kind, text, near(at, room)));
  return [...fixed, ...names, ...marks];
}
