import { DAYS_PER_MONTH, DAYS_PER_YEAR } from '../../domain/calendar';
import { RANGES } from '../../domain/plan/limits';
import type { Frequency } from './merchant';

/** People think in weeks, so a weekly frequency wins whenever it is this close. */
const CLOSE_ENOUGH = 0.07;
/** Days a week or a month are so much plainer than a longer period that they may be this far off. */
const FURTHEST_OFF = 0.09;

const DAYS_IN = { day: 1, week: 7, month: DAYS_PER_MONTH.calendar, year: DAYS_PER_YEAR };

export function periodInDays({ per, every = 1 }: Pick<Frequency, 'per' | 'every'>): number {
  return DAYS_IN[per] * every;
}

export function timesPerYear(frequency: Frequency): number {
  return (frequency.perDay * frequency.days * DAYS_PER_YEAR) / periodInDays(frequency);
}

export function onceEvery(every: number, per: Frequency['per']): Frequency {
  return { perDay: 1, days: 1, per, ...(every > 1 && { every }) };
}

/** The plainest whole-number frequency near a rate, given how many payments fall on one day. */
export function fitFrequency(perYear: number, usualPerDay: number): Frequency {
  let best = onceEvery(1, 'month');
  let lowest = Infinity;
  const consider = (frequency: Frequency, oddness: number): void => {
    const error = Math.abs(timesPerYear(frequency) / perYear - 1);
    const cost = error > CLOSE_ENOUGH ? 100 + error + oddness / 1000 : error + oddness;
    if (cost < lowest) [best, lowest] = [frequency, cost];
  };
  for (let perDay = 1; perDay <= Math.min(usualPerDay + 2, RANGES.perDay.max); perDay++) {
    // More servings a day cannot bring a rate of under two a month closer.
    if (perDay > 1 && perYear < 22) break;
    for (const per of ['week', 'month'] as const) {
      const ideal = perYear / timesPerYear({ perDay, days: 1, per });
      const days = Math.min(Math.round(ideal) || 1, per === 'week' ? 7 : RANGES.days.max);
      consider({ perDay, days, per }, Math.abs(perDay - usualPerDay) + (per === 'month' ? 0.1 : 0));
    }
  }
  if (Math.abs(timesPerYear(best) / perYear - 1) <= FURTHEST_OFF) return best;
  // Whole days a month are too coarse for a rare habit.
  for (const per of ['month', 'week'] as const) {
    const every = Math.round(DAYS_PER_YEAR / perYear / DAYS_IN[per]);
    if (every > 1 && every <= RANGES.every.max)
      consider(onceEvery(every, per), per === 'week' ? 0.1 : 0);
  }
  for (const every of [2, 3, 4]) {
    const days = Math.round((perYear * every) / 12);
    if (days > 1 && days <= RANGES.days.max)
      consider({ perDay: 1, days, per: 'month', every }, every / 10);
  }
  return best;
}
