import say from '#messages/today';
import ko from 'knockout';
import type { IsoDate } from '../../domain/calendar';
import { isOnTime } from '../../domain/forecast/arrival';
import { forecastFromNow } from '../../domain/forecast/forecast';
import { progressOf } from '../../domain/forecast/progress';
import { followedOf, lastBalance } from '../../domain/living/balance';
import { withTransferIncluded } from '../../domain/living/early-transfer';
import { questionOf } from '../../domain/living/question';
import type { Question } from '../../domain/living/question';
import type { Money, Plan } from '../../domain/plan/plan';
import { same } from '../../domain/same';
import type { Formats } from '../../format/formats';
import { futureNote, includeNote } from '../../text/today/check-in-words';
import { balanceWords, nearDate } from '../../text/today/today-balance';
import { todayVerdict } from '../../text/today/today-verdict';
import type { Verdict, Wording } from '../../text/verdict';
import { wayName } from '../../text/way-names';
import { derived, keyedRows } from '../common/derived';
import { PanelModel, WHOLE_PLAN } from '../common/panel-model';
import { PaydaysEditor } from '../common/paydays-editor';
import { BalanceForm } from './balance-form';
import { DueQuestion } from './due-question';
import { GoalMoment } from './goal-moment';
import { NextStep } from './next-step';
import { partsInWords } from './parts';
import { reasonsInWords, repricingInWords } from './reasons';
import { SpendingQuestion } from './spending-question';
import { changesToKeep, goalRows, nextRenewal, staleNote } from './standing';

/** Living with a plan: how it is going, and the one thing that it needs to be told. */
export class TodayViewModel extends PanelModel<keyof Plan> {
  readonly plan = (): Plan => this.state();
  readonly isFollowing = derived(() => this.state().following !== null);
  private readonly progress = ko.pureComputed(() => progressOf(this.state()));
  readonly forecast = ko.pureComputed(
    () => this.progress()?.forecast ?? forecastFromNow(this.state(), followedOf(this.state())),
  );
  readonly isLate = derived(() => !isOnTime(this.forecast().worstStatus));
  readonly aheadBy = (): Money | undefined => this.progress()?.aheadBy;

  readonly next: NextStep = new NextStep(this);
  readonly paydays = new PaydaysEditor(this, this.state, (paydays) => this.edit({ paydays }));
  readonly balance: BalanceForm = new BalanceForm(this);
  /** Money out that no balance shows yet, while the person is telling of it. */
  readonly takingOut = ko.observable<SpendingQuestion | null>(null);
  /** The check-in whose surplus was said to be no early transfer. It may come from storage, unchecked. */
  readonly extra = ko.observable<unknown>();
  /** The prices as this visit found them, to explain what has changed the transfer since. */
  private readonly knownPrices = ko.observable(this.state().prices);

  private readonly question = ko.pureComputed((): Question =>
    questionOf(this.state(), this.forecast(), this.today(), {
      drop: this.balance.sameDayDrop()?.amount,
      isExtra: same(this.extra(), lastBalance(this.state())),
    }),
  );
  readonly asks = derived(() => this.question().kind);
  /** Whether the figures rest on something that the person has yet to say. */
  readonly isInDoubt = derived(() => ['due', 'drop', 'early'].includes(this.asks()));

  readonly dues = this.asking(
    (question) => question.kind === 'due' && question.due,
    ({ date }) => date,
    (due) => new DueQuestion(this, due),
  );
  private readonly drops = this.asking(
    (question) => question.kind === 'drop' && (this.balance.sameDayDrop() ?? question),
    ({ amount }) => amount,
    (drop) => new SpendingQuestion(this, drop),
  );
  readonly spending = derived(() => this.drops()[0] ?? (this.canTakeOut() && this.takingOut()));
  readonly moments = this.asking(
    (question) => 'goal' in question && !this.takingOut() && question.goal,
    ({ id }) => id,
    (goal) => new GoalMoment(this, goal),
  );

  readonly top = derived(() => balanceWords(this.state(), this.wording()), same);
  readonly goals = derived(
    () => goalRows(this.state(), this.forecast(), this.isInDoubt(), this.wording()),
    same,
  );
  readonly changes = derived(
    () =>
      this.asks() === 'finished'
        ? []
        : changesToKeep(this.state(), this.forecast().scenario, this.wording()),
    same,
  );
  readonly parts = derived(
    () =>
      this.asks() === 'finished'
        ? []
        : partsInWords(this.state(), this.forecast().scenario, this.wording()),
    same,
  );
  readonly verdict = derived((): Verdict => {
    const verdict = todayVerdict(this.forecast(), this.question(), this.wording());
    return { ...verdict, detail: verdict.detail || this.reasons() };
  }, same);

  constructor(
    plan: Plan,
    formats: Formats,
    readonly today: () => IsoDate,
  ) {
    super(WHOLE_PLAN, plan, formats);
  }

  override receive(plan: Plan): void {
    const held = this.state.peek();
    const isAnotherWay = held.following !== plan.following || held.currency !== plan.currency;
    if (isAnotherWay) this.knownPrices(plan.prices);
    super.receive(plan);
  }

  /** For another plan, to which nothing that was typed or said applies. */
  startAfresh(): void {
    this.next.asksPaydays(false);
    this.takingOut(null);
    this.balance.clear();
    this.balance.forgetDrop();
    this.knownPrices(this.state().prices);
  }

  wording(): Wording {
    return { money: this.money(), date: this.formats.date, today: this.today() };
  }

  following(): string {
    return say.following({ name: wayName(this.state(), this.forecast().scenario) });
  }

  /** The shares of the bar that are saved, and that the transfers in question would make. */
  shares(): Record<'saved' | 'withDue', number> {
    const [{ saved, wanted }, question] = [this.top(), this.question()];
    const withDue = question.kind === 'due' ? question.due.balance : saved;
    return { saved: Math.min(saved / wanted, 1), withDue: Math.min(withDue / wanted, 1) };
  }

  hasTransfersLeft(): boolean {
    return this.forecast().worstStatus !== 'reached';
  }

  renewal(): string {
    return nextRenewal(this.state(), this.forecast(), this.wording());
  }

  repricing(): string {
    if (!this.hasTransfersLeft()) return '';
    return repricingInWords(this.state(), this.knownPrices(), this.wording());
  }

  /** What to know before typing a balance. */
  balanceNote(): string {
    const [plan, wording] = [this.state(), this.wording()];
    const slip = futureNote(plan, wording);
    if (slip || this.isInDoubt() || this.asks() === 'finished') return slip;
    const isKnown = lastBalance(plan).date >= wording.today;
    return isKnown ? '' : includeNote(plan, wording.today, wording) || staleNote(plan, wording);
  }

  celebrates(): boolean {
    return this.asks() === 'finished' || (!!this.moments()[0]?.isReached() && !this.isLate());
  }

  /** The question in words. The one about transfers has figures in it, and so words of its own. */
  heading(): string {
    const [question, spending] = [this.question(), this.spending()];
    if (spending) return spending.question();
    if (question.kind === 'finished') return say.wellSaved();
    if (question.kind !== 'early') return this.moments()[0]?.title() ?? '';
    const { amount, date } = question.early;
    return say.includesTransfer({
      amount: this.money().short(amount),
      date: nearDate(date, this.wording()),
    });
  }

  answerEarly(isIncluded: boolean): void {
    const question = this.question();
    if (question.kind !== 'early') return;
    if (!isIncluded) return void this.extra(lastBalance(this.state()));
    this.edit(
      withTransferIncluded(this.state(), question.early),
      say.countedOnce({ date: nearDate(question.early.date, this.wording()) }),
    );
  }

  canTakeOut(): boolean {
    return (
      !this.isInDoubt() && this.asks() !== 'finished' && this.today() >= this.state().goal.start
    );
  }

  beginTakingOut(): void {
    this.takingOut(new SpendingQuestion(this));
  }

  stopFollowing(): void {
    this.edit({ following: null }, say.stopped());
  }

  private reasons(): string {
    if (this.asks() === 'drop' || this.asks() === 'early') return '';
    const aheadBy = this.asks() === 'due' ? undefined : this.aheadBy();
    return reasonsInWords(this.state(), this.forecast(), aheadBy, this.wording());
  }

  /** A list of at most one row, which lasts for as long as its question is the same. */
  private asking<T, Row>(
    subjectOf: (question: Question) => T | false,
    keyOf: (subject: T) => unknown,
    createRow: (subject: () => T) => Row,
  ): ko.PureComputed<Row[]> {
    const subjects = (): T[] => {
      const subject = subjectOf(this.question());
      return subject ? [subject] : [];
    };
    return keyedRows(subjects, keyOf, createRow);
  }
}
