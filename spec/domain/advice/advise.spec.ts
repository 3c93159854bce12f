import { largePlan } from '../../../bench/large-plan';
import { advise } from '../../../src/domain/advice/advise';
import { firstVisit, withGoal } from '../../support/plans';
import { forecastWith } from './brute-force';
import { LIFELIKE_PLANS, item, monthly, planOf, weekly } from './lifelike-plans';

const inOneMonth = (amount, lines, prices?) => planOf({ amount, months: 1 }, lines, prices);
const suggestionFor = (approach, plan) =>
  advise(plan).suggestions?.find(({ approaches }) => approaches.includes(approach));

describe('advice', () => {
  it('shows a suggestion once when two approaches lead to it', () => {
    // $83.34 a month is needed. Home-brewed saves 280 x 7 x 487 / 112 = $85.23.
    const [swap, skip, ...others] = advise(firstVisit()).suggestions;
    expect(swap.approaches).toEqual(['least-change', 'keep-routine']);
    expect([swap.effort, swap.savingsPerMonth]).toEqual([600, 8523]);
    expect(swap.changes).toEqual({ h1: [weekly('home-brewed', 'cup', 7)] });
    expect([skip.approaches, skip.changes]).toEqual([['keep-favourites'], { h1: [] }]);
    expect(others).toEqual([]);
  });

  it('splits a habit into the days that change and the days that stay', () => {
    expect(suggestionFor('least-change', LIFELIKE_PLANS.nearlyThere).changes).toEqual({
      h1: [weekly('latte', 'tall', 2), weekly('latte', 'grande', 5)],
    });
  });

  it('is not needed when the goal is reached, or other deposits meet it', () => {
    expect(advise(withGoal(firstVisit(), { alreadySaved: 50000 })).status).toBe('reached');
    expect(advise(withGoal(firstVisit(), { otherDepositPerMonth: 8334 })).status).toBe('on-time');
    expect(advise(withGoal(firstVisit(), { otherDepositPerMonth: 8333 })).kind).toBe('suggestions');
  });

  it('gives the two ways out of a hopeless plan', () => {
    // The habits cost 8700 x 487 / 112 = $378.29 a month, and $1,666.67 is needed.
    expect(advise(LIFELIKE_PLANS.hopeless)).toEqual({
      kind: 'impossible',
      mostSavingsPerMonth: 37829,
      earliestDate: '2029-03-18',
      extraDepositPerMonth: 128838,
      extraDepositWithoutChange: 166667,
    });
  });

  it('has no earliest date when nothing can be saved', () => {
    expect(advise(inOneMonth(100, [])).earliestDate).toBeNull();
  });

  it('counts size steps by price, whatever the order of the list', () => {
    const items = [item('Tea', '', { Small: 100, Large: 300, Mug: 200, Pot: 200 })];
    const plan = inOneMonth(200, [monthly('tea', 'large', 1)], { items });
    expect(suggestionFor('least-change', plan).effort).toBe(400);
  });

  it('never swaps items that have no group', () => {
    const plan = inOneMonth(100, [monthly('gym', 'each', 1)]);
    expect(suggestionFor('keep-routine', plan)).toBeUndefined();
  });

  it('does not round up an effort that is whole', () => {
    const plan = inOneMonth(7 * 110, [
      monthly('energy drink', 'large', 25, { attachment: 'easy' }),
    ]);
    expect(suggestionFor('least-change', plan).effort).toBe(28);
  });

  it('prefers one fewer on several days to days with none', () => {
    const plan = inOneMonth(4 * 1800, [monthly('takeaway', 'each', 5, { perDay: 2 })]);
    const [step] = suggestionFor('least-change', plan).steps;
    expect(step.changed).toEqual(monthly('takeaway', 'each', 4));
  });

  it('changes one habit where changing two would be no better', () => {
    const twice = [monthly('takeaway', 'each', 5), monthly('takeaway', 'each', 5)];
    expect(suggestionFor('least-change', inOneMonth(4 * 1800, twice)).steps.length).toBe(1);
  });

  it('answers a plan at the size limits', () => {
    const plan = largePlan();
    const { suggestions } = advise(plan);
    expect(suggestions.flatMap(({ approaches }) => approaches).length).toBe(3);
    for (const { changes } of suggestions) {
      expect(forecastWith(plan, changes).arrival.status).toBe('on-time');
    }
  });
});
