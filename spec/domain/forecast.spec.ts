import fc from 'fast-check';
import { costPer, costUnits } from '../../src/domain/forecast/cost';
import { examplePlan } from '../../src/domain/plan/example/example-plan';
import {
  deadlineOf,
  forecastScenario,
  soonestOf,
  targetPerMonth,
} from '../../src/domain/forecast/forecast';
import { growthAfter } from '../../src/domain/forecast/growth';
import { progressOf } from '../../src/domain/forecast/progress';
import {
  anyTiming,
  caseNamed,
  firstVisit,
  forecastCases,
  forecastOfDeposit,
  threeHabits,
  withGoal,
} from '../support/plans';

const forecastOf = (plan) => forecastScenario(plan, plan.scenarios[0]);

function figuresOf(plan) {
  const forecasts = plan.scenarios.map((scenario) => forecastScenario(plan, scenario));
  const progress = progressOf(plan);
  return {
    deadline: deadlineOf(plan),
    'target-per-month': targetPerMonth(plan),
    'current-cost-per-week': costPer('week', costUnits(plan.prices, plan.habits)),
    scenarios: forecasts.map((forecast) => ({
      'cost-per-week': forecast.costPerWeek,
      'savings-per-week': forecast.savingsPerWeek,
      'savings-per-month': forecast.savingsPerMonth,
      'savings-per-year': forecast.savingsPerYear,
      'needed-per-month': forecast.neededPerMonth,
      'variance-per-month': forecast.variancePerMonth,
      'balance-at-deadline': forecast.balanceAtDeadline,
      status: forecast.arrival.status,
      'months-to-goal': forecast.arrival.months,
      'goal-date': forecast.arrival.date,
    })),
    ...(progress && {
      progress: {
        'ahead-by': progress.aheadBy,
        'needed-from-now': progress.neededFromNow,
        'outlook-date': progress.outlook.date,
      },
    }),
  };
}

describe('the forecast', () => {
  for (const zone of ['UTC', 'Pacific/Kiritimati', 'America/Los_Angeles', 'Australia/Lord_Howe']) {
    describe(`in ${zone}`, () => {
      const ownZone = process.env.TZ;
      beforeAll(() => void (process.env.TZ = zone));
      afterAll(() => void (ownZone ? (process.env.TZ = ownZone) : delete process.env.TZ));
      for (const { name, plan, expected } of forecastCases) {
        it(name, () => expect(figuresOf(plan)).toEqual(expected));
      }
    });
  }

  it('starts from the first-visit plan', () => {
    expect(examplePlan('2027-01-04')).toEqual(firstVisit());
  });

  it('meets a goal that interest reaches exactly', () => {
    for (let percent = 1; percent <= 50; percent++) {
      const amount = 100 * (100 + percent) ** 2;
      const plan = withGoal(firstVisit(), { amount, months: 24, apyPercent: percent });
      expect(forecastOfDeposit(withGoal(plan, { alreadySaved: 1e6 }), 0).arrival).toEqual({
        status: 'on-time',
        months: 24,
        date: '2029-01-04',
      });
    }
  });

  it('gives room to slip only when on time', () => {
    const roomIn = (goal) => forecastOf(withGoal(firstVisit(), goal)).roomToSlip;
    expect(roomIn({ months: 6 })).toBeNull();
    // $51.75 - $41.67 is spare, and a latte costs $1.70 more than a regular.
    expect(roomIn({ months: 12 })).toBe(5);
    expect(roomIn({ otherDepositPerMonth: 8334 })).toBe('all');
  });

  it('pays a one-off cost back from the savings', () => {
    expect(forecastOf(threeHabits()).paybackMonths).toBeCloseTo(249 / 133.49, 9);
    expect(forecastOf(firstVisit()).paybackMonths).toBeNull();
  });

  it('marks the soonest scenario, and none that never arrives', () => {
    const plan = threeHabits();
    const soonest = soonestOf(plan.scenarios.map((scenario) => forecastScenario(plan, scenario)));
    expect(soonest.map(({ scenario }) => scenario.name)).toEqual(['Pack lunch']);
    expect(soonestOf([forecastOf(caseNamed('no change never arrives').plan)])).toEqual([]);
  });

  it('shows interest apart in the long run', () => {
    const { plan } = caseNamed('spreadsheet FV: 100 plus 100 a month for 10 years at 5% nominal');
    expect(growthAfter(10, forecastOf(plan), 'calendar')).toEqual({
      balance: 1569293,
      interest: 1569293 - 121 * 10000,
    });
    // 47.60 x 365.25 / 28 = 620.925
    const fourWeeks = forecastOf(caseNamed('four-week months').plan);
    expect(growthAfter(10, fourWeeks, 'four-weeks')).toEqual({ balance: 620925, interest: 0 });
  });

  it('keeps variance, status and date in agreement around the needed deposit', () => {
    fc.assert(
      fc.property(anyTiming, fc.integer({ min: -2, max: 2 }), (timing, offset) => {
        const base = { ...firstVisit(), ...timing };
        fc.pre(timing.goal.alreadySaved < timing.goal.amount);
        const otherDepositPerMonth = Math.max(targetPerMonth(base) + offset, 0);
        const plan = withGoal(base, { otherDepositPerMonth });
        const { variancePerMonth, arrival } = forecastScenario(plan, {
          oneOffCost: 0,
          changes: {},
        });
        expect(arrival.status === 'on-time').toBe(variancePerMonth >= 0);
        expect(arrival.date !== null && arrival.date <= deadlineOf(plan)).toBe(
          variancePerMonth >= 0,
        );
      }),
    );
  });

  it('never arrives later with a larger deposit', () => {
    fc.assert(
      fc.property(
        anyTiming,
        fc.integer({ min: -5000, max: 1e6 }),
        fc.nat(5000),
        (plan, deposit, more) => {
          const dateWith = (amount) => forecastOfDeposit(plan, amount).arrival.date ?? '9999';
          expect(dateWith(deposit + more) <= dateWith(deposit)).toBeTrue();
        },
      ),
    );
  });

  it('equals the month-by-month rule', () => {
    fc.assert(
      fc.property(anyTiming, (plan) => {
        const { alreadySaved, otherDepositPerMonth, apyPercent, inflationPercent, months } =
          plan.goal;
        const days = plan.monthLength === 'calendar' ? 30.4375 : 28;
        const growth = ((100 + apyPercent) / (100 + inflationPercent)) ** (days / 365.25);
        let balance = alreadySaved;
        for (let month = 0; month < months; month++)
          balance = balance * growth + otherDepositPerMonth;
        const actual = forecastOfDeposit(plan, otherDepositPerMonth).projection.balanceAt(months);
        expect(Math.abs(actual - balance)).toBeLessThanOrEqual(balance * 1e-11);
      }),
    );
  });
});

describe('progress', () => {
  const at = (date, balance) =>
    progressOf({ ...firstVisit(), following: 's1', checkIns: [{ date, balance }] });

  it('restarts on a month end with a whole month to go', () => {
    // Planned 2 x 51.75; (500 - 100) / 4 is needed.
    expect(at('2027-03-04', 10000)).toEqual(
      jasmine.objectContaining({ aheadBy: -350, neededFromNow: 10000 }),
    );
  });

  it('shows what is missing from the deadline on', () => {
    expect(at('2027-07-04', 44825)).toEqual(
      jasmine.objectContaining({ neededFromNow: null, missing: 5175 }),
    );
    expect(at('2027-07-04', 44825).outlook.date).toBe('2027-08-04');
    expect(at('2127-07-04', 1).outlook.status).toBe('never');
  });

  it('is reached on the day of a check-in that meets the goal', () => {
    expect(at('2027-05-20', 50000).outlook).toEqual(
      jasmine.objectContaining({ status: 'reached', date: '2027-05-20' }),
    );
  });

  it('counts a check-in from the start on, and none before it', () => {
    expect(at('2027-01-03', 2000)).toBeUndefined();
    expect(at('2027-01-04', 2000)).toEqual(
      jasmine.objectContaining({ aheadBy: 2000, neededFromNow: 8000 }),
    );
  });
});
