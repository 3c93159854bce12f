import { frequencyOf, inWholeDays } from '../advice/moves/rhythms';
import { RANGES, daysRange } from '../plan/limits';
import type { Kind, Line } from '../plan/plan';

export type Rhythm = Pick<Line, 'perDay' | 'days' | 'per' | 'every' | 'renews'>;

/** How a habit can be cut: a time at a time, through rarer rhythms, or wholly. */
export type Scale = 'times' | 'rhythms' | 'keep-or-cancel';

/** One position of a habit's control. */
export interface Notch {
  /** Of the habit's servings, from 0 for never to 1 for as now. */
  share: number;
  kept: Rhythm[];
  /** The occasions that are given up, on which a stand-in may be had. */
  rest: Rhythm[];
}

const NATURAL_GAPS: Pick<Line, 'per' | 'every'>[] = [
  { per: 'week', every: 1 },
  { per: 'week', every: 2 },
  ...[1, 2, 3, 6].map((every) => ({ per: 'month', every }) as const),
  { per: 'year', every: 1 },
  { per: 'year', every: 2 },
];
/** Every four weeks and monthly are the same to anyone who lives them. */
const LARGEST_RARER_SHARE = 0.8;
const RARER_NOTCHES = 2;

export function scaleOf(habit: Line, kind: Kind): Scale {
  const { perDay, days, renews } = inWholeDays(habit);
  if (kind === 'subscription' || renews) return 'keep-or-cancel';
  return perDay * days > 1 ? 'times' : 'rhythms';
}

export function shareOf(habit: Line, rhythms: Rhythm[]): number {
  const frequency = rhythms.reduce((sum, rhythm) => sum + frequencyOf({ ...habit, ...rhythm }), 0);
  return frequency / frequencyOf(habit);
}

export function rhythmOf({ perDay, days, per, every = 1, renews }: Rhythm): Rhythm {
  return { perDay, days, per, every, renews };
}

/** Some of a period's servings: the same number each day if they divide so, or else whole days first. */
function someOf(whole: Rhythm, times: number): Rhythm[] {
  const parts =
    times % whole.days
      ? [
          { ...whole, days: Math.floor(times / whole.perDay) },
          { ...whole, perDay: times % whole.perDay, days: 1 },
        ]
      : [{ ...whole, perDay: times / whole.days }];
  return parts.filter(({ perDay, days }) => perDay * days);
}

/** The rhythm that the format can hold which comes nearest to a share of another. */
export function nearestPart(whole: Rhythm, share: number): Rhythm {
  let best = { rhythm: whole, error: Infinity };
  for (let periods = 1; periods <= RANGES.days.max; periods++) {
    const exact = share * periods * whole.days;
    const rhythm = { ...whole, days: Math.round(exact), every: (whole.every ?? 1) * periods };
    if (rhythm.every > RANGES.every.max || rhythm.days > daysRange(rhythm).max) break;
    const error = Math.abs(rhythm.days - exact) / periods;
    if (error < best.error - 1e-9) best = { rhythm, error };
  }
  return best.rhythm;
}

/** The notch at which a habit is kept at a rarer rhythm. */
export function rarerNotch(habit: Line, kept: Rhythm): Notch {
  const share = shareOf(habit, [kept]);
  return { share, kept: [kept], rest: [nearestPart(rhythmOf(inWholeDays(habit)), 1 - share)] };
}

/** Whether a notch has a rhythm of its own, and is not just some of the habit's times. */
export function isRarer(habit: Line, { kept }: Notch): boolean {
  const { per, every } = rhythmOf(inWholeDays(habit));
  return kept.some((rhythm) => rhythm.per !== per || (rhythm.every ?? 1) !== every);
}

/** From never up to as now. */
export function notchesOf(habit: Line, scale: Scale): Notch[] {
  const whole = rhythmOf(inWholeDays(habit));
  if (scale === 'times') {
    const total = whole.perDay * whole.days;
    return Array.from({ length: total + 1 }, (_, times) => ({
      share: times / total,
      kept: someOf(whole, times),
      rest: someOf(whole, total - times),
    }));
  }
  const rarer = (scale === 'rhythms' ? NATURAL_GAPS : [])
    .map((gap) => ({ ...whole, ...gap }))
    .filter((rhythm) => shareOf(habit, [rhythm]) <= LARGEST_RARER_SHARE)
    .slice(0, RARER_NOTCHES)
    .map((rhythm) => rarerNotch(habit, rhythm));
  return [
    { share: 0, kept: [], rest: [whole] },
    ...rarer.reverse(),
    { share: 1, kept: [whole], rest: [] },
  ];
}
