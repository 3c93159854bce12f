import fc from 'fast-check';
import { advise } from '../../../src/domain/advice/advise';
import { MOST, RANGES, daysRange, isWithin } from '../../../src/domain/plan/limits';
import { same } from '../../../src/domain/same';
import { changeOf } from '../../../src/domain/plan/scenario-lines';
import { withGoal } from '../../support/plans';
import { anyPlan } from './any-plan';
import { MOVES_OF, bruteForce, forecastWith } from './brute-force';

const smallPlan = anyPlan({ habits: 3, perDay: 3, days: 4 });
const fullPlan = anyPlan({ habits: MOST.habits, perDay: 20, days: 31 });

function forAll(plans, check) {
  fc.assert(fc.property(plans, (plan) => check(plan, advise(plan))));
}

const statusWith = (plan, changes, extraDeposit = 0) => {
  const otherDepositPerMonth = plan.goal.otherDepositPerMonth + extraDeposit;
  return forecastWith(withGoal(plan, { otherDepositPerMonth }), changes).arrival.status;
};

describe('advice for any plan', () => {
  it('finds what brute force finds, for each approach', () => {
    forAll(smallPlan, (plan, advice) => {
      if (advice.kind === 'not-needed') return;
      for (const approach of Object.keys(MOVES_OF)) {
        const found = advice.suggestions?.find(({ approaches }) => approaches.includes(approach));
        const figures = found && { effort: found.effort, savingsPerMonth: found.savingsPerMonth };
        expect(figures).withContext(approach).toEqual(bruteForce(plan, approach));
      }
    });
  });

  it('is on time by the forecast, with the same figures', () => {
    forAll(fullPlan, (plan, { suggestions = [] }) => {
      for (const { changes, steps, savingsPerMonth, goalDate } of suggestions) {
        const forecast = forecastWith(plan, changes);
        expect([forecast.arrival.status, forecast.arrival.date]).toEqual(['on-time', goalDate]);
        expect(forecast.savingsPerMonth).toBe(savingsPerMonth);
        expect(steps.reduce((sum, step) => sum + step.savingsPerMonth, 0)).toBe(savingsPerMonth);
      }
    });
  });

  it('makes valid changes that differ, keep to their approach and spare kept habits', () => {
    const isValid = ({ perDay, days, per }) =>
      [perDay, days].every((count) => Number.isInteger(count) && count > 0) &&
      isWithin(perDay, RANGES.perDay) &&
      isWithin(days, daysRange({ per }));

    forAll(fullPlan, (plan, { suggestions = [] }) => {
      const kept = plan.habits.filter(({ attachment }) => attachment === 'keep');
      for (const { approaches, changes, steps } of structuredClone(suggestions)) {
        const fits = (approach) => steps.every(({ move }) => MOVES_OF[approach].includes(move));
        expect(approaches.every(fits)).toBeTrue();
        expect(Object.keys(changes)).toEqual(steps.map(({ habitId }) => habitId));
        expect(Object.values(changes).flat().every(isValid)).toBeTrue();
        expect(kept.filter(({ id }) => changeOf(changes, id))).toEqual([]);
        expect(suggestions.filter((other) => same(other.changes, changes)).length).toBe(1);
      }
    });
  });

  it('is not needed exactly when the current habits are enough', () => {
    forAll(smallPlan, (plan, advice) => {
      const { status, date } = forecastWith(plan, {}).arrival;
      if (status === 'late' || status === 'never') expect(advice.kind).not.toBe('not-needed');
      else expect(advice).toEqual({ kind: 'not-needed', status, goalDate: date });
    });
  });

  it('gives ways out that are just enough when nothing else is', () => {
    forAll(smallPlan, (plan, advice) => {
      if (advice.kind !== 'impossible') return;
      const open = plan.habits.filter(({ attachment }) => attachment !== 'keep');
      const dropAll = Object.fromEntries(open.map(({ id }) => [id, []]));
      const { arrival, savingsPerMonth } = forecastWith(plan, dropAll);
      expect(advice.earliestDate).toBe(arrival.date);
      expect(advice.mostSavingsPerMonth).toBe(savingsPerMonth);
      for (const [changes, extra] of [
        [dropAll, advice.extraDepositPerMonth],
        [{}, advice.extraDepositWithoutChange],
      ]) {
        expect(statusWith(plan, changes, extra)).toBe('on-time');
        expect(statusWith(plan, changes, extra - 1)).not.toBe('on-time');
      }
    });
  });
});
