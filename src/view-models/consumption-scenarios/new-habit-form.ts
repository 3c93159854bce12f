import say from '#messages/habit-entry';
import ko from 'knockout';
import { RANGES } from '../../domain/plan/limits';
import type { Item, Line, Money } from '../../domain/plan/plan';
import { newItem } from '../../domain/plan/price-edits';
import { lineOf } from '../../domain/plan/scenario-lines';
import type { HabitLine } from '../../read/habit-line/read-habit-line';
import { nameOf } from '../../text/words';
import { spoken } from '../../text/language';
import type { Choice } from '../common/choice';
import type { NewHabit } from './add-habits';
import type { HabitList } from './habit-list';
import { RhythmEditor } from './rhythm-editor';
import type { Rhythm } from './rhythm-editor';

const SOMETHING_NEW = 'new';
/** Keeps an item whose id is "new" apart from the option above. */
const optionFor = ({ id }: Item): string => `item:${id}`;

export function lineFor(item: Item, perDay: number, rhythm: Rhythm): Line {
  const size = item.sizes[0]?.id ?? '';
  return lineOf({ item: item.id, size, extraShots: 0, ...rhythm, perDay });
}

/** The fields for a habit of a listed item, or of a new one. They start from whatever a typed line made clear. */
export class NewHabitForm {
  private readonly chosen = ko.observable(SOMETHING_NEW);
  private readonly newName = ko.observable(this.known.name ?? '');
  private readonly newPrice = ko.observable<Money | null>(this.known.price ?? null);
  private readonly newPerDay = ko.observable(this.known.rhythm?.perDay ?? 1);
  private readonly newRhythm = ko.observable<Rhythm | undefined>(
    this.known.rhythm && { ...this.known.rhythm, renews: this.known.renews },
  );
  private readonly wasSubmitted = ko.observable(false);

  readonly name = this.list.nameField(this.newName, this.newName);
  readonly price = this.list.moneyField(RANGES.price, this.newPrice, this.newPrice).inForm();
  readonly perDay = this.list
    .countField(RANGES.perDay, 'perDay', this.newPerDay, this.newPerDay)
    .inForm();
  readonly rhythm = new RhythmEditor(this.list, this.newRhythm, this.newRhythm, this.known.renews);
  readonly item: Choice = {
    options: () => [
      { value: SOMETHING_NEW, label: say.somethingNew() },
      ...this.list.prices().items.map((item) => ({ value: optionFor(item), label: nameOf(item) })),
    ],
    value: this.chosen,
    choose: this.chosen,
  };

  constructor(
    private readonly list: HabitList,
    readonly known: HabitLine = {},
  ) {}

  isNewItem(): boolean {
    return !this.listedItem();
  }

  rhythmProblem(): string {
    return this.wasSubmitted() && !this.newRhythm() ? say.pickRhythm() : '';
  }

  /** The habit that the fields describe, or undefined while one of them has a problem. */
  confirm(): NewHabit | undefined {
    const listed = this.listedItem();
    const { days, every, renews } = this.rhythm;
    const rhythm = this.newRhythm();
    this.wasSubmitted(true);
    const isNamed = listed || [this.name.confirm(), this.price.confirm()].every(Boolean);
    const isRefused = [this.perDay, days, every, renews].some((field) => field.problem());
    if (!isNamed || isRefused || !rhythm) return undefined;
    const item = listed ?? newItem(this.newName(), this.newPrice() ?? 0, spoken().language);
    return { item, line: lineFor(item, this.newPerDay(), rhythm) };
  }

  private listedItem(): Item | undefined {
    return this.list.prices().items.find((item) => optionFor(item) === this.chosen());
  }
}
