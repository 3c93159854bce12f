import say from '#messages/keeping';
import ko from 'knockout';
import type { IsoDate } from '../../domain/calendar';
import { RANGES } from '../../domain/plan/limits';
import type { CheckIn, Money, Plan } from '../../domain/plan/plan';
import { latestCheckIn } from '../../domain/forecast/check-ins';
import { progressOf } from '../../domain/forecast/progress';
import { inDateOrder, withCheckIn } from '../../domain/plan/goal-edits';
import { openGoals } from '../../domain/living/question';
import { same } from '../../domain/same';
import { futureNote, includeNote } from '../../text/today/check-in-words';
import type { Wording } from '../../text/verdict';
import { wayNames } from '../../text/way-names';
import { nameOf } from '../../text/words';
import type { Choice } from '../common/choice';
import { dateCodec } from '../common/codecs';
import { derived } from '../common/derived';
import type { Figure } from '../common/figure';
import type { Formats } from '../../format/formats';
import { PanelModel, WHOLE_PLAN } from '../common/panel-model';

/** Options go by position, since an id can be any text at all. */
const NONE_FOLLOWED = '-1';

export class ProgressViewModel extends PanelModel<keyof Plan> {
  private readonly checkIns = this.part('checkIns');
  private readonly chosenDate = ko.observable<IsoDate | null>(null);
  private readonly newBalance = ko.observable<Money | null>(null);
  private readonly chosenForEdit = ko.observable<CheckIn | null>(null);

  readonly newestFirst = derived(() => inDateOrder(this.checkIns()).reverse());
  readonly editing = derived(() => this.checkIns().find((entry) => entry === this.chosenForEdit()));

  readonly following: Choice = {
    options: () => [
      { value: NONE_FOLLOWED, label: say.noneFollowed() },
      ...wayNames(this.state()).map((label, index) => ({
        value: String(index),
        label,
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

  /** Once the main goal is done, the outlook is that of the next goal that is still open. */
  readonly openOutlook = derived(() => {
    const progress = this.state().goal.doneOn ? this.progress() : undefined;
    const goal = progress && openGoals(progress.forecast)[0];
    return (
      goal && {
        label: say.outlookFor({ name: nameOf(goal) }),
        date: this.dateFigure(goal.arrival.date),
      }
    );
  }, same);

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
      const { checkIn, aheadBy } = progress;
      if (checkIn.unconfirmed) return say.notConfirmed({ date: this.formats.date(checkIn.date) });
      const words = !aheadBy ? say.wereOnPlan : aheadBy > 0 ? say.wereAhead : say.wereBehind;
      return words({
        date: this.formats.date(checkIn.date),
        amount: this.money().short(Math.abs(aheadBy)),
      });
    }
    if (latestCheckIn(this.state())) return say.chooseAWay();
    return this.checkIns().length ? say.beforeTheStart() : say.noCheckIns();
  }

  futureNote(): string {
    return futureNote(this.state(), this.wording());
  }

  includeNote(): string {
    const day = this.date.problem() ? this.today() : this.date.text();
    return includeNote(this.state(), day, this.wording());
  }

  entriesSummary(): string {
    return say.checkInCount({ count: this.checkIns().length });
  }

  noteOn(entry: CheckIn): string {
    if (entry.unconfirmed) return say.unconfirmed();
    const rules = this.checkIns().findLast(({ date }) => date === entry.date) === entry;
    return rules ? '' : say.beforePaying();
  }

  aheadBy(): string {
    const progress = this.progress();
    return progress ? this.money().exact(progress.aheadBy) : say.notYetKnown();
  }

  neededFromNow(): string {
    const needed = this.progress()?.neededFromNow;
    if (needed === undefined) return say.notYetKnown();
    return needed === null ? say.noTimeLeft() : this.money().exact(needed);
  }

  outlookDate(): Figure {
    const progress = this.progress();
    return progress ? this.dateFigure(progress.outlook.date) : { text: say.notYetKnown() };
  }

  /** Adds a check-in, or saves the one being edited. A day has one balance. */
  submit(): boolean {
    if (![this.date.confirm(), this.balance.confirm()].every(Boolean)) return false;
    const entry = { date: this.date.text(), balance: this.newBalance() ?? 0 };
    const [all, edited] = [this.checkIns(), this.editing()];
    const others = all.filter((other) => other !== edited);
    // Of two balances of one day, each keeps its place when it is corrected.
    const { checkIns } =
      edited?.date === entry.date
        ? { checkIns: all.with(all.indexOf(edited), entry) }
        : withCheckIn({ checkIns: others }, entry);
    if (!this.hasRoom(checkIns.slice(1), 'checkIns')) return false;

    const { scenarios, following } = this.state();
    const only = scenarios.length === 1 ? scenarios[0] : undefined;
    this.edit(
      { checkIns, following: following ?? only?.id ?? null },
      checkIns.length === others.length
        ? say.replacedCheckIn({ date: this.formats.date(entry.date) })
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
    this.edit({ checkIns }, say.removedCheckIn({ date: this.formats.date(entry.date) }));
  }

  private wording(): Wording {
    return { money: this.money(), date: this.formats.date, today: this.today() };
  }
}
