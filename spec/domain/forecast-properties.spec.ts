import fc from 'fast-check';
import { forecastFromNow, forecastScenario } from '../../src/domain/forecast/forecast';
import {
  START,
  anyAmount,
  anyDay,
  anyEvents,
  anyMoreGoals,
  anyPaydays,
  asJson,
  sometimes,
} from '../support/any-dated-money';
import { anyTiming, firstVisit, withGoal } from '../support/plans';
import { planOf, weekly } from './advice/lifelike-plans';
import { dateOf, dayOf, goalsInOrder, monthEnd, walk } from './day-by-day';

const LAST_DAY = dayOf(START) + 800;

const anyRenewal = fc
  .record({
    per: fc.constantFrom('month', 'year'),
    every: fc.constantFrom(1, 3),
    renews: anyDay(-400, 400),
  })
  .map((rhythm) => weekly('gym', 'each', 1, rhythm));

const anyPlan = fc
  .record({
    goal: fc.record({
      start: anyDay(-10, 0),
      amount: anyAmount(1000, 200000),
      months: fc.integer({ min: 1, max: 20 }),
      deadline: sometimes(anyDay(1, 600)),
      alreadySaved: fc.oneof(fc.constant(0), anyAmount(0, 200000)),
      otherDepositPerMonth: anyAmount(0, 30000),
      apyPercent: fc.constantFrom(0, 0, 5, 50),
      inflationPercent: fc.constantFrom(0, 0, 3, 50),
    }),
    lines: fc.array(anyRenewal, { maxLength: 2 }),
    more: fc.record({
      monthLength: fc.constantFrom('calendar', 'four-weeks'),
      paydays: sometimes(anyPaydays),
      events: anyEvents,
      moreGoals: anyMoreGoals,
      checkIns: fc.array(fc.record({ date: anyDay(0, 300), balance: anyAmount(0, 100000) }), {
        maxLength: 1,
      }),
    }),
  })
  .map(({ goal, lines, more }) => asJson(planOf(goal, lines, {}, more)));

const cancelAll = ({ habits }) => ({
  id: 's',
  oneOffCost: 0,
  changes: Object.fromEntries(habits.map(({ id }) => [id, []])),
});
const forecastOf = (plan) => forecastFromNow(plan, cancelAll(plan));
const openingOf = ({ checkIns, goal }) =>
  checkIns[0] ?? { date: goal.start, balance: goal.alreadySaved };

function paymentOf({ goal, paydays, monthLength }, deposit = goal.otherDepositPerMonth) {
  if (!paydays) return deposit;
  const gap = paydays.per === 'week' ? 7 * paydays.every : 30.4375 / paydays.days.length;
  return Math.floor((deposit * gap) / (monthLength === 'calendar' ? 30.4375 : 28));
}

function walkIsOnTime(plan, goals, opening, payment) {
  return goals.every(
    ({ id, deadline }) => walk(plan, id, opening, payment, dayOf(deadline)).goalDate !== null,
  );
}

const check = (holds) =>
  fc.assert(
    fc.property(anyPlan, (plan) => void holds(plan)),
    { numRuns: Number(process.env.PLANS ?? 100) },
  );

describe('Against a walk from day to day, the forecast', () => {
  it('has the same goal dates and balances', () => {
    check((plan) => {
      const { goals, projection } = forecastOf(plan);
      const open = goals.filter(({ doneOn }) => !doneOn);
      const walks = open.map(({ id }) =>
        walk(plan, id, openingOf(plan), paymentOf(plan), LAST_DAY),
      );
      const inView = (date) => (date && dayOf(date) <= LAST_DAY ? date : null);
      expect(open.map(({ arrival }) => inView(arrival.date))).toEqual(
        walks.map(({ goalDate }) => goalDate),
      );
      const first = dayOf(openingOf(plan).date);
      const errors = walks
        .at(-1)
        .balances.map((balance, at) => Math.abs(projection.balanceOn(first + at) - balance));
      expect(Math.max(...errors)).toBeLessThan(1e-5);
    });
  });

  it('needs an amount that is enough, when one unit less is not', () => {
    check((plan) => {
      const { neededPerMonth, neededPerPayday } = forecastOf(plan);
      const opening = openingOf(plan);
      const ahead = goalsInOrder(plan).filter(
        ({ doneOn, deadline }) => !doneOn && deadline > opening.date,
      );
      const isEnough = (payment) => walkIsOnTime(plan, ahead, opening, payment);
      if (neededPerMonth === null) return expect(ahead.length > 0 && isEnough(1e12)).toBeFalse();
      expect(isEnough(paymentOf(plan, neededPerMonth))).toBeTrue();
      expect(neededPerMonth > 0 && isEnough(paymentOf(plan, neededPerMonth - 1))).toBeFalse();
      if (!plan.paydays) return;
      expect(isEnough(neededPerPayday)).toBeTrue();
      expect(neededPerPayday > 0 && isEnough(neededPerPayday - 1)).toBeFalse();
    });
  });

  it('asks for a single amount that is enough, when one unit less is not', () => {
    check((plan) => {
      const topUp = forecastOf(plan).topUp();
      const { date, balance } = openingOf(plan);
      const open = goalsInOrder(plan).filter(({ doneOn }) => !doneOn);
      const isEnough = (extra) =>
        walkIsOnTime(plan, open, { date, balance: balance + extra }, paymentOf(plan));
      expect([isEnough(topUp), topUp > 0 && isEnough(topUp - 1)]).toEqual([true, false]);
    });
  });
});

describe('A version 1 plan', () => {
  const figuresOf = (plan) => {
    const { arrival, neededPerMonth, balanceAtDeadline, roomToSlip } = forecastScenario(
      plan,
      plan.scenarios[0],
    );
    return { arrival, neededPerMonth, balanceAtDeadline, roomToSlip };
  };

  it('has the figures of a spreadsheet’s PMT and FV', () => {
    fc.assert(
      fc.property(anyTiming, (timing) => {
        const { amount, months, alreadySaved, otherDepositPerMonth, apyPercent, inflationPercent } =
          timing.goal;
        const isCalendar = timing.monthLength === 'calendar';
        const growth =
          ((100 + apyPercent) / (100 + inflationPercent)) ** ((isCalendar ? 30.4375 : 28) / 365.25);
        const worth = growth === 1 ? months : (growth ** months - 1) / (growth - 1);
        const grown = alreadySaved * growth ** months;
        const needed = alreadySaved >= amount ? 0 : Math.max((amount - grown) / worth, 0);
        const balance = grown + (otherDepositPerMonth + (isCalendar ? 5175 : 4760)) * worth;
        const figures = figuresOf({ ...firstVisit(), ...timing });
        expect(figures.neededPerMonth).toBeGreaterThanOrEqual(needed * (1 - 1e-9));
        expect(figures.neededPerMonth).toBeLessThan(needed * (1 + 1e-9) + 1);
        expect(Math.abs(figures.balanceAtDeadline - balance)).toBeLessThanOrEqual(
          0.5 + balance * 1e-9,
        );
      }),
    );
  });

  it('keeps its figures when the same facts are said in version 2', () => {
    fc.assert(
      fc.property(anyTiming, (timing) => {
        const plan = { ...firstVisit(), ...timing };
        const restated = {
          ...withGoal(plan, { deadline: dateOf(monthEnd(plan, plan.goal.months)) }),
          habits: plan.habits.map((habit) => ({ ...habit, per: 'day', every: 1, days: 1 })),
          events: [{ id: 'e', name: '', date: plan.goal.start, amount: 5000 }],
          moreGoals: [],
        };
        expect(figuresOf(restated)).toEqual(figuresOf(plan));
      }),
    );
  });
});
