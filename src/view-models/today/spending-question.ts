import say from '#messages/today';
import ko from 'knockout';
import type { GoalForecast } from '../../domain/forecast/forecast';
import { asBalance, heldOn, lastBalance } from '../../domain/living/balance';
import { paidOf, withPartPaid, withWithdrawal } from '../../domain/living/paying';
import { openGoals } from '../../domain/living/question';
import { withCheckIn, withGoalDone } from '../../domain/plan/goal-edits';
import type { DueGoal } from '../../domain/plan/goals';
import { RANGES, fitName } from '../../domain/plan/limits';
import type { CheckIn, Money, Plan } from '../../domain/plan/plan';
import { nameOf } from '../../text/words';
import type { Choice } from '../common/choice';
import type { LivedPlan } from './lived-plan';

/** A fall that the latest balance already shows. */
export interface Drop {
  amount: Money;
  /** The higher balance of the same day that it replaced, if there was one. */
  replaced?: CheckIn;
}

/** What money left the savings for. With no drop, it has yet to come off the balance. */
export class SpendingQuestion {
  private readonly typed = ko.observable<Money | null>(null);
  private readonly chosen = ko.observable(0);
  readonly amount = this.panel
    .moneyField(RANGES.goal, () => this.typed() ?? this.drop()?.amount ?? null, this.typed)
    .inForm();
  /** Options go by position, since an id can be any text at all. */
  readonly partGoal: Choice = {
    options: () => this.goals().map((goal, index) => ({ value: `${index}`, label: nameOf(goal) })),
    value: () => String(this.chosen()),
    choose: (index) => this.chosen(Number(index)),
  };

  constructor(
    private readonly panel: LivedPlan,
    readonly drop: () => Drop | undefined = () => undefined,
  ) {}

  goals(): GoalForecast[] {
    return openGoals(this.panel.forecast());
  }

  question(): string {
    const drop = this.drop();
    return drop
      ? say.whatWasTheDrop({ amount: this.panel.money().short(drop.amount) })
      : say.whatWasTaken();
  }

  hint(): string {
    const { balance } = this.leftAfter(0);
    return this.drop() ? '' : say.comesOff({ balance: this.panel.money().short(balance) });
  }

  partLabel(): string {
    const [goal, another] = this.goals();
    return goal && !another ? say.partOf({ name: nameOf(goal) }) : say.partOfGoal();
  }

  /** Each answer returns whether it was recorded. */
  payWhole(goal: DueGoal): boolean {
    const { date, balance } = this.leftAfter(this.typed() ?? goal.amount);
    return this.record(
      withGoalDone(this.planBefore(), goal.id, date, balance),
      say.goalDone({ name: nameOf(goal), balance: this.panel.money().short(balance) }),
    );
  }

  payPart(): boolean {
    const goal = this.goals()[this.chosen()] ?? this.goals()[0];
    const amount = this.confirmedAmount();
    if (!goal || !amount) return false;
    if (amount >= goal.amount) return this.payWhole(goal);
    const [plan, { short }] = [this.planBefore(), this.panel.money()];
    const name = fitName(say.partPaymentName({ name: nameOf(goal) }));
    return this.record(
      withPartPaid(plan, goal, { name, amount, left: this.leftAfter(amount) }),
      say.partRecorded({
        name: nameOf(goal),
        paid: short(paidOf(plan, goal.id) + amount),
        amount: short(goal.amount - amount),
      }),
    );
  }

  withdraw(): boolean {
    const amount = this.confirmedAmount();
    if (!amount) return false;
    const spending = { name: '', amount, left: this.leftAfter(amount) };
    return this.record(
      withWithdrawal(this.planBefore(), spending),
      say.withdrawalRecorded({ amount: this.panel.money().short(amount) }),
    );
  }

  private confirmedAmount(): Money | null {
    return this.amount.confirm() ? this.typed() : null;
  }

  /** The balance that was replaced was no typo, so it goes back into the record. */
  private planBefore(): Plan {
    const [plan, replaced] = [this.panel.plan(), this.drop()?.replaced];
    return replaced ? { ...plan, ...withCheckIn(plan, replaced) } : plan;
  }

  private leftAfter(amount: Money): CheckIn {
    const plan = this.panel.plan();
    const last = lastBalance(plan);
    if (this.drop()) return last;
    const { today } = this.panel.wording();
    const date = last.date > today ? last.date : today;
    return { date, balance: asBalance(heldOn(plan, date) - amount) };
  }

  private record(changes: Partial<Plan>, undoMessage: string): boolean {
    const { checkIns = [], events = [] } = changes;
    const fits =
      this.panel.hasRoom(checkIns.slice(1), 'checkIns') &&
      this.panel.hasRoom(events.slice(1), 'events');
    if (!fits) return false;
    this.typed(null);
    this.chosen(0);
    this.panel.edit(changes, undoMessage);
    return true;
  }
}
