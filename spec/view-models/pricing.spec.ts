import { PricingViewModel } from '../../src/view-models/pricing/pricing-view-model';
import { alone } from '../support/panels';
import { firstVisit, threeHabits, withGoal } from '../support/plans';

describe('The pricing view model', () => {
  it('resets the example prices and keeps added items', () => {
    const [pricing, told] = alone(PricingViewModel, threeHabits());
    pricing.rows()[1].sizes()[1].price.type('9');
    pricing.extraShot.type('1');
    expect(pricing.prices().items[1].sizes[1].price).toBe(900);
    pricing.rows()[0].remove();
    pricing.reset();
    expect(pricing.prices()).toEqual(threeHabits().prices);
    expect(told.undoMessages.length).toBe(2);
  });

  it('adds, renames and groups items and sizes', () => {
    const [pricing] = alone(PricingViewModel);
    pricing.addItem();
    const row = pricing.rows().at(-1);
    row.name.type('Bagel');
    row.group.type('Snacks');
    row.addSize();
    row.sizes()[1].name.type('Double');
    row.sizes()[0].remove();
    expect(row.item()).toEqual(
      jasmine.objectContaining({
        name: 'Bagel',
        sizes: [jasmine.objectContaining({ name: 'Double' })],
      }),
    );
    expect(pricing.groups()).toEqual(['Coffee', 'Snacks']);
  });

  it('says where a size is in use, and keeps it', () => {
    const [pricing] = alone(PricingViewModel);
    const [regular] = pricing.rows();
    expect(regular.sizes()[0].remove()).toBeFalse();
    expect(regular.refusal()).toBe(
      'Regular (Tall) is used in this way: Tall Regular. Change it there first.',
    );
    expect(pricing.state()).toEqual(firstVisit());
  });

  it('keeps numbers as displayed in another currency, even by way of one with no decimals', () => {
    const [pricing] = alone(PricingViewModel, withGoal(firstVisit(), { name: 'Bike' }));
    pricing.rows()[0].sizes()[0].price.type('2');
    const shown = () => [pricing.rows()[1].sizes()[1].price.text(), pricing.state().goal.amount];
    pricing.currency.choose('JPY');
    expect(shown()).toEqual(['3', 500]);
    pricing.currency.choose('KWD');
    expect(shown()).toEqual(['3.100', 500_000]);
  });

  it('refuses a currency in which an amount would pass a limit', () => {
    const [pricing, told] = alone(PricingViewModel, withGoal(firstVisit(), { amount: 1e12 }));
    pricing.currency.choose('KWD');
    expect(pricing.currency.value()).toBe('USD');
    expect(told.remarks).toEqual([jasmine.stringContaining('The currency was not changed')]);
  });
});
