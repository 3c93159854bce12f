import say from '#messages/prices';
import ko from 'knockout';
import { changeCurrency } from '../../domain/plan/change-currency';
import { withCurrency } from '../../domain/plan/example/local-example';
import { planProblemInWords } from '../../text/plan-problem';
import { RANGES } from '../../domain/plan/limits';
import type { Item, Plan } from '../../domain/plan/plan';
import { newItem, withExamplePrices } from '../../domain/plan/price-edits';
import { same } from '../../domain/same';
import { spoken } from '../../text/language';
import { freeName } from '../../text/words';
import type { Choice } from '../common/choice';
import { derived, projected, projectedRows } from '../common/derived';
import type { Formats } from '../../format/formats';
import { PanelModel, WHOLE_PLAN } from '../common/panel-model';
import { ItemRow } from './item-row';

/** Holds the whole plan, because a change of currency touches every amount in it. */
export class PricingViewModel extends PanelModel<keyof Plan> {
  readonly prices = this.part('prices');
  readonly rows = projectedRows(
    projected(this.prices, ({ items }) => items),
    (item) => new ItemRow(this, item),
  );
  readonly extraShot = this.moneyField(
    RANGES.price,
    () => this.prices().extraShot,
    (extraShot) => this.edit({ prices: { ...this.prices(), extraShot } }),
  );
  readonly groups = derived(
    () => [...new Set(this.prices().items.map(({ group }) => group))].filter(Boolean),
    same,
  );

  private readonly code = this.part('currency');
  private readonly currencyOptions = ko.pureComputed(() => {
    const names = new Intl.DisplayNames(spoken().language, { type: 'currency' });
    const codes = new Set([...Intl.supportedValuesOf('currency'), this.code()]);
    return [...codes].map((value) => ({ value, label: `${value} · ${names.of(value)}` }));
  });
  readonly currency: Choice = {
    options: this.currencyOptions,
    value: this.code,
    choose: (currency) => this.chooseCurrency(currency),
  };

  /** The plan before and after a run of currency changes with no other edit between them. */
  private run?: { from: Plan; to: Plan };

  constructor(plan: Plan, formats: Formats) {
    super(WHOLE_PLAN, plan, formats);
  }

  summary(): string {
    return say.itemCount({ count: this.prices().items.length });
  }

  setItems(items: Item[], undoMessage?: string): void {
    this.edit({ prices: { ...this.prices(), items } }, undoMessage);
  }

  addItem(): boolean {
    const { items } = this.prices();
    if (!this.hasRoom(items, 'items')) return false;
    this.setItems([...items, newItem(freeName(say.newItem(), items), 0, spoken().language)]);
    this.rows().at(-1)?.isOpen(true);
    return true;
  }

  reset(): void {
    const prices = withExamplePrices(this.prices(), this.code(), spoken().language);
    this.edit({ prices }, say.wasReset());
  }

  private chooseCurrency(currency: string): void {
    // Arrow keys pass through every currency on the way, and one without decimals would round.
    const from = this.run && same(this.run.to, this.state()) ? this.run.from : this.state();
    const to = withCurrency(from, currency);
    const problem = planProblemInWords(to);
    if (problem) {
      this.remarks.notifySubscribers(say.currencyRefused({ currency }));
      return;
    }
    const relabelled = changeCurrency(from, currency);
    const isExact = same(changeCurrency(to, from.currency), from);
    const asShown = isExact ? say.relabelled : say.relabelledAndRounded;
    this.run = { from, to };
    this.edit(to, (same(to, relabelled) ? asShown : say.exampleRepriced)({ currency }));
  }
}
