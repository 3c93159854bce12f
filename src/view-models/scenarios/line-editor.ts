import ko from 'knockout';
import { COFFEE_GROUP } from '../../domain/plan/example-plan';
import { RANGES, daysRange } from '../../domain/plan/limits';
import type { Item, Line, Per } from '../../domain/plan/plan';
import { nameOf } from '../../text/words';
import { fixedChoice, optionsFrom } from '../common/choice';
import type { Choice } from '../common/choice';
import { countCodec } from '../common/codecs';
import { derived } from '../common/derived';
import type { HabitList } from './habit-list';

type Frequency = 'everyday' | 'weekdays' | 'other';

const DAYS_A_WEEK = { everyday: 7, weekdays: 5 };
const MOST_ITEM_BUTTONS = 8;

/** The controls of one line, in the current habits or in a scenario. */
export class LineEditor {
  private readonly items = derived(() => this.panel.prices().items);
  private readonly current = derived(() => this.itemWithId(this.line().item));
  /** The last item with a choice of sizes, and that choice, for when the person comes back. */
  private readonly lastSized = ko.observable<Pick<Line, 'item' | 'size'> | null>(null);
  /** "Other" was picked at this count of resets; it must stay picked while the days read 5 or 7. */
  private readonly otherPickedAt = ko.observable(-1);
  /** A period that the days do not fit yet, such as a week after 20 days a month. */
  private readonly pendingPer = ko.observable<Per | null>(null);

  readonly isDrink = (): boolean => this.current()?.group === COFFEE_GROUP;
  readonly hasManyItems = (): boolean => this.items().length > MOST_ITEM_BUTTONS;
  readonly hasSizes = (): boolean => isSized(this.current());
  readonly takesShots = (): boolean => !!this.current()?.takesShots;
  readonly showsShots = (): boolean => this.peers().some((item) => item.takesShots);
  readonly isOther = (): boolean => this.frequency.value() === 'other';

  readonly item: Choice = {
    options: () => this.panel.itemOptions(),
    value: () => this.line().item,
    choose: (id) => this.chooseItem(id),
  };

  readonly size: Choice = {
    options: () => optionsFrom(this.sizedItem()?.sizes ?? []),
    value: () => (this.hasSizes() ? this.line().size : (this.lastSized()?.size ?? null)),
    choose: (size) => this.update({ size }),
  };

  readonly frequency = fixedChoice<Frequency>(
    { everyday: 'Everyday', weekdays: 'Mon-Fri', other: 'Other' },
    () => {
      const { days, per } = this.line();
      if (per === 'month' || this.otherPickedAt() === this.panel.resets()) return 'other';
      return days === DAYS_A_WEEK.everyday
        ? 'everyday'
        : days === DAYS_A_WEEK.weekdays
          ? 'weekdays'
          : 'other';
    },
    (frequency) => this.chooseFrequency(frequency),
  );

  readonly days = this.panel.field(
    () => {
      const per = this.chosenPer();
      return countCodec(this.panel.money().marks, daysRange({ per }), `days a ${per}`);
    },
    () => this.line().days,
    (days) => {
      this.otherPickedAt(this.panel.resets());
      this.update({ days, per: this.chosenPer() });
      this.pendingPer(null);
    },
  );

  readonly per = fixedChoice<Per>(
    { day: 'a day', week: 'a week', month: 'a month', year: 'a year' },
    () => this.chosenPer(),
    (per) => {
      this.otherPickedAt(this.panel.resets());
      this.pendingPer(per);
      this.days.confirm();
    },
  );

  readonly extraShots = this.panel.countField(
    RANGES.extraShots,
    'shots',
    () => this.line().extraShots,
    (extraShots) => this.update({ extraShots }),
  );

  readonly perDay = this.panel.countField(
    RANGES.perDay,
    'a day',
    () => this.line().perDay,
    (perDay) => this.update({ perDay }),
  );

  constructor(
    private readonly panel: HabitList,
    readonly line: () => Line,
    private readonly update: (edit: Partial<Line>) => void,
  ) {}

  private chosenPer(): Per {
    return (this.otherPickedAt() === this.panel.resets() && this.pendingPer()) || this.line().per;
  }

  private itemWithId(wanted?: string): Item | undefined {
    return this.items().find(({ id }) => id === wanted);
  }

  /** The item and those that can stand in for it. Their controls stay in place, disabled. */
  private peers(): Item[] {
    const current = this.current();
    return this.items().filter(
      (item) => item === current || (item.group && item.group === current?.group),
    );
  }

  private sizedItem(): Item | undefined {
    const sized = this.peers().filter(isSized);
    return [this.current(), this.itemWithId(this.lastSized()?.item), sized[0]].find(
      (item) => item && sized.includes(item),
    );
  }

  private chooseItem(id: string): void {
    if (this.hasSizes()) this.lastSized({ item: this.line().item, size: this.line().size });
    const last = this.lastSized();
    const wanted = this.itemWithId(last?.item)?.sizes.find((size) => size.id === last?.size);
    const sizes = this.itemWithId(id)?.sizes ?? [];
    const size = sizes.find((size) => wanted && nameOf(size) === nameOf(wanted)) ?? sizes[0];
    if (size) this.update({ item: id, size: size.id });
  }

  private chooseFrequency(frequency: Frequency): void {
    this.otherPickedAt(frequency === 'other' ? this.panel.resets() : -1);
    this.pendingPer(null);
    this.days.setDraft();
    if (frequency !== 'other') this.update({ days: DAYS_A_WEEK[frequency], per: 'week' });
  }
}

function isSized(item?: Item): boolean {
  return !!item && item.sizes.length > 1;
}
