import { firstPassing } from '../bisect';
import type { DatedAmount } from './dated-amounts';
import type { Timeline } from './timeline';

/** A dated amount in its place on a timeline. */
export interface Entry extends DatedAmount {
  month: number;
}

/** The dated amounts of a projection in order, all after the opening day and within the horizon. */
export class Ledger {
  private constructor(
    readonly timeline: Timeline,
    readonly entries: Entry[],
    /** The size of the largest amount, which bounds the floating-point error of their sum. */
    readonly largest: number,
    /** By entry, as far as anyone has asked: what it and all before it are worth at its month's end. */
    private readonly worths: number[],
  ) {}

  static of(timeline: Timeline, amounts: DatedAmount[]): Ledger {
    let largest = 0;
    const entries = amounts.map(({ day, amount }) => {
      largest = Math.max(largest, Math.abs(amount));
      return { day, amount, month: timeline.monthOf(day) };
    });
    return new Ledger(timeline, entries, largest, []);
  }

  /** The ledger with one more amount. One outside the timeline changes nothing. */
  with({ day, amount }: DatedAmount): Ledger {
    const { timeline } = this;
    if (day <= timeline.openingDay || day > timeline.lastDay) return this;
    const position = this.countBy(day);
    this.carryTo(position);
    const entries = this.entries.slice();
    entries.splice(position, 0, { day, amount, month: timeline.monthOf(day) });
    const largest = Math.max(this.largest, Math.abs(amount));
    return new Ledger(timeline, entries, largest, this.worths.slice(0, position));
  }

  /** How many entries are dated on or before a day. */
  countBy(day: number): number {
    const { entries } = this;
    return firstPassing(0, entries.length, (index) => (entries[index] as Entry).day > day);
  }

  /** What the first `count` entries have grown to by the end of a month. */
  worthAt(month: number, count: number): number {
    if (!count) return 0;
    if (this.worths.length < count) this.carryTo(count);
    const since = month - (this.entries[count - 1] as Entry).month;
    return (this.worths[count - 1] as number) * (this.timeline.growth[since] as number);
  }

  /** The plain sum of the entries from one position up to another. */
  sum(from: number, to: number): number {
    let total = 0;
    for (let index = from; index < to; index++) total += (this.entries[index] as Entry).amount;
    return total;
  }

  /** The money out among the first `count` entries, as a positive amount. */
  moneyOut(count: number): number {
    let total = 0;
    for (let index = 0; index < count; index++) {
      total -= Math.min((this.entries[index] as Entry).amount, 0);
    }
    return total;
  }

  private carryTo(count: number): void {
    for (let index = this.worths.length; index < count; index++) {
      const { month, amount } = this.entries[index] as Entry;
      this.worths.push(this.worthAt(month, index) + amount);
    }
  }
}
