import { advise } from '../../../src/domain/advice/advise';
import { LIFELIKE_PLANS, monthly, planOf, weekly } from './lifelike-plans';

const suggestionsFor = (plan) => advise(plan).suggestions;
const by = (approach, plan) =>
  suggestionsFor(plan).find(({ approaches }) => approaches.includes(approach));
const perMonth = (amount, lines) => planOf({ amount, months: 1 }, lines);

describe('Advice that fits the need', () => {
  it('keeps some of a habit where giving it up would save far too much', () => {
    // $187.50 is needed. Two nights a week cost $243.50, and one in three weeks $40.58.
    const { changes, savingsPerMonth } = by('fewest-changes', LIFELIKE_PLANS.nightOwl);
    expect(changes).toEqual({ h1: [weekly('drinks out', 'each', 1, { every: 3 })] });
    expect(savingsPerMonth).toBeCloseTo(24350 - 4058, -1);
  });

  it('cancels the smaller of two subscriptions when either is enough', () => {
    const plan = perMonth(1000, [monthly('gym', 'each', 1), monthly('music', 'each', 1)]);
    expect(by('least-change', plan).changes).toEqual({ h2: [] });
  });

  it('ends in no step that saves next to nothing', () => {
    // Cancelling the gym leaves one cent to find. A Tall latte once a week would save $2.39.
    const plan = perMonth(3901, [monthly('gym', 'each', 1), weekly('latte', 'grande', 1)]);
    const savings = by('least-change', plan).steps.map((step) => step.savingsPerMonth);
    expect(savings.length).toBe(2);
    expect(Math.min(...savings)).toBeGreaterThan(500);
  });

  it('keeps a small step when nothing else is enough', () => {
    const plan = perMonth(24400, [
      weekly('drinks out', 'each', 2),
      monthly('cloud storage', 'each', 1),
    ]);
    expect(by('least-change', plan).changes).toEqual({ h1: [], h2: [] });
  });

  it('offers only cutting back when that is a real alternative, and not when it is austere', () => {
    const isOffered = (plan) => !!by('no-substitutes', plan);
    const latte = perMonth(2000, [weekly('latte', 'grande', 5)]);
    expect([latte, LIFELIKE_PLANS.parent, LIFELIKE_PLANS.slipped].map(isOffered)).toEqual([
      true,
      false,
      false,
    ]);
  });
});
