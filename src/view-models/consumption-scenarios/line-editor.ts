import ko from 'knockout';
import { updateById } from '../../domain/plan/ids';
import { RANGES } from '../../domain/plan/limits';
import type { Item, Line } from '../../domain/plan/plan';
import { nameOf } from '../../text/words';
import { optionsFrom } from '../common/choice';
import type { Choice } from '../common/choice';
import { derived, sameEntries } from '../common/derived';
import type { HabitList } from './habit-list';
import { RhythmEditor } from './rhythm-editor';

const MOST_ITEM_BUTTONS = 8;

/** The controls of one line. A scenario's line is given the habit that it stands in for. */
export class LineEditor {
  private readonly items = derived(() => this.list.prices().items);
  readonly current = derived(() => this.itemWithId(this.line().item));
  /** The item and those that can stand in for it. Their controls stay in place, disabled. */
  private readonly peers = derived(() => {
    const current = this.current();
    return this.items().filter(
      (item) => item === current || (item.group && item.group === current?.group),
    );
  }, sameEntries);
  /** The last item with a choice of sizes, and that choice, for when the person comes back. */
  private readonly lastSized = ko.observable<Pick<Line, 'item' | 'size'> | null>(null);

  readonly hasItemButtons = (): boolean =>
    this.peers().length > 1 && this.peers().length <= MOST_ITEM_BUTTONS;
  readonly hasItemList = (): boolean =>
    this.peers().length > MOST_ITEM_BUTTONS ||
    (!!this.habit && this.items().length > this.peers().length);
  readonly hasSizes = (): boolean => isSized(this.current());
  readonly takesShots = (): boolean => !!this.current()?.takesShots;
  readonly showsShots = (): boolean => this.peers().some((item) => item.takesShots);
  /** A scenario that keeps the habit's own serving has no price of its own to change. */
  readonly hasOwnPrice = (): boolean =>
    this.habit?.().item !== this.line().item || this.habit().size !== this.line().size;

  readonly item: Choice = {
    options: () => optionsFrom(this.peers()),
    value: () => this.line().item,
    choose: (id) => this.chooseItem(id),
  };
  readonly anyItem: Choice = { ...this.item, options: () => this.list.itemOptions() };

  readonly size: Choice = {
    options: () => optionsFrom(this.sizedItem()?.sizes ?? []),
    value: () => (this.hasSizes() ? this.line().size : (this.lastSized()?.size ?? null)),
    choose: (size) => this.update({ size }),
  };

  readonly rhythm = new RhythmEditor(this.list, this.line, this.update);

  readonly price = this.list.moneyField(
    RANGES.price,
    () => this.current()?.sizes.find(({ id }) => id === this.line().size)?.price ?? null,
    (price) =>
      this.updateItem({
        sizes: updateById(this.current()?.sizes ?? [], this.line().size, { price }),
      }),
  );

  readonly extraShots = this.list.countField(
    RANGES.extraShots,
    'shots',
    () => this.line().extraShots,
    (extraShots) => this.update({ extraShots }),
  );

  readonly perDay = this.list.countField(
    RANGES.perDay,
    'perDay',
    () => this.line().perDay,
    (perDay) => this.update({ perDay }),
  );

  constructor(
    private readonly list: HabitList,
    readonly line: () => Line,
    private readonly update: (edit: Partial<Line>) => void,
    private readonly habit?: () => Line,
  ) {}

  updateItem(edit: Partial<Item>): void {
    const items = updateById(this.items(), this.line().item, edit);
    this.list.edit({ prices: { ...this.list.prices(), items } });
  }

  private itemWithId(wanted?: string): Item | undefined {
    return this.items().find(({ id }) => id === wanted);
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
}

function isSized(item?: Item): boolean {
  return !!item && item.sizes.length > 1;
}
