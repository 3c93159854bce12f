import ko from 'knockout';
import { newId } from '../../domain/plan/ids';
import { MOST, RANGES } from '../../domain/plan/limits';
import type { Habit, Item, Money } from '../../domain/plan/plan';
import { newItem } from '../../domain/plan/price-edits';
import { nameOf } from '../../text/words';
import { fixedChoice } from '../common/choice';
import type { Choice } from '../common/choice';
import type { HabitList } from './habit-list';

const RHYTHMS = {
  everyday: { days: 7, per: 'week' },
  weekdays: { days: 5, per: 'week' },
  weekly: { days: 1, per: 'week' },
  monthly: { days: 1, per: 'month' },
} as const;

const SOMETHING_NEW = 'new';
/** Keeps an item whose id is "new" apart from the option above. */
const optionFor = ({ id }: Item): string => `item:${id}`;

/** Adds a habit of a listed item, or of a new item made on the spot. */
export class NewHabitForm {
  private readonly chosen = ko.observable(SOMETHING_NEW);
  private readonly chosenRhythm = ko.observable<keyof typeof RHYTHMS>('weekdays');
  private readonly newName = ko.observable('');
  private readonly newPrice = ko.observable<Money | null>(null);

  readonly name = this.panel.nameField(this.newName, this.newName);
  readonly price = this.panel.moneyField(RANGES.price, this.newPrice, this.newPrice).inForm();
  readonly rhythm = fixedChoice(
    { everyday: 'Every day', weekdays: 'Mon-Fri', weekly: 'Once a week', monthly: 'Once a month' },
    this.chosenRhythm,
    this.chosenRhythm,
  );
  readonly item: Choice = {
    options: () => [
      { value: SOMETHING_NEW, label: 'Something new' },
      ...this.panel.prices().items.map((item) => ({ value: optionFor(item), label: nameOf(item) })),
    ],
    value: this.chosen,
    choose: this.chosen,
  };

  constructor(private readonly panel: HabitList) {}

  isNewItem(): boolean {
    return !this.listedItem();
  }

  /** Returns whether the habit was added. */
  submit(): boolean {
    const { prices, habits } = this.panel.state();
    const listed = this.listedItem();
    if (!this.panel.hasRoom(habits, MOST.habits, 'habits')) return false;
    if (!listed) {
      const isFilledIn = [this.name.confirm(), this.price.confirm()].every(Boolean);
      if (!isFilledIn || !this.panel.hasRoom(prices.items, MOST.items, 'items')) return false;
    }
    const item = listed ?? newItem(this.newName(), this.newPrice() ?? 0);
    const size = item.sizes[0]?.id ?? '';
    const habit: Habit = {
      id: newId(),
      item: item.id,
      size,
      extraShots: 0,
      perDay: 1,
      ...RHYTHMS[this.chosenRhythm()],
    };
    this.panel.edit({
      habits: [...habits, habit],
      prices: listed ? prices : { ...prices, items: [...prices.items, item] },
    });
    return true;
  }

  private listedItem(): Item | undefined {
    return this.panel.prices().items.find((item) => optionFor(item) === this.chosen());
  }
}
