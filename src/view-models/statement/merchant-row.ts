import ko from 'knockout';
import { COFFEE_GROUP } from '../../domain/plan/example-plan';
import { existingHabit } from '../../statements/habits/add-habits';
import type { ChosenMerchant } from '../../statements/habits/add-habits';
import type { Merchant } from '../../statements/habits/merchant';
import { optionalNameCodec } from '../common/codecs';
import type { Item, Plan } from '../../domain/plan/plan';
import type { FieldMaker } from '../common/panel-model';

/** In the coffee group, advice can offer a cheaper cup instead of only fewer. */
const COFFEE_SHOP = /coffee|\bcaf[eé](?!\w)|caff[eè]|espresso|kaffee|koffie|starbucks/i;

interface MerchantList extends FieldMaker {
  state(): Pick<Plan, 'prices' | 'habits' | 'scenarios'>;
  suggested(): Set<string>;
}

/** A repeated merchant, with what the person made of it. That outlives a corrected guess. */
export class MerchantRow {
  private readonly chosenTick = ko.observable<boolean | null>(null);
  private readonly chosenName = ko.observable<string | null>(null);
  private readonly chosenGroup = ko.observable<string | null>(null);

  readonly name = this.panel.nameField(() => this.choice().name, this.chosenName);
  readonly group = this.panel.field(
    () => optionalNameCodec,
    () => this.choice().group,
    this.chosenGroup,
  );

  constructor(
    private readonly panel: MerchantList,
    readonly merchant: () => Merchant,
  ) {}

  isTicked(): boolean {
    return this.chosenTick() ?? this.panel.suggested().has(this.merchant().key);
  }

  tick(isTicked: boolean): void {
    this.chosenTick(isTicked);
  }

  isUpdate(): boolean {
    return !!existingHabit(this.panel.state(), this.merchant().key);
  }

  note(): string {
    return this.isUpdate() ? 'In your habits.' : (this.merchant().note ?? '');
  }

  choice(): ChosenMerchant {
    const merchant = this.merchant();
    return {
      merchant,
      name: this.chosenName() ?? this.knownItem()?.name ?? merchant.name,
      group:
        this.chosenGroup() ??
        this.knownItem()?.group ??
        (COFFEE_SHOP.test(merchant.name) ? COFFEE_GROUP : ''),
    };
  }

  private knownItem(): Item | undefined {
    return this.panel.state().prices.items.find(({ merchant }) => merchant === this.merchant().key);
  }
}
