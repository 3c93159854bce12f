import { firstPassing } from '../bisect';
import { DAYS_PER_MONTH, DAYS_PER_YEAR, dateOfDay, dayNumber, monthsFrom } from '../calendar';
import type { IsoDate, Months } from '../calendar';
import type { Goal, Money, Plan } from '../plan/plan';
import { round } from '../round';

export const HORIZON_MONTHS = 1200;

/** Floating point may land a hair under a goal that exact arithmetic meets. */
const RELATIVE_SLACK = 1e-14;

export type Status = 'reached' | 'on-time' | 'late' | 'never';

export interface Arrival {
  status: Status;
  /** Counted from the plan's start, to one decimal. */
  months: number | null;
  date: IsoDate | null;
}

/** How a balance known on one day moves from then on, for any monthly deposit. */
export class Projection {
  readonly months: Months;
  private readonly goal: Goal;
  private readonly logGrowth: number;
  private readonly rate: number;
  private readonly openingDay: number;
  private readonly firstMonth: number;
  private readonly firstMonthDays: number;
  private readonly daysLeft: number;

  /** A date before the plan's start counts as the start. */
  constructor(
    { goal, monthLength }: Pick<Plan, 'goal' | 'monthLength'>,
    readonly opening: Money,
    date: IsoDate = goal.start,
  ) {
    this.goal = goal;
    this.months = monthsFrom(goal.start, monthLength);
    const yearly = Math.log1p(goal.apyPercent / 100) - Math.log1p(goal.inflationPercent / 100);
    this.logGrowth = (yearly * DAYS_PER_MONTH[monthLength]) / DAYS_PER_YEAR;
    this.rate = Math.expm1(this.logGrowth);
    this.openingDay = Math.max(dayNumber(date), this.months.end(0));
    this.firstMonth = this.months.endedBy(this.openingDay) + 1;
    this.firstMonthDays = this.months.end(this.firstMonth) - this.months.end(this.firstMonth - 1);
    this.daysLeft = this.months.end(this.firstMonth) - this.openingDay;
  }

  /** Unrounded. The closed form of B(m) = B(m-1) (1 + r) + d, which gathers no error by month. */
  balanceAt(month: number, deposit: Money): number {
    if (month < this.firstMonth) return this.opening;
    const firstStep = ((this.opening * this.rate + deposit) * this.daysLeft) / this.firstMonthDays;
    const steps = month - this.firstMonth;
    const depositsWorth = this.rate ? Math.expm1(steps * this.logGrowth) / this.rate : steps;
    return (this.opening + firstStep) * Math.exp(steps * this.logGrowth) + deposit * depositsWorth;
  }

  /** Unrounded. Within a month the balance moves in a straight line. */
  balanceOn(day: number, deposit: Money): number {
    const { from, step, firstDay, days } = this.leg(this.months.endedBy(day) + 1, deposit);
    return from + (step * Math.max(day - firstDay, 0)) / days;
  }

  /** The smallest whole deposit that meets the deadline, which must lie after the opening day. */
  neededDeposit(): Money {
    if (this.opening >= this.goal.amount) return 0;
    const isEnough = (deposit: Money): boolean => this.meetsGoal(this.goal.months, deposit);
    let enough = 1;
    while (!isEnough(enough)) enough *= 2;
    return firstPassing(0, enough, isEnough);
  }

  arrival(deposit: Money): Arrival {
    const { amount, months: deadline } = this.goal;
    if (this.opening >= amount) {
      return { status: 'reached', months: 0, date: dateOfDay(this.openingDay) };
    }
    // A balance only ever rises or only ever falls, so the first month can be found by halving.
    const meets = (month: number): boolean => this.meetsGoal(month, deposit);
    const isOnTime = meets(deadline);
    if (!isOnTime && !meets(HORIZON_MONTHS)) return { status: 'never', months: null, date: null };
    const month = isOnTime
      ? firstPassing(this.firstMonth, deadline, meets)
      : firstPassing(deadline + 1, HORIZON_MONTHS, meets);

    const { from, step, firstDay, days } = this.leg(month, deposit);
    const daysToGoal = Math.ceil(((amount * (1 - RELATIVE_SLACK) - from) * days) / step);
    return {
      status: isOnTime ? 'on-time' : 'late',
      months: round(10 * (month - 1) + Math.min((10 * (amount - from)) / step, 10)) / 10,
      date: dateOfDay(firstDay + Math.min(Math.max(daysToGoal, 1), days)),
    };
  }

  private meetsGoal(month: number, deposit: Money): boolean {
    return this.balanceAt(month, deposit) >= this.goal.amount * (1 - RELATIVE_SLACK);
  }

  private leg(
    month: number,
    deposit: Money,
  ): Record<'from' | 'step' | 'firstDay' | 'days', number> {
    const from = this.balanceAt(month - 1, deposit);
    const firstDay = Math.max(this.months.end(month - 1), this.openingDay);
    const step = this.balanceAt(month, deposit) - from;
    return { from, step, firstDay, days: this.months.end(month) - firstDay };
  }
}
