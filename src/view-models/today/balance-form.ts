import say from '#messages/today';
import ko from 'knockout';
import { latestCheckIn } from '../../domain/forecast/check-ins';
import { balanceDate } from '../../domain/living/early-transfer';
import { withCheckIn } from '../../domain/plan/goal-edits';
import { RANGES } from '../../domain/plan/limits';
import type { CheckIn, Money, Plan } from '../../domain/plan/plan';
import { same } from '../../domain/same';
import { nearDate } from '../../text/today/today-balance';
import type { LivedPlan } from './lived-plan';
import type { Drop } from './spending-question';

/** Any answer about a drop changes one of these, and Undo changes it back. */
const history = ({ checkIns, events = [], goal, moreGoals = [] }: Plan): unknown => [
  checkIns,
  events.length,
  [goal, ...moreGoals].map(({ doneOn }) => doneOn),
];

/** Typing today's balance. */
export class BalanceForm {
  private readonly typed = ko.observable<Money | null>(null);
  private readonly lastFall = ko.observable<{ drop: Drop; history: unknown } | null>(null);
  readonly field = this.panel.moneyField(RANGES.amount, this.typed, this.typed).inForm();

  constructor(private readonly panel: LivedPlan & { remarks: ko.Subscribable<string> }) {}

  /** A balance replaces the one of its day, so only the form knows that it was lower than that. */
  sameDayDrop(): Drop | undefined {
    const fall = this.lastFall();
    return fall && same(fall.history, history(this.panel.plan())) ? fall.drop : undefined;
  }

  forgetDrop(): void {
    this.lastFall(null);
  }

  /** Returns whether the balance was good. */
  checkIn(): boolean {
    if (!this.field.confirm()) return false;
    const [plan, wording] = [this.panel.plan(), this.panel.wording()];
    if (wording.today < plan.goal.start) {
      this.panel.remarks.notifySubscribers(say.notStarted({ date: wording.date(plan.goal.start) }));
      return false;
    }
    const entry = { date: balanceDate(plan, wording.today), balance: this.typed() ?? 0 };
    const changes = withCheckIn(plan, entry);
    if (!this.panel.hasRoom(changes.checkIns.slice(1), 'checkIns')) return false;
    const latest = latestCheckIn(plan);
    const replaced = latest?.date === entry.date && !latest.unconfirmed ? latest : undefined;
    const values = {
      date: nearDate(entry.date, wording),
      balance: wording.money.short(entry.balance),
    };
    this.noteFall(this.sameDayDrop()?.replaced ?? replaced, entry, { ...plan, ...changes });
    this.panel.edit(changes, replaced ? say.replaced() : say.recorded(values));
    this.clear();
    return true;
  }

  clear(): void {
    this.typed(null);
    this.field.setDraft();
  }

  private noteFall(replaced: CheckIn | undefined, entry: CheckIn, after: Plan): void {
    const amount = replaced?.date === entry.date ? replaced.balance - entry.balance : 0;
    this.lastFall(amount > 0 ? { drop: { amount, replaced }, history: history(after) } : null);
  }
}
