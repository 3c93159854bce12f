import ko from 'knockout';
import type { IsoDate } from '../../domain/calendar';
import { RANGES } from '../../domain/plan/limits';
import type { CheckIn, Money, Plan } from '../../domain/plan/plan';
import { latestCheckIn } from '../../domain/forecast/check-ins';
import { progressOf } from '../../domain/forecast/progress';
import { inDateOrder } from '../../domain/plan/goal-edits';
import { aheadInWords, includeNote } from '../../text/check-in-words';
import { nameOf } from '../../text/words';
import type { Choice } from '../common/choice';
import { dateCodec } from '../common/codecs';
import { derived } from '../common/derived';
import type { Figure } from '../common/figure';
import type { Formats } from '../../format/formats';
import { PanelModel, WHOLE_PLAN } from '../common/panel-model';

/** Options go by position, since an id can be any text at all. */
const NONE_FOLLOWED = '-1';
const NO_VALUE = 'Not yet known';

export class ProgressViewModel extends PanelModel<keyof Plan> {
  private readonly checkIns = this.part('checkIns');
  private readonly chosenDate = ko.observable<IsoDate | null>(null);
  private readonly newBalance = ko.observable<Money | null>(null);
  private readonly chosenForEdit = ko.observable<CheckIn | null>(null);

  readonly newestFirst = derived(() => inDateOrder(this.checkIns()).reverse());
  readonly editing = derived(() => this.checkIns().find((entry) => entry === this.chosenForEdit()));

  readonly following: Choice = {
    options: () => [
      { value: NONE_FOLLOWED, label: 'Not chosen' },
      ...this.state().scenarios.map((scenario, index) => ({
        value: String(index),
        label: nameOf(scenario),
      })),
    ],
    value: () =>
      String(this.state().scenarios.findIndex(({ id }) => id === this.state().following)),
    choose: (index) => this.edit({ following: this.state().scenarios[Number(index)]?.id ?? null }),
  };
  readonly date = this.field(
    () => dateCodec(this.formats.date, this.state().goal.start),
    () => this.chosenDate() ?? [this.today(), this.state().goal.start].sort()[1] ?? null,
    this.chosenDate,
  );
  readonly balance = this.moneyField(RANGES.amount, this.newBalance, this.newBalance).inForm();

  private readonly progress = ko.pureComputed(() => progressOf(this.state()));

  constructor(
    plan: Plan,
    formats: Formats,
    private readonly today: () => IsoDate,
  ) {
    super(WHOLE_PLAN, plan, formats);
  }

  hasProgress(): boolean {
    return !!this.progress();
  }

  summary(): string {
    const progress = this.progress();
    if (progress) {
      const day = this.formats.date(progress.checkIn.date);
      return `On ${day} you were ${aheadInWords(progress.aheadBy, this.money())}.`;
    }
    if (latestCheckIn(this.state()))
      return 'Choose the scenario that you are following to see how it is going.';
    return this.checkIns().length
      ? 'Your check-ins are from before the plan’s start. Check in again to see how it is going.'
      : 'Note your real balance now and then, to see whether you are ahead or behind.';
  }

  /** A slip in the year would otherwise hide every real check-in made after it. */
  futureNote(): string {
    const date = this.newestFirst()[0]?.date ?? '';
    if (date <= this.today() || date <= this.state().goal.start) return '';
    return `These figures come from a check-in dated ${this.formats.date(date)}, which is in the future. Edit it if that is a slip.`;
  }

  includeNote(): string {
    const day = this.date.problem() ? this.today() : this.date.text();
    return includeNote(this.state(), day, this.money(), 'that day');
  }

  entriesSummary(): string {
    return this.checkIns().length
      ? `${this.checkIns().length} so far`
      : 'your real balance, on any day';
  }

  aheadBy(): string {
    const progress = this.progress();
    return progress ? this.money().exact(progress.aheadBy) : NO_VALUE;
  }

  neededFromNow(): string {
    const needed = this.progress()?.neededFromNow;
    if (needed === undefined) return NO_VALUE;
    return needed === null ? 'No time left' : this.money().exact(needed);
  }

  outlookDate(): Figure {
    const progress = this.progress();
    return progress ? this.dateFigure(progress.outlook.date) : { text: NO_VALUE };
  }

  /** Adds a check-in, or saves the one being edited. A day has one balance. */
  submit(): boolean {
    if (![this.date.confirm(), this.balance.confirm()].every(Boolean)) return false;
    const entry = { date: this.date.text(), balance: this.newBalance() ?? 0 };
    const others = this.checkIns().filter((other) => other !== this.editing());
    const kept = others.filter(({ date }) => date !== entry.date);
    if (!this.hasRoom(kept, 'checkIns')) return false;

    const { scenarios, following } = this.state();
    const only = scenarios.length === 1 ? scenarios[0] : undefined;
    this.edit(
      { checkIns: inDateOrder([...kept, entry]), following: following ?? only?.id ?? null },
      kept.length < others.length
        ? `Replaced the check-in of ${this.formats.date(entry.date)}.`
        : undefined,
    );
    this.fillForm(null);
    return true;
  }

  /** With an entry, to edit it; with null, ready for a new one. */
  fillForm(entry: CheckIn | null): void {
    this.chosenForEdit(entry);
    this.chosenDate(entry?.date ?? null);
    this.newBalance(entry?.balance ?? null);
    this.date.setDraft();
    this.balance.setDraft();
  }

  remove(entry: CheckIn): void {
    const checkIns = this.checkIns().filter((other) => other !== entry);
    this.edit({ checkIns }, `Removed the check-in of ${this.formats.date(entry.date)}.`);
  }
}
