import { firstPassing } from '../bisect';
import type { DatedAmount } from './dated-amounts';
import type { Timeline } from './timeline';

/** A dated amount in its place on a timeline. */
export interface Entry extends DatedAmount {
  month: number;
  /** What this entry and all before it have grown to by the end of its month. */
  worth: number;
}

/** The dated amounts of a projection in order, all after the opening day and within the horizon. */
export class Ledger {
  private constructor(
    readonly timeline: Timeline,
    readonly entries: Entry[],
    /** The size of the largest amount, which bounds the floating-point error of their sum. */
    readonly largest: number,
  ) {}

  static of(timeline: Timeline, amounts: DatedAmount[]): Ledger {
    return new Ledger(timeline, [], 0).extended(0, amounts);
  }

  /** The ledger with one more amount. One outside the timeline changes nothing. */
  with(added: DatedAmount): Ledger {
    const { entries, timeline } = this;
    if (added.day <= timeline.openingDay || added.day > timeline.lastDay) return this;
    const position = this.countBy(added.day);
    return this.extended(position, [added, ...entries.slice(position)]);
  }

  /** How many entries are dated on or before a day. */
  countBy(day: number): number {
    const { entries } = this;
    return firstPassing(0, entries.length, (index) => (entries[index] as Entry).day > day);
  }

  /** What the first `count` entries have grown to by the end of a month. */
  worthAt(month: number, count: number): number {
    if (!count) return 0;
    const last = this.entries[count - 1] as Entry;
    return last.worth * (this.timeline.growth[month - last.month] as number);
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

  private extended(kept: number, amounts: DatedAmount[]): Ledger {
    const { timeline } = this;
    const entries = this.entries.slice(0, kept);
    let { largest } = this;
    let last = entries.at(-1);
    for (const { day, amount } of amounts) {
      const month = timeline.monthOf(day);
      const carried = last ? last.worth * (timeline.growth[month - last.month] as number) : 0;
      entries.push((last = { day, amount, month, worth: carried + amount }));
      largest = Math.max(largest, Math.abs(amount));
    }
    return new Ledger(timeline, entries, largest);
  }
}
