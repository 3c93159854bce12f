import ko from 'knockout';
import type { IsoDate } from '../../domain/calendar';
import { deadlineOf } from '../../domain/forecast/forecast';
import { MOST, RANGES } from '../../domain/plan/limits';
import type { CheckIn, Money } from '../../domain/plan/plan';
import { inDateOrder } from '../../domain/forecast/check-ins';
import { progressOf } from '../../domain/forecast/progress';
import { count, nameOf } from '../../text/words';
import type { Choice } from '../common/choice';
import { dateCodec } from '../common/codecs';
import { derived } from '../common/derived';
import type { Figure } from '../common/figure';
import type { Formats } from '../common/formats';
import { PanelModel } from '../common/panel-model';
import type { Slice } from '../common/panel-model';
import { progressInWords } from './progress-words';

type Keys = 'goal' | 'monthLength' | 'prices' | 'habits' | 'scenarios' | 'following' | 'checkIns';

/** Options go by position, since an id can be any text at all. */
const NONE_FOLLOWED = '-1';
const NO_VALUE = 'Not yet known';

export class ProgressViewModel extends PanelModel<Keys> {
  private readonly checkIns = this.part('checkIns');
  private readonly chosenDate = ko.observable<IsoDate | null>(null);
  private readonly newBalance = ko.observable<Money | null>(null);
  private readonly chosenForEdit = ko.observable<CheckIn | null>(null);

  readonly checkedIn = new ko.subscribable();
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
    plan: Slice<Keys>,
    formats: Formats,
    private readonly today: () => IsoDate,
  ) {
    super(
      ['goal', 'monthLength', 'prices', 'habits', 'scenarios', 'following', 'checkIns'],
      plan,
      formats,
    );
  }

  hasProgress(): boolean {
    return !!this.progress();
  }

  summary(): string {
    const progress = this.progress();
    if (progress) {
      return progressInWords(
        progress,
        deadlineOf(this.state()),
        this.today(),
        this.money(),
        this.formats.date,
      );
    }
    if (this.latest()) return 'Choose the scenario that you are following to see how it is going.';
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

  entriesSummary(): string {
    return this.checkIns().length ? `${count(this.checkIns().length, 'check-in')} so far` : '';
  }

  aheadBy(): string {
    const progress = this.progress();
    return progress ? this.money().exact(progress.aheadBy) : NO_VALUE;
  }

  neededFromNow(): string {
    const needed = this.progress()?.neededFromNow;
    if (needed === undefined) return NO_VALUE;
    return needed === null ? 'Deadline passed' : this.money().exact(needed);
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
    if (!this.hasRoom(kept, MOST.checkIns, 'check-ins')) return false;

    const { scenarios, following } = this.state();
    const only = scenarios.length === 1 ? scenarios[0] : undefined;
    this.edit(
      { checkIns: inDateOrder([...kept, entry]), following: following ?? only?.id ?? null },
      kept.length < others.length
        ? `Replaced the check-in of ${this.formats.date(entry.date)}.`
        : undefined,
    );
    this.fillForm(null);
    this.checkedIn.notifySubscribers();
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

  /** Moving the start leaves earlier check-ins in the list, with no planned balance to compare. */
  private latest(): CheckIn | undefined {
    return this.newestFirst().find(({ date }) => date >= this.state().goal.start);
  }
}
