import ko from 'knockout';
import { newId } from '../../domain/plan/ids';
import type { SavedPlan } from '../../domain/plan/saved-plan';
import { asSent, firstHistory, received, stamped } from '../../domain/sharing/history';
import type { Copy, History } from '../../domain/sharing/history';
import { withoutLineage } from '../../domain/sharing/lineage';
import type { SentPlan } from '../../domain/sharing/lineage';
import type { PlansViewModel } from './plans-view-model';

export interface Histories {
  of(plan: SavedPlan): History | undefined;
  keep(planId: string, history: History): boolean;
}

export type SavedCopy = Copy & { id: string };

/** Plans on their way out and in, and what this device remembers of that. */
export class Exchange {
  private readonly writes = ko.observable(0);

  constructor(
    readonly plans: PlansViewModel,
    private readonly histories: Histories,
  ) {}

  /** The open plan as it leaves this device. */
  send(as: 'file' | 'link'): SentPlan {
    const [id, plan] = [this.plans.openId(), withoutLineage(this.plans.openPlan())];
    const takenIds = (): string[] => this.copies().map(({ history }) => history.id);
    const before = this.copy(id)?.history ?? firstHistory(plan, takenIds());
    const history = stamped({ plan, history: before });
    // A count that was not stored would be used again, so the edits then leave uncounted.
    return asSent({ plan, history: this.keep(id, history) ? history : before }, as);
  }

  /** Adds a plan that came from elsewhere, and opens it. Returns the reason if it cannot. */
  receive(sent: SentPlan, text: string): string | undefined {
    const [id, { plan, history }] = [newId(), received(sent)];
    const isWaiting = this.copies().some((copy) => copy.history.id === history.id);
    const problem = this.plans.add(plan, text, id);
    if (!problem) this.keep(id, { ...history, isWaiting });
    return problem;
  }

  keep(planId: string, history: History): boolean {
    const isKept = this.histories.keep(planId, history);
    this.writes(this.writes.peek() + 1);
    return isKept;
  }

  /** Reads storage, so it takes no notice of edits: only of what `keep` writes. */
  copy(id: string): SavedCopy | undefined {
    this.writes();
    const saved = this.plans.plans.peek().find((entry) => entry.id === id);
    const history = saved && this.histories.of(saved);
    return history && { id, plan: withoutLineage(saved.plan), history };
  }

  /** The plans here that were ever sent or received, the oldest first. */
  copies(): SavedCopy[] {
    return this.plans.plans.peek().flatMap(({ id }) => this.copy(id) ?? []);
  }
}
