import say from '#messages/habits';
import { STAND_IN_ID } from '../../domain/advice/moves/stand-ins';
import { updateById } from '../../domain/plan/ids';
import { RANGES } from '../../domain/plan/limits';
import type { Habit, Item, Size } from '../../domain/plan/plan';
import { areListed } from '../../domain/plan/price-list';
import { same } from '../../domain/same';
import { servingOf } from '../../domain/ways/setting';
import type { Serving } from '../../domain/ways/setting';
import { standInItems } from '../../domain/ways/stand-in-items';
import { servingName } from '../../text/line-words';
import { spokenStandIn } from '../../text/stand-in-names';
import { nameOf } from '../../text/words';
import type { Choice } from '../common/choice';
import { derived, sameEntries } from '../common/derived';
import type { HabitList } from './habit-list';

const NOTHING = '';
/** Keeps an item whose id is empty apart from nothing. */
const keyOf = (item: string, size = ''): string => JSON.stringify([item, size]);

/** What is had on the days when a habit is not: as one list, or as an item and then a size. */
export class StandInPicker {
  private readonly offered = derived(() => {
    const [prices, habits, habit] = [this.list.prices(), this.list.habits(), this.habit()];
    const items = areListed(prices, [habit]) ? standInItems({ prices, habits }, habit) : [];
    return items.map((item) => (prices.items.includes(item) ? item : spokenStandIn(item)));
  }, same);
  readonly current = derived(() =>
    this.list.prices().items.find(({ id }) => id === this.serving()?.item),
  );
  private readonly items = derived(() => {
    const [offered, current] = [this.offered(), this.current()];
    return current && !offered.some(({ id }) => id === current.id)
      ? [...offered, current]
      : offered;
  }, sameEntries);

  readonly any: Choice = {
    options: derived(
      () => [
        { value: NOTHING, label: say.nothing() },
        ...this.servings().map(([item, size]) => ({
          value: keyOf(item.id, size.id),
          label: this.listedAs(item, size),
        })),
      ],
      same,
    ),
    value: () => {
      const serving = this.serving();
      return serving ? keyOf(serving.item, serving.size) : NOTHING;
    },
    choose: (key) => {
      const serving = this.servings().find(([item, size]) => keyOf(item.id, size.id) === key);
      this.pick(serving?.[0], serving?.[1]);
    },
  };
  readonly item: Choice = {
    options: () => [
      { value: NOTHING, label: say.nothing() },
      ...this.items().map((item) => ({ value: keyOf(item.id), label: nameOf(item) })),
    ],
    value: () => {
      const serving = this.serving();
      return serving ? keyOf(serving.item) : NOTHING;
    },
    choose: (key) => {
      const item = this.items().find(({ id }) => keyOf(id) === key);
      this.pick(item, item && this.likelySize(item));
    },
  };
  readonly size: Choice = {
    options: () =>
      this.sizesOf(this.current()).map((size) => ({
        value: size.id,
        label: nameOf(size),
        note: this.list.money().exact(size.price),
      })),
    value: () => this.serving()?.size ?? null,
    choose: (id) =>
      this.pick(
        this.current(),
        this.current()?.sizes.find((size) => size.id === id),
      ),
  };
  readonly price = this.list.moneyField(
    RANGES.price,
    () => this.currentSize()?.price ?? null,
    (price) => {
      const [prices, item, size] = [this.list.prices(), this.current(), this.currentSize()];
      if (!item || !size) return;
      const items = updateById(prices.items, item.id, {
        sizes: updateById(item.sizes, size.id, { price }),
      });
      this.list.edit({ prices: { ...prices, items } });
    },
  );

  constructor(
    private readonly list: HabitList,
    private readonly habit: () => Habit,
    private readonly serving: () => Serving | undefined,
    private readonly set: (serving?: Serving, item?: Item) => void,
  ) {}

  isOffered(): boolean {
    return this.items().length > 0;
  }

  hasSizes(): boolean {
    return (this.current()?.sizes.length ?? 0) > 1;
  }

  /** Whether the stand-in's price can be changed here without changing the habit's too. */
  hasOwnPrice(): boolean {
    return !!this.current() && !this.hasSizes() && this.current()?.id !== this.habit().item;
  }

  /** Empty for nothing. */
  name(): string {
    const [item, size] = [this.current(), this.currentSize()];
    return item && size ? this.nameFor(item, size) : '';
  }

  private currentSize(): Size | undefined {
    return this.current()?.sizes.find(({ id }) => id === this.serving()?.size);
  }

  private isHabit(item: Item, size: Size): boolean {
    return item.id === this.habit().item && size.id === this.habit().size;
  }

  private nameFor(item: Item, size: Size): string {
    const name = servingName({ extraShot: 0, items: [item] }, { item: item.id, size: size.id });
    return this.isHabit(item, size) ? say.withoutShots({ name }) : name;
  }

  /** What comes from home has an estimate for a price, which should be seen before it is chosen. */
  private listedAs(item: Item, size: Size): string {
    const name = this.nameFor(item, size);
    return item.id.startsWith(STAND_IN_ID)
      ? say.pricedStandIn({ name, price: this.list.money().short(size.price) })
      : name;
  }

  /** The habit's own size stands in only for itself with extra shots. */
  private sizesOf(item?: Item): Size[] {
    const hasShots = (): boolean => servingOf(this.list.prices(), this.habit()).extraShots > 0;
    return item?.sizes.filter((size) => !this.isHabit(item, size) || hasShots()) ?? [];
  }

  private servings(): [Item, Size][] {
    return this.items().flatMap((item) =>
      this.sizesOf(item).map((size): [Item, Size] => [item, size]),
    );
  }

  /** The size of the same name as the last, or else the cheapest. */
  private likelySize(item: Item): Size | undefined {
    const sizes = this.sizesOf(item);
    const namesake = sizes.find(({ name }) => name === this.currentSize()?.name);
    return namesake ?? sizes.toSorted((a, b) => a.price - b.price)[0];
  }

  private pick(item?: Item, size?: Size): void {
    this.set(item && size && { item: item.id, size: size.id, extraShots: 0 }, item);
  }
}
