import fc from 'fast-check';
import { forecastFromNow, forecastScenario } from '../../src/domain/forecast/forecast';
import { growthAfter } from '../../src/domain/forecast/growth';
import { monthsInView } from '../../src/domain/forecast/months-in-view';
import { depositFor, nextPaydays, transferOf } from '../../src/domain/forecast/paydays';
import { datedTransfers, stepsOf, whatFallsOn } from '../../src/domain/forecast/steps';
import { anyPaydays } from '../support/any-dated-money';
import { firstVisit, realLife, withGoal } from '../support/plans';

const forecastOf = (plan) => forecastFromNow(plan, plan.scenarios[0]);
const briefly = (steps) => steps.map(({ date, amount, name }) => [date, amount, name]);

describe('Paydays', () => {
  it('are counted from any known one, and clamped to the month', () => {
    expect(nextPaydays({ per: 'week', every: 2, from: '2030-01-04' }, '2027-01-08', 2)).toEqual([
      '2027-01-08',
      '2027-01-22',
    ]);
    expect(nextPaydays({ per: 'month', days: [31, 15] }, '2028-02-16', 3)).toEqual([
      '2028-02-29',
      '2028-03-15',
      '2028-03-31',
    ]);
  });

  it('give back the transfer that was typed', () => {
    fc.assert(
      fc.property(
        anyPaydays,
        fc.constantFrom('calendar', 'four-weeks'),
        fc.nat(1e9),
        (paydays, length, typed) => {
          // A calendar month's pay is more than four weeks' deposit, so some transfers are stepped over.
          const isCoarser = length === 'four-weeks' && paydays.days?.length === 1;
          const shown = transferOf(depositFor(typed, paydays, length), paydays, length);
          expect(isCoarser ? [typed, typed + 1] : [typed]).toContain(shown);
        },
      ),
    );
  });
});

describe('Dated amounts', () => {
  it('list a cancelled renewal on each of its dates', () => {
    const plan = realLife('quarterly on the 31st');
    const transfers = datedTransfers(plan, plan.scenarios[0], '2027-01-05', '2027-08-31');
    expect(briefly(transfers)).toEqual(
      ['2027-02-28', '2027-05-31', '2027-08-31'].map((date) => [date, 4500, 'Gym']),
    );
    expect(transfers.every(({ cancelled }) => cancelled)).toBeTrue();
  });

  it('show each goal but the last leaving the pot', () => {
    const plan = realLife('two goals share one pot');
    expect(briefly(stepsOf(plan, forecastOf(plan), '2030-01-01'))).toEqual([
      ['2027-06-01', -70000, 'Phone'],
    ]);
    expect(forecastOf(plan).goals.map(({ missing }) => missing)).toEqual([0, 10000]);
  });

  it('leave out what a check-in already holds', () => {
    const plan = realLife('a check-in counts a past event once');
    expect(briefly(stepsOf(plan, forecastOf(plan), '2030-01-01'))).toEqual([
      ['2027-05-10', 8000, 'Bonus'],
    ]);
  });

  it('are named for the day of a check-in, with its transfer', () => {
    const plan = { ...realLife('a tax refund arrives'), paydays: { per: 'month', days: [15] } };
    const { transfer, steps } = whatFallsOn(plan, plan.scenarios[0], '2027-04-15');
    expect([transfer, briefly(steps)]).toEqual([5175, [['2027-04-15', 25000, 'Refund']]]);
    expect(whatFallsOn(plan, plan.scenarios[0], '2027-04-16')).toEqual({
      transfer: null,
      steps: [],
    });
  });

  it('are not counted as interest', () => {
    const plan = realLife('a tax refund arrives');
    expect(growthAfter(1, forecastOf(plan), 'calendar')).toEqual({
      balance: 12 * 5175 + 25000,
      interest: 0,
    });
  });
});

describe('The months in view', () => {
  const lastFor = (plan) => monthsInView(plan, [forecastScenario(plan, plan.scenarios[0])]).last;

  it('hold an arrival that is somewhat late, and leave out one that is years late', () => {
    expect(lastFor(firstVisit())).toBe(11);
    expect(lastFor(withGoal(firstVisit(), { amount: 200000 }))).toBe(7);
  });

  it('reach the last goal’s deadline', () => {
    expect(lastFor(realLife('the nearer goal sets the pace'))).toBe(13);
  });
});
