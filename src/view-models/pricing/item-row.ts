import say from '#messages/prices';
import ko from 'knockout';
import { newId, updateById, withoutId } from '../../domain/plan/ids';
import { RANGES } from '../../domain/plan/limits';
import type { Item, Line, Money, Plan, Prices, Size } from '../../domain/plan/plan';
import { qualified } from '../../text/habit-names';
import { wayName } from '../../text/way-names';
import { freeName, listed, nameOf } from '../../text/words';
import { optionalNameCodec } from '../common/codecs';
import { byId, keyedRows } from '../common/derived';
import type { Field } from '../common/field';
import type { FieldMaker } from '../common/panel-model';

export interface SizeRow {
  size: () => Size;
  name: Field<string>;
  price: Field<Money>;
  remove(): boolean;
}

interface PriceList extends FieldMaker {
  prices(): Prices;
  state(): Pick<Plan, 'prices' | 'habits' | 'scenarios'>;
  setItems(items: Item[], undoMessage?: string): void;
}

export class ItemRow {
  readonly isOpen = ko.observable(false);
  /** Why the last removal was refused. */
  readonly refusal = ko.observable('');
  readonly name = this.panel.nameField(
    () => this.item().name,
    (name) => this.update({ name }),
  );
  readonly group = this.panel.field(
    () => optionalNameCodec,
    () => this.item().group,
    (group) => this.update({ group }),
  );
  readonly sizes = keyedRows(
    () => this.item().sizes,
    byId,
    (size) => this.sizeRow(size),
  );

  constructor(
    private readonly panel: PriceList,
    readonly item: () => Item,
  ) {}

  toggle(): void {
    this.isOpen(!this.isOpen());
    this.refusal('');
  }

  update(edit: Partial<Item>, undoMessage?: string): void {
    this.refusal('');
    this.panel.setItems(updateById(this.panel.prices().items, this.item().id, edit), undoMessage);
  }

  addSize(): void {
    const { sizes } = this.item();
    if (!this.panel.hasRoom(sizes, 'sizes')) return;
    const size = {
      id: newId(),
      name: freeName(say.newSize(), sizes),
      price: sizes.at(-1)?.price ?? 0,
    };
    this.update({ sizes: [...sizes, size] });
  }

  remove(): boolean {
    const name = nameOf(this.item());
    if (this.isInUse(name)) return false;
    this.panel.setItems(
      withoutId(this.panel.prices().items, this.item().id),
      say.removed({ name }),
    );
    return true;
  }

  private sizeRow(size: () => Size): SizeRow {
    const update = (edit: Partial<Size>): void =>
      this.update({ sizes: updateById(this.item().sizes, size().id, edit) });
    return {
      size,
      name: this.panel.nameField(
        () => size().name,
        (name) => update({ name }),
      ),
      price: this.panel.moneyField(
        RANGES.price,
        () => size().price,
        (price) => update({ price }),
      ),
      remove: () => {
        const name = qualified(nameOf(this.item()), size().name);
        if (this.item().sizes.length === 1 || this.isInUse(name, size().id)) return false;
        this.update({ sizes: withoutId(this.item().sizes, size().id) }, say.removed({ name }));
        return true;
      },
    };
  }

  private isInUse(name: string, sizeId?: string): boolean {
    const { habits, scenarios } = this.panel.state();
    const uses = ({ item, size }: Line): boolean =>
      item === this.item().id && size === (sizeId ?? size);
    const ways = scenarios
      .filter(({ changes }) => Object.values(changes).flat().some(uses))
      .map((scenario) => wayName(this.panel.state(), scenario));
    if (habits.some(uses)) this.refusal(say.usedByHabit({ name }));
    else
      this.refusal(
        ways.length ? say.usedByWays({ name, count: ways.length, ways: listed(ways) }) : '',
      );
    return !!this.refusal();
  }
}
