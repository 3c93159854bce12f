import ko from 'knockout';
import type { IsoDate } from '../../domain/calendar';
import { isOnTime } from '../../domain/forecast/arrival';
import { latestCheckIn } from '../../domain/forecast/check-ins';
import { CURRENT_HABITS, forecastFromNow } from '../../domain/forecast/forecast';
import type { ScenarioForecast } from '../../domain/forecast/forecast';
import { progressOf } from '../../domain/forecast/progress';
import { looksSpent } from '../../domain/forecast/spent-goal';
import { withCheckIn } from '../../domain/plan/goal-edits';
import { RANGES } from '../../domain/plan/limits';
import type { Money, Plan } from '../../domain/plan/plan';
import { same } from '../../domain/same';
import { aheadInWords } from '../../text/check-in-words';
import { isOverdue, overdueGoals, verdictOf } from '../../text/verdict';
import type { Wording } from '../../text/verdict';
import { nameOf } from '../../text/words';
import { derived, keyedRows } from '../common/derived';
import type { Figure } from '../common/figure';
import type { Formats } from '../../format/formats';
import { PanelModel, WHOLE_PLAN } from '../common/panel-model';
import { PaydaysEditor } from '../common/paydays-editor';
import { GoalMoment } from './goal-moment';
import { waysBack, waysToRelax } from './options';
import type { Option } from './options';
import { changesToKeep, goalBars, nextPayday, nextRenewal, staleNote } from './standing';

/** Living with a plan: how it is going, and the few things that a visit may need. */
export class TodayViewModel extends PanelModel<keyof Plan> {
  readonly plan = (): Plan => this.state();
  readonly isFollowing = derived(() => this.state().following !== null);
  private readonly progress = ko.pureComputed(() => progressOf(this.state()));
  private readonly forecast = ko.pureComputed((): ScenarioForecast => {
    const { scenarios, following } = this.state();
    const followed = scenarios.find(({ id }) => id === following) ?? CURRENT_HABITS;
    return this.progress()?.forecast ?? forecastFromNow(this.state(), followed);
  });

  readonly verdict = derived(() => verdictOf(this.state(), this.forecast(), this.wording()), same);
  readonly goals = derived(() => goalBars(this.forecast(), this.wording()), same);
  readonly changes = derived(() => changesToKeep(this.state(), this.forecast().scenario), same);
  readonly isAllDone = derived(() => this.forecast().goals.every(({ doneOn }) => doneOn));

  /** The next goal, if it needs a decision. Later ones wait, since they share its money. */
  readonly moments = keyedRows(
    () => {
      const next = this.forecast().goals.find(({ doneOn }) => !doneOn);
      if (!next) return [];
      const isInHand = next.arrival.status === 'reached';
      return isInHand || isOverdue(next, this.today()) || looksSpent(this.state(), next)
        ? [next]
        : [];
    },
    ({ id }) => id,
    (goal) => new GoalMoment(this, goal),
  );

  readonly isLate = derived(() => !isOnTime(this.forecast().worstStatus));

  /** An input: set when a scenario has just been taken up. */
  readonly asksPaydays = ko.observable(false);
  readonly paydays = new PaydaysEditor(this, this.state, (paydays) => this.edit({ paydays }));

  private readonly newBalance = ko.observable<Money | null>(null);
  readonly balance = this.moneyField(RANGES.amount, this.newBalance, this.newBalance).inForm();

  constructor(
    plan: Plan,
    formats: Formats,
    readonly today: () => IsoDate,
  ) {
    super(WHOLE_PLAN, plan, formats);
  }

  following(): string {
    return `Following “${nameOf(this.forecast().scenario)}”`;
  }

  ahead(): string {
    const progress = this.progress();
    if (!progress || this.isAllDone() || this.moments().length) return '';
    const but = this.isLate() && progress.aheadBy >= 0 ? ', but the plan is too slow' : '';
    return `You are ${aheadInWords(progress.aheadBy, this.money())}${but}.`;
  }

  stale(): string {
    const isSaidAlready = overdueGoals(this.forecast(), this.today()).length > 0;
    return this.isAllDone() || isSaidAlready ? '' : staleNote(this.state(), this.wording());
  }

  transfer(): string {
    const { transferPerPayday, deposit } = this.forecast();
    return this.money().exact(transferPerPayday ?? deposit);
  }

  transferDate(): Figure {
    return this.dateFigure(nextPayday(this.state(), this.today()) ?? null, 'No payday');
  }

  /** On a payday the transfer is still shown after a check-in, and must not be made twice. */
  transferProviso(): string {
    const dates = [nextPayday(this.state(), this.today()), latestCheckIn(this.state())?.date];
    return dates.every((date) => date === this.today()) ? ', unless you already have.' : '.';
  }

  renewal(): string {
    return nextRenewal(this.state(), this.forecast(), this.wording());
  }

  /** Says why a plan that was on time is not, now that its money arrives in steps. */
  paydaysNote(): string {
    if (!this.state().paydays || !this.isLate()) return '';
    const evenly = forecastFromNow(
      { ...this.state(), paydays: undefined },
      this.forecast().scenario,
    );
    return isOnTime(evenly.worstStatus)
      ? 'The money now arrives in steps, and the last one comes too late. A little more each time puts that right.'
      : '';
  }

  options(): string[] {
    return this.currentOptions().map(({ label }) => label);
  }

  /** By its label, and worked out afresh, since the plan may have changed since it was drawn. */
  take(label: string): void {
    const option = this.currentOptions().find((each) => each.label === label);
    if (option) this.edit(option.changes, option.done);
  }

  /** Returns whether the balance was good. */
  checkIn(): boolean {
    if (!this.balance.confirm()) return false;
    const { checkIns, goal } = this.state();
    const date = this.today();
    if (date < goal.start) {
      const start = this.formats.date(goal.start);
      this.remarks.notifySubscribers(
        `The plan starts on ${start}. Until then, change “Already saved”.`,
      );
      return false;
    }
    const others = checkIns.filter((other) => other.date !== date);
    if (!this.hasRoom(others, 'checkIns')) return false;
    this.edit(
      withCheckIn(this.state(), { date, balance: this.newBalance() ?? 0 }),
      others.length < checkIns.length ? 'Replaced today’s balance.' : undefined,
    );
    this.clearBalance();
    return true;
  }

  clearBalance(): void {
    this.newBalance(null);
    this.balance.setDraft();
  }

  stopFollowing(): void {
    this.edit({ following: null }, 'You no longer follow a scenario. Your check-ins are kept.');
  }

  private currentOptions(): Option[] {
    const facts = [this.state(), this.forecast(), this.wording()] as const;
    if (this.isLate()) return waysBack(...facts);
    const isAhead = (this.progress()?.aheadBy ?? 0) > 0 && !this.moments().length;
    return isAhead && !this.isAllDone() ? waysToRelax(...facts) : [];
  }

  private wording(): Wording {
    return { money: this.money(), date: this.formats.date, today: this.today() };
  }
}
