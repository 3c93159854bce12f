import say from '#messages/habit-entry';
import { RANGES, daysRange, isWithin } from '../../domain/plan/limits';
import type { Reading } from '../read-amount';
import type { NamedDays } from './named-days';
import type { Length, Period } from './periods';

export interface HabitRhythm extends Length {
  perDay: number;
  days: number;
}

type PeriodClue = Omit<Period, 'start' | 'end'>;

/** All that a line says about how often. */
export interface RhythmClues {
  periods: PeriodClue[];
  namedDays: NamedDays[];
  /** How many are bought, as in "2 coffees". */
  quantity?: number;
}

/** The answers to "How often?", for a line that does not say. */
export const USUAL_RHYTHMS = ['everyDay', 'weekdays', 'weekly', 'monthly', 'yearly'] as const;
export type UsualRhythm = (typeof USUAL_RHYTHMS)[number];

/** What the line would have said, had it named that rhythm. */
export function cluesFor(usual: UsualRhythm): RhythmClues {
  if (usual === 'weekdays') return { periods: [], namedDays: [{ count: 5, everyWeeks: 1 }] };
  const per = ({ everyDay: 'day', weekly: 'week', monthly: 'month', yearly: 'year' } as const)[
    usual
  ];
  return { periods: [{ per, every: 1, countsDays: false, isRate: false }], namedDays: [] };
}

const twoRhythms = (): Reading<HabitRhythm> => ({ problem: say.twoRhythms() });

const isDaily = ({ per, every }: Length): boolean => per === 'day' && every === 1;

/** "Ten times a week" is more than a week has days, so it becomes twice a day on five days. */
function spread(times: number, { per, every }: Length): HabitRhythm {
  let days = Math.min(times, daysRange({ per, every }).max);
  while (days > 1 && times % days) days--;
  return { perDay: times / (days || 1), days, per, every };
}

function onNamedDays(
  { count, everyWeeks }: NamedDays,
  period?: PeriodClue,
): HabitRhythm | undefined {
  const own: Length = everyWeeks ? { per: 'week', every: everyWeeks } : { per: 'month', every: 1 };
  if (!period) return { perDay: 1, days: count, ...own };
  const { per, every, times, isRate } = period;
  if (own.every > 1 && (per !== own.per || every !== own.every)) return undefined;
  // "Twice a month on Fridays" only says which day it is, and "50 a week on weekdays" may be a total.
  if (times !== undefined) return count === 1 || times <= count ? spread(times, period) : undefined;
  const fits = per === own.per || (per === 'year' && !everyWeeks && count === 1);
  return fits && !(isRate && count > 1) ? { perDay: 1, days: count, per, every } : undefined;
}

function combine({ periods, namedDays, quantity }: RhythmClues): Reading<HabitRhythm> {
  const distinct = [...new Map(periods.map((p) => [[p.per, p.every, p.times].join(), p])).values()];
  const [daily, secondDaily] = distinct.filter(isDaily);
  const [longer, secondLonger] = distinct.filter((period) => !isDaily(period));
  const [named, secondNamed] = namedDays;
  if (secondDaily || secondLonger || secondNamed) return twoRhythms();
  if (daily && longer && longer.times === undefined && !named) return twoRhythms();
  if (daily?.times !== undefined && quantity !== undefined && daily.times === quantity) {
    return { problem: say.aDayOrEachTime({ count: quantity }) };
  }
  if (longer?.countsDays && (longer.times ?? 0) > daysRange(longer).max) {
    return { problem: say.tooManyDays({ most: daysRange(longer).max }) };
  }

  const eachDay = (daily?.times ?? 1) * (quantity ?? 1);
  const multiplied = (rhythm: HabitRhythm): Reading<HabitRhythm> => ({
    value: { ...rhythm, perDay: rhythm.perDay * eachDay },
  });
  if (named) {
    const rhythm = onNamedDays(named, longer);
    return rhythm ? multiplied(rhythm) : twoRhythms();
  }
  if (longer?.times !== undefined) return multiplied(spread(longer.times, longer));
  if (longer) return { value: spread(quantity ?? 1, longer) };
  if (daily) return multiplied({ perDay: 1, days: 7, per: 'week', every: 1 });
  return { problem: say.noRhythm() };
}

/** Puts the clues together, if they have one meaning and a plan can hold it. */
export function readRhythm(clues: RhythmClues): Reading<HabitRhythm> {
  const reading = combine(clues);
  if ('problem' in reading) return reading;
  const { perDay, days, per, every } = reading.value;
  if (!isWithin(every, RANGES.every)) {
    return { problem: say.everyRange({ ...RANGES.every, per }) };
  }
  if (!perDay || !days) return { problem: say.never() };
  return perDay > RANGES.perDay.max ? { problem: say.tooMany() } : reading;
}
