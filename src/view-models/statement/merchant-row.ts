import * as names from '#names';
import say from '#messages/statement';
import ko from 'knockout';
import { dateOfDay } from '../../domain/calendar';
import { isOwnName } from '../../domain/plan/example/own-names';
import type { Item, Kind, Plan, Size } from '../../domain/plan/plan';
import { existingHabits, existingItems } from '../../statements/habits/add-habits';
import type { ChosenMerchant } from '../../statements/habits/add-habits';
import type { Merchant, Part } from '../../statements/habits/merchant';
import { kindNames } from '../../text/kind-names';
import { rhythmInWords } from '../../text/merchant-words';
import { fixedChoice } from '../common/choice';
import { optionalNameCodec } from '../common/codecs';
import type { Formats } from '../../format/formats';
import type { FieldMaker } from '../common/panel-model';

export interface MerchantPanel extends FieldMaker {
  formats: Formats;
  state(): Pick<Plan, 'prices' | 'habits' | 'following'>;
}

/** The example's prices mean nothing beside a cup that costs 45 kronor. */
const MOST_TIMES_DEARER = 3;

/** A repeated merchant, with what the person made of it. That outlives a corrected guess. */
export class MerchantRow {
  readonly isOpen = ko.observable(false);
  private readonly chosenTick = ko.observable<boolean | null>(null);
  private readonly chosenName = ko.observable<string | null>(null);
  private readonly chosenGroup = ko.observable<string | null>(null);
  private readonly chosenKind = ko.observable<Kind | null>(null);

  readonly name = this.panel.nameField(() => this.choice().name, this.chosenName);
  readonly group = this.panel.field(
    () => optionalNameCodec,
    () => this.choice().group,
    this.chosenGroup,
  );
  readonly kind = fixedChoice(kindNames(), () => this.choice().kind, this.chosenKind);

  constructor(
    private readonly panel: MerchantPanel,
    readonly merchant: () => Merchant,
    private readonly startsTicked: () => boolean,
  ) {}

  isUpdate(): boolean {
    return existingHabits(this.panel.state(), this.merchant()).length > 0;
  }

  /** Savings are measured from the habits, so updating one now would erase the person's success. */
  isLocked(): boolean {
    return this.panel.state().following !== null && this.isUpdate();
  }

  isTicked(): boolean {
    return !this.isLocked() && (this.chosenTick() ?? this.startsTicked());
  }

  tick(isTicked: boolean): void {
    this.chosenTick(isTicked);
  }

  /** "Subscription · yearly, $57.99, next on Nov 3, 2027" */
  summary(): string {
    const { renews } = this.merchant().frequency;
    const rhythm = rhythmInWords(this.merchant(), this.panel.money());
    const when = renews
      ? say.withRenewal({ rhythm, date: this.panel.formats.date(renews) })
      : rhythm;
    const { kind } = this.choice();
    // The heading above the essentials says what they are.
    const isSaid = kind === 'essential' && this.merchant().kind === kind;
    return isSaid ? when : `${kindNames()[kind]} · ${when}`;
  }

  note(): string {
    const { note, refunded, oneOff } = this.merchant();
    const money = this.panel.money().exact;
    const habits = existingHabits(this.panel.state(), this.merchant()).length;
    const sentences = [
      refunded && say.refunded({ amount: money(refunded) }),
      oneOff && say.oneOff({ amount: money(oneOff) }),
      habits ? say.inHabits({ count: habits }) : note && say[note](),
    ];
    return sentences.filter(Boolean).join(' ');
  }

  priceRise(): string {
    const { rise, habitPrice } = this.merchant();
    if (!rise) return '';
    const [money, date] = [this.panel.money().exact, this.panel.formats.date(dateOfDay(rise.day))];
    return say.priceRose({ from: money(rise.from), to: money(habitPrice), date });
  }

  partName({ label }: Part): string {
    return typeof label === 'number' ? this.panel.money().exact(label) : label;
  }

  splitLabel(part: Part): string {
    return say.splitOff({ part: this.partName(part), count: part.payments });
  }

  choice(): ChosenMerchant {
    const [merchant, known] = [this.merchant(), this.knownItem()];
    return {
      merchant,
      name: this.chosenName() ?? known?.name ?? merchant.name,
      group: this.chosenGroup() ?? known?.group ?? this.firstGroup(),
      kind: this.chosenKind() ?? known?.kind ?? merchant.kind,
    };
  }

  /** In the coffee group, advice can offer a cheaper cup, unless its prices are on another scale. */
  private firstGroup(): string {
    const { trade, habitPrice } = this.merchant();
    if (trade !== 'coffee') return '';
    const cups = this.panel
      .state()
      .prices.items.filter(({ group }) => isOwnName(names.coffeeGroup, group));
    const isComparable = ({ price }: Size): boolean => price * MOST_TIMES_DEARER >= habitPrice;
    return cups.find(({ sizes }) => sizes.some(isComparable))?.group ?? '';
  }

  private knownItem(): Item | undefined {
    return existingItems(this.panel.state(), this.merchant())[0];
  }
}
