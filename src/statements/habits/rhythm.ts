import { DAYS_PER_MONTH, DAYS_PER_YEAR } from '../../domain/calendar';
import { RANGES, daysRange } from '../../domain/plan/limits';
import { countWhere } from '../counting';
import type { Merchant } from './merchant';

type Frequency = Merchant['frequency'];

/** People think in weeks, so a weekly frequency wins whenever it is this close. */
const CLOSE_ENOUGH = 0.07;

export function timesPerMonth({ perDay, days, per }: Frequency): number {
  return perDay * days * (per === 'week' ? DAYS_PER_YEAR / 7 / 12 : 1);
}

/** The plainest whole-number frequency near a rate, given how many payments fall on one day. */
export function fitFrequency(perMonth: number, usualPerDay: number): Frequency {
  let best: Frequency = { perDay: 1, days: 1, per: 'month' };
  let lowest = Infinity;
  for (let perDay = 1; perDay <= Math.min(usualPerDay + 2, RANGES.perDay.max); perDay++) {
    for (const per of ['week', 'month'] as const) {
      const ideal = perMonth / timesPerMonth({ perDay, days: 1, per });
      const days = Math.min(Math.round(ideal) || 1, daysRange({ per }).max);
      const error = Math.abs(days / ideal - 1);
      const oddness = Math.abs(perDay - usualPerDay) + (per === 'month' ? 0.1 : 0);
      const cost = error > CLOSE_ENOUGH ? 100 + error + oddness / 1000 : error + oddness;
      if (cost < lowest) [best, lowest] = [{ perDay, days, per }, cost];
    }
  }
  return best;
}

/** Months between the payments of a subscription (1, 3, 6 or 12), from its sorted days. */
export function billingMonths(days: number[]): number | undefined {
  const gaps = days.slice(1).map((day, index) => day - (days[index] ?? day));
  return [1, 3, 6, 12].find(
    (months) =>
      countWhere(gaps, (gap) => Math.abs(gap - months * DAYS_PER_MONTH.calendar) < 5) >=
      gaps.length * 0.65,
  );
}

export function describeFrequency({ perDay, days, per }: Frequency): string {
  const times = perDay > 1 ? `, ${perDay > 2 ? `${perDay} times` : 'twice'} a day,` : '';
  if (days === 7 && per === 'week') return `about every day${times}`;
  return `about ${days > 1 ? `${days} days` : times ? '1 day' : 'once'} a ${per}${times}`;
}
