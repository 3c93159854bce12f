import { frequencyOf } from '../advice/moves/rhythms';
import type { Line, Prices } from '../plan/plan';
import { itemOf } from '../plan/price-list';
import { lineOf } from '../plan/scenario-lines';
import { same } from '../same';
import { isRarer, notchesOf, rarerNotch, rhythmOf, shareOf } from './notches';
import type { Notch, Rhythm, Scale } from './notches';

export type Serving = Pick<Line, 'item' | 'size' | 'extraShots'>;

/** What a way does to a habit, as its control shows it. */
export interface Setting {
  notch: Notch;
  /** What is had on the other days. Absent is nothing. */
  standIn?: Serving;
}

export const SAME_SHARE = 1e-9;
/** What a monthly outing leaves of a weekly one is no whole number of days, so it is stored nearly. */
const NEARLY = 0.02;

export function servingOf(prices: Prices, line: Serving): Serving {
  const { item, size, extraShots } = line;
  return { item, size, extraShots: itemOf(prices, line).takesShots ? extraShots : 0 };
}

/** Dated payments match only on the very same dates, since the dates decide what is saved. */
function keepsTheDates(habit: Line, lines: Line[]): boolean {
  if (![habit, ...lines].some(({ renews }) => renews)) return true;
  return lines.length <= 1 && lines.every((line) => same(rhythmOf(line), rhythmOf(habit)));
}

function notchFor(habit: Line, scale: Scale, kept: Line[]): Notch | undefined {
  const share = shareOf(habit, kept.map(rhythmOf));
  const usual = notchesOf(habit, scale).find((notch) => Math.abs(notch.share - share) < SAME_SHARE);
  const [only] = kept;
  const isOnce = scale !== 'keep-or-cancel' && kept.length === 1 && only?.days === 1 && share < 1;
  return usual ?? (isOnce ? rarerNotch(habit, rhythmOf(only)) : undefined);
}

/** Undefined when the control cannot express the lines, which are then left exactly as they are. */
export function settingOf(
  prices: Prices,
  habit: Line,
  scale: Scale,
  lines: Line[] = [habit],
): Setting | undefined {
  const bought = lines.filter((line) => frequencyOf(line) > 0);
  if (!frequencyOf(habit) || !keepsTheDates(habit, bought)) return undefined;
  const isOwn = (line: Line): boolean => same(servingOf(prices, line), servingOf(prices, habit));
  const notch = notchFor(habit, scale, bought.filter(isOwn));
  const others = bought.filter((line) => !isOwn(line));
  if (!notch || !others[0]) return notch && { notch };

  const standIn = servingOf(prices, others[0]);
  const isOneStandIn = others.every((line) => same(servingOf(prices, line), standIn));
  const gap = Math.abs(shareOf(habit, others.map(rhythmOf)) + notch.share - 1);
  const fillsTheRest = notch.share < 1 && gap < (isRarer(habit, notch) ? NEARLY : SAME_SHARE);
  return isOneStandIn && fillsTheRest ? { notch, standIn } : undefined;
}

/** A way's lines for a setting. Undefined for as now, so that the way follows the habit. */
export function linesFor(habit: Line, { notch, standIn }: Setting): Line[] | undefined {
  if (notch.share === 1) return undefined;
  const lines = (serving: Serving, rhythms: Rhythm[]): Line[] =>
    rhythms.map((rhythm) => lineOf({ ...serving, ...rhythm }));
  return [...(standIn ? lines(standIn, notch.rest) : []), ...lines(habit, notch.kept)];
}
