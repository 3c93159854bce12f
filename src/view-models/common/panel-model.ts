import say from '#messages/fields';
import ko from 'knockout';
import type { IsoDate } from '../../domain/calendar';
import { MOST } from '../../domain/plan/limits';
import type { Range } from '../../domain/plan/limits';
import type { Money, Plan } from '../../domain/plan/plan';
import type { MoneyFormat } from '../../format/money-format';
import { countCodec, moneyCodec, nameCodec } from './codecs';
import type { Codec, Counted } from './codecs';
import { projected } from './derived';
import { Field } from './field';
import type { Figure } from './figure';
import type { Offer } from './remark';
import type { Formats } from '../../format/formats';

export type Slice<K extends keyof Plan> = Pick<Plan, K | 'currency'>;

/** For the panels that depend on every part of a plan. */
export const WHOLE_PLAN: (keyof Plan)[] = [
  'goal',
  'monthLength',
  'prices',
  'habits',
  'scenarios',
  'following',
  'checkIns',
  'moreGoals',
  'events',
  'paydays',
  'followedFrom',
];

export interface PlanEdit {
  changes: Partial<Plan>;
  /** Present when the edit should offer Undo. */
  undoMessage?: string;
  /** Something to do beside that Undo. */
  offer?: Offer;
  /** Edits in a row that share this object, such as those of one drag, are one Undo with no message. */
  gesture?: object;
}

export type EditOptions = Pick<PlanEdit, 'offer' | 'gesture'>;

/** The lists whose length is limited, by their names in `MOST`. */
export type Limit =
  | 'scenarios'
  | 'habits'
  | 'items'
  | 'sizes'
  | 'checkIns'
  | 'moreGoals'
  | 'events'
  | 'merchantMoves';

/** What a row needs of its panel in order to have fields. */
export type FieldMaker = Pick<
  PanelModel<never>,
  'field' | 'nameField' | 'moneyField' | 'countField' | 'money' | 'resets' | 'hasRoom' | 'formats'
>;

/** A panel's own copy of the parts of the plan that it shows. It works with nothing linked to it. */
export class PanelModel<K extends keyof Plan> {
  readonly state: ko.Observable<Slice<K>>;
  /** An input that changes when half-typed text should go: on Undo, or with another plan. */
  readonly resets = ko.observable(0);
  readonly edits = new ko.subscribable<PlanEdit>();
  /** Things to tell the person that belong to no field, such as a limit that was reached. */
  readonly remarks = new ko.subscribable<string>();
  readonly money: ko.Observable<MoneyFormat>;

  constructor(
    readonly keys: K[],
    plan: Slice<K>,
    readonly formats: Formats,
  ) {
    this.state = ko.observable(plan);
    this.money = projected(this.state, ({ currency }) => formats.money(currency));
  }

  /** Takes in a plan, unless none of this panel's parts changed. */
  receive(plan: Slice<K>): void {
    const held = this.state.peek();
    if (held.currency !== plan.currency || this.keys.some((key) => held[key] !== plan[key])) {
      this.state(plan);
    }
  }

  edit(changes: Partial<Pick<Plan, K>>, undoMessage?: string, options?: EditOptions): void {
    this.state({ ...this.state.peek(), ...changes });
    this.edits.notifySubscribers({ changes, undoMessage, ...options });
  }

  hasRoom(list: unknown[], limit: Limit): boolean {
    const most = MOST[limit];
    if (list.length < most) return true;
    this.remarks.notifySubscribers(say[`${limit}Limit`]({ most }));
    return false;
  }

  part<P extends K>(key: P): ko.Observable<Slice<K>[P]> {
    return projected(this.state, (state) => state[key]);
  }

  dateFigure(date: IsoDate | null, otherwise = say.never()): Figure {
    return date ? { text: this.formats.date(date), date } : { text: otherwise };
  }

  field<T>(codec: () => Codec<T>, get: () => T | null, set: (value: T) => void): Field<T> {
    return new Field(codec, get, set, this.resets);
  }

  nameField(get: () => string, set: (name: string) => void): Field<string> {
    return this.field(() => nameCodec, get, set);
  }

  moneyField(range: Range, get: () => Money | null, set: (amount: Money) => void): Field<Money> {
    return this.field(() => moneyCodec(this.money(), range), get, set);
  }

  countField(
    range: Range,
    counted: Counted,
    get: () => number,
    set: (n: number) => void,
  ): Field<number> {
    return this.field(() => countCodec(this.money().marks, range, counted), get, set);
  }
}
