import { smallerSizes } from '../../src/domain/advice/moves/sizes';
import { standInFor } from '../../src/domain/advice/moves/stand-ins';
import { iconOf } from '../../src/view-models/consumption-scenarios/habit-icon';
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

describe('A name in another language', () => {
  it('has its kind, by the language that knows most of its words', () => {
    const names = {
      essential: `Miete, Autoversicherung, Monatskarte, seguro del coche, comida para el perro, loyer,
        plein d’essence, Prêt immobilier, aluguel, conta de luz`,
      meal: 'Döner, Doener, Mittagessen, menú del día, déjeuner, almoço, café da manhã',
      treat:
        'Milchkaffee, Bier im Fitnessstudio, cañas, café du train, pain au chocolat, pão de queijo',
      subscription: 'Fitnessstudio, Zeitschriften, gimnasio, salle de sport, academia',
      service: 'Friseur, peluquería, coiffeur, faxina',
    };
    for (const [kind, list] of Object.entries(names))
      for (const name of list.split(/,\s+/)) expect(kindOf({ name })).withContext(name).toBe(kind);
  });

  it('has its icon, its stand-in and the order of its sizes', () => {
    const item = (name, sizes = []) => ({ id: 'i', name, group: '', sizes });
    const icons = ['Milchkaffee', 'cerveza', 'déjeuner', 'academia', 'The Times'];
    expect(icons.map((name) => iconOf(item(name), 'treat'))).toEqual([
      'coffee',
      'drinks',
      'lunch',
      'gym',
      'treat',
    ]);
    const standIn = (name) => standInFor(item(name), kindOf({ name }), 1000)?.standIn;
    expect(
      ['Kantine', 'café', 'thé', 'café da manhã', 'cena', 'café en casa'].map(standIn),
    ).toEqual(['lunch', 'coffee', 'tea', 'breakfast', 'cooking', undefined]);
    const sizes = ['Mediano', 'Grande', 'Pequeño'].map((name, at) => ({ name, price: 300 - at }));
    expect(smallerSizes(item('café', sizes), sizes[0])).toEqual([sizes[2]]);
  });
});
