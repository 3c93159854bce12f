import say from '#messages/today';
import ko from 'knockout';
import { forecastAfter } from '../../domain/advice/levers';
import { isOnTime } from '../../domain/forecast/arrival';
import { confirmedOnly, lastBalance, unpaidOneOff } from '../../domain/living/balance';
import { withTransfersMade, withTransfersSkipped } from '../../domain/living/due-transfers';
import type { DueTransfers } from '../../domain/living/due-transfers';
import type { Plan } from '../../domain/plan/plan';
import { emphasised } from '../../text/emphasis';
import { nearDate } from '../../text/today/today-balance';
import { targetOf, timingOf } from '../../text/today/today-verdict';
import { goalInFocus } from '../../text/verdict';
import type { Sentence } from '../common/figure';
import type { LivedPlan } from './lived-plan';

/** "Did you move it?", about all the transfers that are due. */
export class DueQuestion {
  readonly isPutOff = ko.observable(false);

  constructor(
    private readonly panel: LivedPlan,
    private readonly due: () => DueTransfers,
  ) {}

  question(): Sentence {
    const { count, amount, date } = this.due();
    const ask = this.panel.plan().paydays ? say.didYouMove : say.didYouMoveBy;
    const values = { amount: emphasised('due-amount'), date: nearDate(date, this.panel.wording()) };
    return {
      text: ask({ ...values, count }),
      figures: { 'due-amount': { text: this.panel.money().exact(amount) } },
    };
  }

  /** Interest, a renewal or money on a date would otherwise make the sum look wrong. */
  outcome(): Sentence {
    const { amount, balance } = this.due();
    const known = confirmedOnly(this.panel.plan());
    const [gap, oneOff] = [lastBalance(known).balance + amount - balance, unpaidOneOff(known)];
    const explained = gap === oneOff ? say.thatMakesAfterOneOff : say.thatMakesWithMore;
    const makes: typeof say.thatMakesAfterOneOff = gap ? explained : say.thatMakes;
    return {
      text: makes({ balance: emphasised('due-balance'), cost: this.panel.money().short(oneOff) }),
      figures: { 'due-balance': { text: this.panel.money().exact(balance) } },
    };
  }

  costOfSkipping(): string {
    const [plan, wording] = [this.panel.plan(), this.panel.wording()];
    const skipped = withTransfersSkipped(plan, this.due());
    const forecast = forecastAfter(plan, skipped, this.panel.forecast().scenario);
    const goal = goalInFocus(forecast);
    if (!goal) return '';
    const { date, status } = goal.arrival;
    const values = { count: this.due().count, target: targetOf(goal, forecast, wording) };
    if (!date) return say.skipEndsIt(values);
    const timing = emphasised(timingOf(goal.deadline, date));
    const cost = isOnTime(status) ? say.skipIsFree : say.skipCosts;
    return cost({ ...values, date: wording.date(date), timing });
  }

  skipLabel(): string {
    return say.skip(this.due());
  }

  confirm(): void {
    this.record(withTransfersMade(this.panel.plan(), this.due()), say.recorded);
  }

  skip(): void {
    this.record(withTransfersSkipped(this.panel.plan(), this.due()), say.skipped);
  }

  private record(changes: Partial<Plan>, report: typeof say.recorded): void {
    const after = { ...this.panel.plan(), ...changes };
    if (!this.panel.hasRoom(after.checkIns.slice(1), 'checkIns')) return;
    const { date, balance } = lastBalance(after);
    this.panel.edit(
      changes,
      report({
        date: nearDate(date, this.panel.wording()),
        balance: this.panel.money().short(balance),
      }),
    );
  }
}
