import { largePlan } from '../../../bench/large-plan';
import { advise } from '../../../src/domain/advice/advise';
import { firstVisit, realLife, withGoal } from '../../support/plans';
import { isOnTime } from './brute-force';
import {
  ITEMS,
  LIFELIKE_PLANS,
  everyWeeks,
  item,
  monthly,
  planOf,
  weekly,
  yearly,
} from './lifelike-plans';

const inOneMonth = (amount, lines, prices?) => planOf({ amount, months: 1 }, lines, prices);
const firstChanges = (plan) => advise(plan).suggestions[0].changes;
const allLines = (plan) =>
  advise(plan).suggestions.flatMap(({ changes }) => Object.values(changes).flat());

describe('Advice', () => {
  it('shows a suggestion once when several approaches lead to it', () => {
    // $83.34 a month is needed. Home-brewed saves 280 x 7 x 487 / 112 = $85.23.
    const [swap, skip, ...others] = advise(firstVisit()).suggestions;
    expect(swap.approaches).toEqual(['least-change', 'keep-routine', 'fewest-changes']);
    expect([swap.changes, swap.savingsPerMonth]).toEqual([
      { h1: [weekly('home-brewed', 'cup', 7)] },
      8523,
    ]);
    expect([skip.changes, others]).toEqual([{ h1: [] }, []]);
  });

  it('takes a plan without scenarios or check-ins', () => {
    const { goal, monthLength, prices, habits } = firstVisit();
    expect(advise({ goal, monthLength, prices, habits })).toEqual(advise(firstVisit()));
  });

  it('is not needed when the goal is reached, or other deposits meet it', () => {
    expect(advise(withGoal(firstVisit(), { alreadySaved: 50000 })).status).toBe('reached');
    expect(advise(withGoal(firstVisit(), { otherDepositPerMonth: 8334 })).status).toBe('on-time');
    expect(advise(withGoal(firstVisit(), { otherDepositPerMonth: 8333 })).kind).toBe('suggestions');
  });

  it('says how far the sensible changes go', () => {
    // Packed lunches save 800 x 5 x 487 / 112 = $173.93 a month, of the $1,000 that is needed.
    const plan = planOf({ amount: 600000, months: 6 }, [
      weekly('lunch out', 'each', 5),
      weekly('groceries', 'each', 1),
    ]);
    expect(advise(plan)).toEqual(
      jasmine.objectContaining({
        kind: 'impossible',
        mostSavingsPerMonth: 17393,
        earliestDate: '2029-11-19',
        extraDepositPerMonth: 82607,
        extraDepositWithoutChange: 100000,
      }),
    );
    expect(advise(inOneMonth(100, [])).earliestDate).toBeNull();
  });

  it('names a goal whose deadline has passed', () => {
    expect(advise(realLife('short after the deadline')).overdue).toBe('Weekend away');
  });

  it('does not call a larger cup smaller because it is cheaper', () => {
    const items = [item('Mocha', '', { Tall: 255, Grande: 550, Venti: 140 })];
    const sizes = allLines(inOneMonth(1000, [weekly('mocha', 'grande', 1)], { items })).map(
      ({ size }) => size,
    );
    expect(sizes).toContain('tall');
    expect(sizes).not.toContain('venti');
  });

  it('does not pay for a year at the price of a month', () => {
    const items = [item('Gym', '', { Month: 4500, Year: 48000 })];
    const plan = inOneMonth(100, [weekly('gym', 'year', 1, { per: 'year' })], { items });
    expect(allLines(plan)).toEqual([]);
  });

  it('does not swap a subscription for one that is paid for already', () => {
    const items = [
      item('Gym', 'Monthly', { Each: 3900 }),
      item('Music', 'Monthly', { Each: 1099 }),
    ];
    const habits = [monthly('gym', 'each', 1), monthly('music', 'each', 1, { attachment: 'keep' })];
    expect(firstChanges(inOneMonth(2000, habits, { items }))).toEqual({ h1: [] });
  });

  it('cancels a dated subscription only if it renews in time', () => {
    const renewing = (date) =>
      advise(planOf({ amount: 40000, months: 6 }, [yearly('gym membership', date)]));
    expect(renewing('2027-07-04').suggestions[0].steps[0].renewal).toEqual({
      date: '2027-07-04',
      amount: 42000,
    });
    expect(renewing('2027-07-05')).toEqual(
      jasmine.objectContaining({ kind: 'impossible', earliestDate: '2027-07-05' }),
    );
  });

  it('takes a haircut from every four weeks to every six, and no further than eight', () => {
    // Every four weeks costs $32.61 a month, every six $21.74 and every eight $16.31.
    const saving = (amount) => inOneMonth(amount, [everyWeeks('haircut', 4)]);
    expect(firstChanges(saving(1000))).toEqual({ h1: [everyWeeks('haircut', 6)] });
    expect(advise(saving(1700)).kind).toBe('impossible');
  });

  it('prices a stand-in as a share of the habit, unless the person has their own', () => {
    const items = [item('Lunch', '', { Each: 1250 })];
    const habits = [weekly('lunch', 'each', 5)];
    const [{ newItems, steps }] = advise(inOneMonth(7000, habits, { items })).suggestions;
    expect([newItems[0].name, newItems[0].sizes[0].price, steps[0].savingsPerMonth]).toEqual([
      'Packed lunch',
      375,
      7609,
    ]);
    expect(advise(inOneMonth(100, habits)).suggestions[0].steps[0].changed.item).toBe(
      'packed lunch',
    );
  });

  it('adds no stand-in to a full price list', () => {
    const filler = Array.from({ length: 200 - ITEMS.length }, (_, at) =>
      item(`Thing ${at}`, '', { Each: 1 }),
    );
    expect(
      advise(inOneMonth(100, [weekly('takeaway', 'each', 2)], { items: [...ITEMS, ...filler] }))
        .kind,
    ).toBe('impossible');
  });

  it('builds on the followed scenario, whose one-off cost is charged only while unpaid', () => {
    const plan = structuredClone(LIFELIKE_PLANS.slipped);
    plan.scenarios[0].oneOffCost = 100;
    const [paid] = advise(plan).suggestions;
    expect(paid.changes).toEqual({
      h1: [weekly('packed lunch', 'each', 3), weekly('lunch out', 'each', 2)],
    });
    const followedFrom = { date: '2027-05-04', oneOffPaid: false };
    expect([paid.oneOffCost, advise({ ...plan, followedFrom }).suggestions[0].oneOffCost]).toEqual([
      0, 100,
    ]);
  });

  it('has a slower way even when the suggestion cannot be halved', () => {
    const { suggestions, slower } = advise(
      inOneMonth(3000, [monthly('gym', 'each', 1), monthly('music', 'each', 1)]),
    );
    expect([suggestions[0].changes, slower.changes]).toEqual([{ h1: [] }, { h2: [] }]);
  });

  it('answers a plan at the size limits', () => {
    const plan = largePlan();
    const { suggestions } = advise(plan);
    expect(suggestions.map(({ changes }) => isOnTime(plan, changes))).toEqual([true, true, true]);
  });
});
