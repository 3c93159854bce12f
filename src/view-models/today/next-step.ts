import ko from 'knockout';
import { regularTransfer } from '../../domain/living/balance';
import type { Question } from '../../domain/living/question';
import type { Sentence } from '../common/figure';
import type { LivedPlan } from './lived-plan';
import { waysBack, waysToRelax } from './options';
import type { Option } from './options';
import { paydaysInWay } from './reasons';
import { nextTransfer } from './standing';

interface Standing extends LivedPlan {
  asks(): Question['kind'];
  isLate(): boolean;
  isInDoubt(): boolean;
  hasTransfersLeft(): boolean;
}

/** What to do once Today's question is answered: the next transfer, or a way back. */
export class NextStep {
  /** An input: set when a scenario has just been taken up. */
  readonly asksPaydays = ko.observable(false);

  constructor(private readonly panel: Standing) {}

  needsRemedy(): boolean {
    const { panel } = this;
    return panel.isLate() && !panel.isInDoubt() && panel.asks() !== 'overdue';
  }

  transfer(): Sentence {
    return nextTransfer(this.panel.plan(), this.needsRemedy(), this.panel.wording());
  }

  showsTransfer(): boolean {
    const { panel } = this;
    const isSettled = panel.asks() === 'none' || panel.asks() === 'reached';
    return isSettled && panel.hasTransfersLeft() && regularTransfer(panel.plan()) > 0;
  }

  paydaysNote(): string {
    return paydaysInWay(this.panel.plan(), this.panel.forecast());
  }

  /** Ways back for a late plan, the one to do first; or what someone who is ahead could ease. */
  options(): Option[] {
    const { panel } = this;
    if (panel.isInDoubt()) return [];
    const facts = [panel.plan(), panel.forecast(), panel.wording()] as const;
    if (panel.isLate()) return waysBack(...facts);
    const isAhead = (panel.aheadBy() ?? 0) > 0;
    return isAhead && panel.asks() === 'none' ? waysToRelax(...facts) : [];
  }

  /** Worked out afresh, since the plan may have changed since the option was drawn. */
  take(code: string): void {
    const option = this.options().find((each) => each.code === code);
    if (option) this.panel.edit(option.changes, option.done);
  }
}
