import ko from 'knockout';
import { dateOfDay, dayNumber } from '../../domain/calendar';
import type { IsoDate } from '../../domain/calendar';
import { latestCheckIn } from '../../domain/forecast/check-ins';
import type { GoalForecast } from '../../domain/forecast/forecast';
import { looksSpent } from '../../domain/forecast/spent-goal';
import { withDeadline, withGoalDone } from '../../domain/plan/goal-edits';
import { deadlineRange } from '../../domain/plan/goals';
import type { Plan } from '../../domain/plan/plan';
import { cleanSlate } from '../../domain/living/settle-edit';
import { isOverdue } from '../../text/verdict';
import { nameOf } from '../../text/words';
import { dateCodec } from '../common/codecs';
import type { FieldMaker } from '../common/panel-model';

interface LivedPlan extends FieldMaker {
  plan(): Plan;
  today(): IsoDate;
  edit(changes: Partial<Plan>, undoMessage?: string): void;
}

/** A goal that needs a decision: it is reached, it seems to be paid for, or its deadline has passed. */
export class GoalMoment {
  private readonly chosenDate = ko.observable<IsoDate | null>(null);
  readonly newDeadline = this.panel.field(
    () => {
      const tomorrow = dateOfDay(dayNumber(this.panel.today()) + 1);
      return dateCodec(this.panel.formats.date, tomorrow, deadlineRange(this.panel.plan()).last);
    },
    this.chosenDate,
    this.chosenDate,
  );

  constructor(
    private readonly panel: LivedPlan,
    private readonly goal: () => GoalForecast,
  ) {}

  isReached(): boolean {
    return this.goal().arrival.status === 'reached';
  }

  isOverdue(): boolean {
    return isOverdue(this.goal(), this.panel.today());
  }

  words(): string {
    const name = nameOf(this.goal());
    if (this.isReached())
      return `You made it! The ${this.panel.money().short(this.goal().amount)} for ${name} is there.`;
    return this.isOverdue()
      ? `Was ${name} paid for? If not, give it a new deadline.`
      : `Your balance has dropped. Was ${name} paid for?`;
  }

  markDone(): void {
    const [plan, goal] = [this.panel.plan(), this.goal()];
    const latest = latestCheckIn(plan);
    const day = latest && latest.date > this.panel.today() ? latest.date : this.panel.today();
    const others = plan.checkIns.filter(({ date }) => date !== day);
    if (!this.panel.hasRoom(others, 'checkIns')) return;
    const balance = latest?.balance ?? plan.goal.alreadySaved;
    const left = looksSpent(plan, goal) ? balance : Math.max(balance - goal.amount, 0);
    this.panel.edit(
      withGoalDone(plan, goal.id, day, left),
      `${nameOf(goal)} is done, which leaves ${this.panel.money().short(left)}. Check in if your balance differs.`,
    );
  }

  /** Returns whether the date was good. */
  moveDeadline(): boolean {
    if (!this.newDeadline.confirm()) return false;
    const [plan, deadline] = [this.panel.plan(), this.newDeadline.text()];
    this.panel.edit(
      { ...withDeadline(plan, this.goal().id, deadline), followedFrom: cleanSlate(plan) },
      `${nameOf(this.goal())} is now due on ${this.panel.formats.date(deadline)}.`,
    );
    return true;
  }
}
