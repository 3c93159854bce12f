import say from '#messages/goal';
import ko from 'knockout';
import type { IsoDate } from '../../domain/calendar';
import { newId, updateById, withoutId } from '../../domain/plan/ids';
import { RANGES } from '../../domain/plan/limits';
import type { Money } from '../../domain/plan/plan';
import { nameOf } from '../../text/words';
import { fixedChoice } from '../common/choice';
import type { Codec } from '../common/codecs';
import { byId, keyedRows } from '../common/derived';
import type { FieldMaker, Limit } from '../common/panel-model';

/** A named amount on a day: an event, or a further goal. */
export interface Dated {
  id: string;
  name: string;
  amount: Money;
  date: IsoDate;
}

export interface DatedKind {
  addLabel(): string;
  limit: Limit;
  /** Whether money can go out as well as come in. */
  isSigned: boolean;
  dateCodec(): Codec<IsoDate>;
  /** Something to say beside an entry, or nothing. */
  noteOn(entry: Dated): string;
  /** The same, for what is no fault. */
  hintOn?(entry: Dated): string;
  entries(): Dated[];
  set(entries: Dated[], undoMessage?: string): void;
}

/** Today records a withdrawal without asking for a name. */
export function entryName(entry: Pick<Dated, 'name' | 'amount'>): string {
  return entry.amount < 0 && !entry.name.trim() ? say.withdrawal() : nameOf(entry);
}

/** The fields of one entry, in the list or still being added. */
export class DatedFields {
  private readonly chosenSign = ko.observable(1);

  readonly name = this.fields.nameField(
    () => this.entry().name ?? '',
    (name) => this.update({ name }),
  );
  readonly amount = this.fields.moneyField(
    RANGES.goal,
    () => Math.abs(this.entry().amount ?? 0) || null,
    (amount) => this.update({ amount: amount * this.sign() }),
  );
  readonly date = this.fields.field(
    this.dateCodec,
    () => this.entry().date ?? null,
    (date) => this.update({ date }),
  );
  readonly direction = fixedChoice(
    { in: say.moneyIn(), out: say.moneyOut() },
    () => (this.sign() > 0 ? 'in' : 'out'),
    (direction) => {
      this.chosenSign(direction === 'in' ? 1 : -1);
      const { amount } = this.entry();
      if (amount) this.update({ amount: Math.abs(amount) * this.chosenSign() });
    },
  );

  constructor(
    private readonly fields: FieldMaker,
    private readonly dateCodec: () => Codec<IsoDate>,
    readonly entry: () => Partial<Dated>,
    private readonly update: (edit: Partial<Dated>) => void,
  ) {}

  private sign(): number {
    return Math.sign(this.entry().amount ?? this.chosenSign());
  }
}

export interface DatedRow {
  isOpen: ko.Observable<boolean>;
  fields: DatedFields;
  summary(): string;
  note(): string;
  hint(): string;
  remove(): void;
}

/** Entries that read as one line each and open to be edited, with a form for the next. */
export class DatedList {
  readonly rows = keyedRows(this.kind.entries, byId, (entry) => this.row(entry));
  readonly form = ko.observable(this.emptyForm());

  constructor(
    private readonly fields: FieldMaker,
    readonly kind: DatedKind,
  ) {}

  /** Returns whether the entry was added. */
  add(): boolean {
    const { name, amount, date, entry } = this.form();
    const { entries, limit, set } = this.kind;
    if (![name, amount, date].map((field) => field.confirm()).every(Boolean)) return false;
    if (!this.fields.hasRoom(entries(), limit)) return false;
    set([...entries(), { id: newId(), ...entry() } as Dated]);
    this.clearForm();
    return true;
  }

  clearForm(): void {
    this.form(this.emptyForm());
  }

  private emptyForm(): DatedFields {
    const draft = ko.observable<Partial<Dated>>({});
    const form = new DatedFields(this.fields, this.kind.dateCodec, draft, (edit) =>
      draft({ ...draft(), ...edit }),
    );
    form.amount.inForm();
    return form;
  }

  private row(entry: () => Dated): DatedRow {
    const { entries, set, dateCodec, noteOn, isSigned } = this.kind;
    return {
      isOpen: ko.observable(false),
      fields: new DatedFields(this.fields, dateCodec, entry, (edit) =>
        set(updateById(entries(), entry().id, edit)),
      ),
      summary: () => {
        const { amount, date } = entry();
        const sentence = !isSigned ? say.goalRow : amount > 0 ? say.moneyInRow : say.moneyOutRow;
        return sentence({
          name: entryName(entry()),
          amount: this.fields.money().short(Math.abs(amount)),
          date: this.fields.formats.date(date),
        });
      },
      note: () => noteOn(entry()),
      hint: () => this.kind.hintOn?.(entry()) ?? '',
      remove: () =>
        set(withoutId(entries(), entry().id), say.removed({ name: entryName(entry()) })),
    };
  }
}
