import say from '#messages/habit-entry';
import ko from 'knockout';
import { examplePrices, scaledExamplePrices } from '../../domain/plan/example/example-edits';
import type { Plan } from '../../domain/plan/plan';
import { same } from '../../domain/same';
import type { Remark } from '../common/remark';
import type { HabitList } from './habit-list';

type Priced = Pick<Plan, 'prices' | 'currency'>;

/** Offers to scale the example's other prices when someone gives its latte their own. */
export class ExampleOffers {
  readonly remarks = new ko.subscribable<Remark>();
  private last?: Priced & { planId: string };
  /** Only someone who has just had the example's prices is asked about scaling them. */
  private hadExamplePrices = false;

  constructor(private readonly list: HabitList) {}

  /** Takes the open plan after each change. The price may have been typed in any panel. */
  see(planId: string, { prices, currency }: Priced): void {
    const before = this.last?.planId === planId ? this.last : undefined;
    const now = (this.last = { planId, prices, currency });
    if (before?.prices === prices) return;
    const listed = examplePrices(now);
    const isExample = listed.every(({ own, example }) => own === example);
    this.hadExamplePrices = isExample || (!!before && this.hadExamplePrices);
    const isRepriced = before?.currency === currency && !same(examplePrices(before), listed);
    if (!isRepriced || !this.hadExamplePrices || !scaledExamplePrices(now)) return;
    const offer = { label: say.scale(), take: () => this.scalePrices(planId) };
    this.remarks.notifySubscribers({ text: say.scaleQuestion(), offer });
  }

  private scalePrices(planId: string): void {
    const prices = this.last?.planId === planId && scaledExamplePrices(this.last);
    if (!prices) return;
    this.hadExamplePrices = false;
    this.list.edit({ prices }, say.scaled());
  }
}
