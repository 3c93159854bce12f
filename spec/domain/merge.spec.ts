import fc from 'fast-check';
import { changeCurrency } from '../../src/domain/plan/change-currency';
import { withoutHabit } from '../../src/domain/plan/habit-edits';
import { mergePlans } from '../../src/domain/plan/merge';
import { threeHabits, withGoal } from '../support/plans';

/** No two of these touch the same value, so applying them in turn is the right answer. */
const EDITS = [
  (plan) => withGoal(plan, { name: 'Piano' }),
  (plan) => withGoal(plan, { months: 9 }),
  (plan) => ({ ...plan, prices: { ...plan.prices, extraShot: 60 } }),
  (plan) => ({ ...plan, ...withoutHabit(plan, 'h3') }),
  (plan) => ({
    ...plan,
    habits: plan.habits.map((habit) => (habit.id === 'h1' ? { ...habit, days: 2 } : habit)),
  }),
  (plan) => ({ ...plan, scenarios: plan.scenarios.filter(({ id }) => id !== 's1') }),
  (plan) => ({
    ...plan,
    scenarios: [...plan.scenarios, { id: 's4', name: 'New', oneOffCost: 0, changes: {} }],
  }),
  (plan) => ({ ...plan, checkIns: [{ date: '2027-02-04', balance: 5 }] }),
];

describe('Merging plans', () => {
  it('keeps every edit, whichever side made it', () => {
    const anySides = fc.tuple(...EDITS.map(() => fc.constantFrom('mine', 'theirs', 'neither')));
    fc.assert(
      fc.property(anySides, (sides) => {
        const by = (...wanted) =>
          EDITS.reduce(
            (plan, edit, at) => (wanted.includes(sides[at]) ? edit(plan) : plan),
            threeHabits(),
          );
        expect(mergePlans(by(), by('mine'), by('theirs'))).toEqual(by('mine', 'theirs'));
      }),
    );
  });

  it('keeps an amount as displayed when the other side changed the currency', () => {
    const base = threeHabits();
    const merged = mergePlans(base, withGoal(base, { amount: 70000 }), changeCurrency(base, 'KWD'));
    expect([merged.currency, merged.goal.amount, merged.goal.alreadySaved]).toEqual([
      'KWD',
      700_000,
      200_000,
    ]);
  });

  it('brings back an item that one side removed and the other began to use', () => {
    const base = threeHabits();
    const mine = { ...base, prices: { ...base.prices, items: base.prices.items.slice(1) } };
    const theirs = {
      ...base,
      habits: [...base.habits, { ...base.habits[0], id: 'h4', item: 'regular' }],
    };
    const merged = mergePlans(base, mine, theirs);
    expect(merged.habits).toEqual(theirs.habits);
    expect(merged.prices.items).toEqual(jasmine.arrayWithExactContents(base.prices.items));
  });
});
