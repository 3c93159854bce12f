import { DAYS_PER_MONTH, DAYS_PER_YEAR, dayNumber, monthsFrom } from '../calendar';
import type { IsoDate, Months } from '../calendar';
import type { Plan } from '../plan/plan';
import { paydaysBetween } from './paydays';

/** A goal that is not met within this many months of the start is never met. */
export const HORIZON_MONTHS = 1200;

/** The first-planned timeline, the one from the latest check-in, and a few before them. */
const TIMELINES_KEPT = 6;

export type Timing = Pick<Plan, 'goal' | 'monthLength' | 'moreGoals' | 'events' | 'paydays'>;

/**
 * All that a projection needs and that no amount of money changes: month ends, growth and paydays,
 * from an opening day to the horizon. Every scenario and goal shares one.
 */
export class Timeline {
  readonly months: Months;
  readonly rate: number;
  readonly openingDay: number;
  /** The month of the day after the opening day. */
  readonly firstMonth: number;
  readonly lastMonth: number;
  readonly lastDay: number;
  /** By month: the day on which it ends. */
  readonly ends: Int32Array;
  /** By number of months: what one unit grows to. */
  readonly growth: Float64Array;
  /** By number of months: what a deposit of one unit a month grows to. */
  readonly depositsWorth: Float64Array;
  /** The paydays after the opening day. Without paydays, the deposit arrives evenly. */
  readonly paydays: number[] | undefined;
  /** By month: how many paydays there have been when it ends. */
  readonly paydaysBy: Int32Array;
  /** By month: what a transfer of one unit each payday has grown to when it ends. */
  readonly transfersWorth: Float64Array;

  constructor({ goal, monthLength, paydays }: Timing, openingDate: IsoDate) {
    const yearly = Math.log1p(goal.apyPercent / 100) - Math.log1p(goal.inflationPercent / 100);
    const logGrowth = (yearly * DAYS_PER_MONTH[monthLength]) / DAYS_PER_YEAR;
    this.rate = Math.expm1(logGrowth);
    this.months = monthsFrom(goal.start, monthLength);
    this.openingDay = dayNumber(openingDate);
    this.firstMonth = this.months.endedBy(this.openingDay) + 1;
    this.lastMonth = Math.max(HORIZON_MONTHS, this.firstMonth);
    this.lastDay = this.months.end(this.lastMonth);
    this.paydays = paydays && paydaysBetween(paydays, this.openingDay + 1, this.lastDay);

    const length = this.lastMonth + 1;
    this.ends = new Int32Array(length);
    this.growth = new Float64Array(length);
    this.depositsWorth = new Float64Array(length);
    this.paydaysBy = new Int32Array(length);
    this.transfersWorth = new Float64Array(length);
    const days = this.paydays ?? [];
    for (let month = 0, paid = 0, worth = 0; month < length; month++) {
      const end = (this.ends[month] = this.months.end(month));
      // These closed forms gather no error from month to month, as a running product would.
      this.growth[month] = Math.exp(month * logGrowth);
      this.depositsWorth[month] = this.rate ? Math.expm1(month * logGrowth) / this.rate : month;
      const paidBefore = paid;
      while (paid < days.length && (days[paid] as number) <= end) paid++;
      this.paydaysBy[month] = paid;
      this.transfersWorth[month] = worth += worth * this.rate + (paid - paidBefore);
    }
  }

  end(month: number): number {
    return this.ends[month] as number;
  }

  /** The month that a day falls in, for a day up to the last. It is never before the first month. */
  monthOf(day: number): number {
    const meanDays = (this.lastDay - this.end(0)) / this.lastMonth;
    let month = Math.max(Math.floor((day - this.end(0)) / meanDays), this.firstMonth);
    while (this.end(month) < day) month++;
    return month;
  }

  /** How far a day is from the plan's start, in months and fractions of one. */
  monthsAt(day: number): number {
    const { end, endedBy } = this.months;
    const whole = endedBy(day);
    return whole + Math.max(day - end(whole), 0) / (end(whole + 1) - end(whole));
  }
}

const recent = new Map<string, Timeline>();

/** Most keystrokes change only an amount, so the latest timelines are kept. */
export function timelineOf(plan: Timing, openingDate: IsoDate): Timeline {
  const { start, apyPercent, inflationPercent } = plan.goal;
  const facts = [start, openingDate, apyPercent, inflationPercent, plan.monthLength, plan.paydays];
  const key = JSON.stringify(facts);
  const timeline = recent.get(key) ?? new Timeline(plan, openingDate);
  recent.delete(key);
  recent.set(key, timeline);
  if (recent.size > TIMELINES_KEPT) recent.delete(recent.keys().next().value as string);
  return timeline;
}
