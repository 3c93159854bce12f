import { kindOf, kindOfName } from '../../src/domain/plan/kind';

// The expected kinds are model-labelled.
const NAMES = {
  treat: [
    'Flat white',
    'Coffee on the train',
    'Train coffee',
    'Energy drinks',
    'Uber',
    'Gas station snacks',
    'Café',
    'Cinema tickets',
    'Drinks after the gym',
    'Taxi to work',
  ],
  meal: [
    'Lunch',
    'work lunches',
    'Uber Eats',
    'Friday take-away',
    'Food delivery',
    'McDonald’s',
    'Fish & chips',
    'Lunch at the pub',
  ],
  subscription: [
    'Gym',
    'Netflix bill',
    'Coffee subscription',
    'Amazon Prime',
    'Xbox Game Pass',
    'Golf club membership',
    'Phone apps',
  ],
  service: [
    'Haircut',
    'Nails',
    'Window cleaner',
    'Car wash',
    'Dog grooming',
    'Spin classes',
    'Piano lessons',
  ],
  essential: [
    'Bus to work',
    'Groceries',
    'Grocery delivery',
    'Phone plan',
    'Dog food',
    'Contact lenses',
    'Car insurance premium',
    'School lunches',
    'Subway to work',
    'Train ticket',
    'Water',
  ],
};

describe('The kind of a thing', () => {
  for (const [kind, names] of Object.entries(NAMES)) {
    it(`is ${kind} by its name`, () => {
      for (const name of names) expect(kindOfName(name)).withContext(name).toBe(kind);
    });
  }

  it('is not found inside a longer word', () => {
    for (const name of ['Business cards', 'Parent night', 'constructor', '']) {
      expect(kindOfName(name)).withContext(name).toBeUndefined();
    }
  });

  it('goes by the choice, then the name, the group and the rhythm', () => {
    const monthly = { perDay: 1, days: 1, per: 'month' };
    expect(kindOf({ name: 'Lunch', kind: 'essential' }, monthly)).toBe('essential');
    expect(kindOf({ name: 'Cinema', group: 'Streaming' }, monthly)).toBe('treat');
    expect(kindOf({ name: 'Pipkin', group: 'Lunch' }, monthly)).toBe('meal');
    expect(kindOf({ name: 'Pipkin' }, monthly)).toBe('subscription');
    expect(kindOf({ name: 'Pipkin' }, { ...monthly, days: 3 })).toBe('treat');
  });
});
