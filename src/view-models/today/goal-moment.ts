import say from '#messages/today';
import ko from 'knockout';
import { dateOfDay, dayNumber } from '../../domain/calendar';
import type { IsoDate } from '../../domain/calendar';
import type { GoalForecast } from '../../domain/forecast/forecast';
import { openGoals } from '../../domain/living/question';
import { cleanSlate } from '../../domain/living/settle-edit';
import { withDeadline } from '../../domain/plan/goal-edits';
import { deadlineRange } from '../../domain/plan/goals';
import { nameOf } from '../../text/words';
import { dateCodec } from '../common/codecs';
import type { LivedPlan } from './lived-plan';
import { deadlinesInReach } from './options';
import { SpendingQuestion } from './spending-question';

/** A goal that needs a decision: it is reached, or its deadline has passed. */
export class GoalMoment {
  private readonly chosenDate = ko.observable<IsoDate | null>(null);
  private readonly withinReach = ko.pureComputed(() => {
    const { panel } = this;
    const later = deadlinesInReach(panel.plan(), panel.forecast(), panel.wording().today);
    return later?.moved.find(({ id }) => id === this.goal().id)?.deadline ?? null;
  });
  readonly newDeadline = this.panel.field(
    () => {
      const tomorrow = dateOfDay(dayNumber(this.panel.wording().today) + 1);
      return dateCodec(this.panel.formats.date, tomorrow, deadlineRange(this.panel.plan()).last);
    },
    () => this.chosenDate() ?? this.withinReach(),
    this.chosenDate,
  );

  constructor(
    private readonly panel: LivedPlan,
    readonly goal: () => GoalForecast,
  ) {}

  isReached(): boolean {
    return this.goal().arrival.status === 'reached';
  }

  title(): string {
    const name = nameOf(this.goal());
    if (!this.isReached()) return say.wasItPaid({ name });
    return openGoals(this.panel.forecast()).length > 1 ? say.madeOne({ name }) : say.madeIt();
  }

  words(): string {
    const amount = this.panel.money().short(this.goal().amount);
    return this.isReached() ? say.moneyIsThere({ amount, name: nameOf(this.goal()) }) : '';
  }

  markDone(): void {
    new SpendingQuestion(this.panel).payWhole(this.goal());
  }

  /** A balance that is about a goal short of the plan may be what was left after paying for it. */
  mayBePaid(): boolean {
    return this.isReached() && (this.panel.aheadBy() ?? 0) <= -this.goal().amount / 2;
  }

  markPaidBefore(): void {
    const { amount } = this.goal();
    new SpendingQuestion(this.panel, () => ({ amount })).payWhole(this.goal());
  }

  /** Returns whether the date was good. */
  moveDeadline(): boolean {
    if (!this.newDeadline.confirm()) return false;
    const [plan, deadline] = [this.panel.plan(), this.newDeadline.text()];
    this.panel.edit(
      { ...withDeadline(plan, this.goal().id, deadline), followedFrom: cleanSlate(plan) },
      say.deadlineMoved({ name: nameOf(this.goal()), date: this.panel.formats.date(deadline) }),
    );
    return true;
  }
}
