import type { Step } from '../../domain/advice/advice';
import type { Item, Money, Prices } from '../../domain/plan/plan';
import { itemOf, servingPrice } from '../../domain/plan/price-list';
import { stepSaving, stepSentence, stepSubject } from '../../text/advice-sentences';
import type { Wording } from '../../text/advice-sentences';
import { moneyCodec } from '../common/codecs';
import type { Field } from '../common/field';
import type { FieldMaker } from '../common/panel-model';

export interface WordedStep {
  key: string;
  habitId: string;
  subject: string;
  sentence: string;
  saves: string;
  /** A stand-in whose price is a guess, with the price of what it stands in for. */
  estimate?: { item: Item; usual: Money };
}

/** What a step needs of its panel. */
export interface StepPanel extends Pick<FieldMaker, 'field' | 'money'> {
  prices(): Prices;
  keep(habitId: string, name: string): void;
  setEstimate(item: Item, price: Money): void;
}

export function wordedStep(step: Step, wording: Wording): WordedStep {
  const { habitId, from, changed, standIn } = step;
  const { prices } = wording;
  return {
    key: JSON.stringify([habitId, from]),
    habitId,
    subject: stepSubject(step, wording),
    sentence: stepSentence(step, wording),
    saves: stepSaving(step, wording),
    estimate: standIn && { item: itemOf(prices, changed), usual: servingPrice(prices, from) },
  };
}

export class StepRow {
  /** It must stay cheaper than the usual thing, or the step would vanish while its price is typed. */
  readonly price: Field<Money>;

  constructor(
    readonly step: () => WordedStep,
    private readonly panel: StepPanel,
  ) {
    this.price = panel.field(
      () => moneyCodec(panel.money(), { min: 0, max: (step().estimate?.usual ?? 1) - 1 }),
      () => this.standIn()?.sizes[0]?.price ?? null,
      (price) => {
        const item = this.standIn();
        if (item) panel.setEstimate(item, price);
      },
    );
  }

  refuse(): void {
    this.panel.keep(this.step().habitId, this.step().subject);
  }

  /** Once it is in the price list, that is newer than the advice. */
  private standIn(): Item | undefined {
    const item = this.step().estimate?.item;
    return this.panel.prices().items.find(({ id }) => id === item?.id) ?? item;
  }
}
