import say from '#messages/statement';
import ko from 'knockout';
import { RANGES } from '../../domain/plan/limits';
import type { Goal, Money } from '../../domain/plan/plan';
import { countCodec, optionalNameCodec } from '../common/codecs';
import type { FieldMaker } from '../common/panel-model';

export type GoalAnswer = Pick<Goal, 'name' | 'amount' | 'months'>;

/** Asks for a goal in place of the example's. It starts empty, so that nothing made up slips through. */
export class GoalQuestion {
  private readonly typedName = ko.observable('');
  private readonly typedAmount = ko.observable<Money | null>(null);
  private readonly typedMonths = ko.observable<number | null>(null);

  readonly name = this.fields
    .field(() => optionalNameCodec, this.typedName, this.typedName)
    .inForm();
  readonly amount = this.fields
    .moneyField(RANGES.goal, this.typedAmount, this.typedAmount)
    .inForm();
  readonly months = this.fields
    .field(
      () => countCodec(this.fields.money().marks, RANGES.months, 'months'),
      this.typedMonths,
      this.typedMonths,
    )
    .inForm();

  constructor(
    private readonly fields: FieldMaker,
    private readonly onAnswer: (answer: GoalAnswer) => void,
  ) {}

  /** Says whether the answer was taken. If not, the fields say why. */
  answer(): boolean {
    const areGood = [this.name, this.amount, this.months].map((field) => field.confirm());
    const [amount, months] = [this.typedAmount(), this.typedMonths()];
    if (areGood.includes(false) || !amount || !months) return false;
    this.onAnswer({ name: this.typedName() || say.myGoal(), amount, months });
    return true;
  }
}
