import { planProblem } from '../../src/domain/check-plan';
import { addHabits, existingHabits, hasExampleHabit } from '../../src/statements/habits/add-habits';
import { trip, withFee } from '../support/followed-plans';
import { firstVisit } from '../support/plans';
import { plainCsv, range, read, sampleBytes } from './reading';

const choose = (merchant, edits = {}) => ({
  merchant,
  name: merchant.name,
  group: '',
  kind: merchant.kind,
  ...edits,
});
const { merchants } = read(sampleBytes('signed-amounts.csv'));
const coffee = merchants.find(({ name }) => name === 'Juniper Coffee');
const added = (plan, chosen, replace = false) => ({
  ...plan,
  ...addHabits(plan, chosen, replace).changes,
});

describe('adding habits from a statement', () => {
  it('makes an item and a habit under the chosen name and group, in a valid plan', () => {
    const before = firstVisit();
    const plan = added(before, [choose(coffee, { name: ' Flat white ', group: 'Coffee' })]);
    const item = plan.prices.items.at(-1);
    expect([item.name, item.group, item.sizes[0].price]).toEqual(['Flat white', 'Coffee', 486]);
    expect(plan.habits).toEqual([
      before.habits[0],
      jasmine.objectContaining({ item: item.id, perDay: 1, days: 4, per: 'week' }),
    ]);
    expect(planProblem(plan)).toBeUndefined();
    expect(before).toEqual(firstVisit());
  });

  it('saves nothing of the transactions or of the other merchants', () => {
    expect(JSON.stringify(added(firstVisit(), [choose(coffee)]))).not.toMatch(
      /2026-|SQ \*|noodle/i,
    );
  });

  it('updates a habit from a later statement, keeping its id and its mark', () => {
    const first = added(firstVisit(), [choose(coffee, { name: 'Renamed' })]);
    first.habits[1].attachment = 'love';
    const [later] = read(
      plainCsv(range(30, 100).map((day) => [day, 'Juniper Coffee #9', 520])),
    ).merchants;
    expect(existingHabits(first, later)).toEqual([first.habits[1]]);

    const second = added(first, [choose(later)]);
    expect(second.habits).toEqual([first.habits[0], { ...first.habits[1], days: 7 }]);
    expect(second.prices.items.slice(4).map(({ sizes }) => sizes[0].price)).toEqual([520]);
  });

  it('updates a typed habit that has the merchant’s name, and does not count it twice', () => {
    const typed = withFee(450);
    typed.prices.items[0].name = 'juniper coffee';
    const plan = added(trip({ ...typed, following: null }), [choose(coffee)]);
    expect(plan.habits).toEqual([jasmine.objectContaining({ id: 'h', days: 4, per: 'week' })]);
    expect(plan.prices.items.map(({ sizes }) => sizes[0].price)).toEqual([486]);
    expect(existingHabits(trip(), coffee)).toEqual([]);
  });

  it('uses the item again when its habit was removed', () => {
    const plan = { ...added(firstVisit(), [choose(coffee)]), habits: firstVisit().habits };
    expect(existingHabits(plan, coffee)).toEqual([]);
    const again = added(plan, [choose(coffee)]);
    expect([again.habits.length, again.prices.items.length]).toEqual([2, 5]);
  });

  it('replaces the first-visit habit and its scenario when asked', () => {
    expect(hasExampleHabit(firstVisit())).toBeTrue();
    const plan = added(firstVisit(), [choose(coffee)], true);
    expect(plan.habits).toEqual(existingHabits(plan, coffee));
    expect(plan.scenarios).toEqual([]);
    expect(planProblem(plan)).toBeUndefined();
  });

  it('never replaces a first habit that was edited', () => {
    const plan = firstVisit();
    plan.habits[0].days = 5;
    expect(hasExampleHabit(plan)).toBeFalse();
    expect(added(plan, [choose(coffee)], true).habits[0]).toEqual(plan.habits[0]);
  });

  it('adds nothing past a limit, and names it', () => {
    const many = range(30).map((index) => choose({ ...coffee, key: `shop${index}` }));
    const problemWith = (chosen) => addHabits(firstVisit(), chosen, false).problem;
    expect(problemWith(many)).toEqual({ code: 'tooManyHabits', most: 30, wanted: 31 });
    expect(added(firstVisit(), many, true).habits.length).toBe(30);
    expect(problemWith([choose(coffee, { name: 'x'.repeat(81) })])).toEqual({
      code: 'nameTooLong',
      name: coffee.name,
      most: 80,
    });
    expect(problemWith([choose({ ...coffee, habitPrice: 1e9 + 1 })]).code).toBe('priceTooHigh');
  });
});
