import type { Money } from '../plan/plan';
import type { Ledger } from './ledger';
import type { Timeline } from './timeline';

/** The part of a month that comes after the opening day. */
export interface Leg {
  /** The day before its first. */
  fromDay: number;
  days: number;
  /** The balance on `fromDay`. */
  from: number;
  /** What interest and an even deposit add over all its days. */
  drift: number;
}

/**
 * A balance that moves by a steady payment and by dated amounts. Balances are unrounded.
 *
 * Interest is linear, so the opening balance, the payments and the dated amounts each grow by
 * themselves and are added up. That gives any month end without a walk through the months before.
 */
export class Projection {
  readonly timeline: Timeline;
  /** The payment is one of these two, and the other is 0. */
  readonly deposit: Money;
  readonly transfer: Money;
  private readonly afterFirstMonth: number;
  private readonly firstShare: number;

  /** The payment is made each payday if the timeline has paydays, and otherwise over each month. */
  constructor(
    readonly ledger: Ledger,
    readonly opening: Money,
    readonly payment: Money,
  ) {
    const timeline = (this.timeline = ledger.timeline);
    this.deposit = timeline.paydays ? 0 : payment;
    this.transfer = timeline.paydays ? payment : 0;
    const end = timeline.end(timeline.firstMonth);
    const days = end - timeline.end(timeline.firstMonth - 1);
    const daysLeft = end - timeline.openingDay;
    this.firstShare = daysLeft / days;
    this.afterFirstMonth = opening + ((opening * timeline.rate + this.deposit) * daysLeft) / days;
  }

  /** The balance at a month's end. It stays level before the opening day and past the horizon. */
  balanceAt(month: number): number {
    const { timeline } = this;
    if (month < timeline.firstMonth) return this.opening;
    const within = Math.min(month, timeline.lastMonth);
    return this.balanceAfter(within, this.ledger.countBy(timeline.end(within)));
  }

  /** The same, for a caller that knows how many of the ledger's entries are past by then. */
  balanceAfter(month: number, entries: number): number {
    const { growth, depositsWorth, transfersWorth, firstMonth } = this.timeline;
    return (
      this.afterFirstMonth * (growth[month - firstMonth] as number) +
      this.deposit * (depositsWorth[month - firstMonth] as number) +
      this.transfer * (transfersWorth[month] as number) +
      this.ledger.worthAt(month, entries)
    );
  }

  /** The closing balance of a day number. */
  balanceOn(day: number): number {
    const { timeline } = this;
    if (day <= timeline.openingDay) return this.opening;
    const month = timeline.monthOf(Math.min(day, timeline.lastDay));
    if (day >= timeline.end(month)) return this.balanceAt(month);
    const { fromDay, days, from, drift } = this.leg(month);
    return from + (drift * (day - fromDay)) / days + this.stepsIn(month, day);
  }

  leg(month: number): Leg {
    const { timeline } = this;
    const fromDay = Math.max(timeline.end(month - 1), timeline.openingDay);
    const from = this.balanceAt(month - 1);
    const drift = this.balanceAt(month) - from - this.stepsIn(month, timeline.end(month));
    return { fromDay, days: timeline.end(month) - fromDay, from, drift };
  }

  /** The balance at a month's end as it would be without interest or inflation. */
  paidInBy(month: number): number {
    const { timeline, ledger } = this;
    const within = Math.min(month, timeline.lastMonth);
    return (
      this.opening +
      this.deposit * (within - timeline.firstMonth + this.firstShare) +
      this.transfer * (timeline.paydaysBy[within] as number) +
      ledger.sum(0, ledger.countBy(timeline.end(within)))
    );
  }

  /** The transfers and dated amounts of a month, up to and on one of its days. */
  private stepsIn(month: number, day: number): number {
    const { ledger, timeline } = this;
    const { paydays = [], paydaysBy } = timeline;
    const paidBefore = paydaysBy[month - 1] as number;
    let paid = paidBefore;
    while (paid < paydays.length && (paydays[paid] as number) <= day) paid++;
    const dated = ledger.sum(ledger.countBy(timeline.end(month - 1)), ledger.countBy(day));
    return this.transfer * (paid - paidBefore) + dated;
  }
}
