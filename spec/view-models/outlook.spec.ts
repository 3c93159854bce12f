import { outlookOf } from '../../src/view-models/forecast/outlook';
import { threeHabits, withGoal } from '../support/plans';

describe('An outlook that is worked out from the last one', () => {
  const figuresOf = ({ asPlanned, forecasts }) =>
    [...asPlanned, ...forecasts].map((forecast) => ({ ...forecast, topUp: forecast.topUp() }));
  const checkedIn = (plan) => ({
    ...plan,
    checkIns: [{ date: plan.goal.start, balance: 25000 }],
  });
  const dragged = (plan) => ({
    ...plan,
    scenarios: plan.scenarios.with(0, { ...plan.scenarios[0], changes: {} }),
  });

  for (const [name, plan] of [
    ['without a check-in', threeHabits()],
    ['with a check-in', checkedIn(threeHabits())],
  ]) {
    it(`keeps the forecasts of the ways that a drag left alone, ${name}`, () => {
      const last = outlookOf(plan);
      const next = outlookOf(dragged(plan), last);
      const isKept = next.forecasts.map((forecast, at) => forecast === last.forecasts[at]);
      expect(isKept).toEqual([false, true, true]);
      expect(figuresOf(next)).toEqual(figuresOf(outlookOf(dragged(plan))));
    });

    it(`keeps none when anything else has changed, ${name}`, () => {
      const dearer = withGoal(plan, { amount: plan.goal.amount * 2 });
      const next = outlookOf(dearer, outlookOf(plan));
      expect(figuresOf(next)).toEqual(figuresOf(outlookOf(dearer)));
      expect(figuresOf(next)).not.toEqual(figuresOf(outlookOf(plan)));
    });
  }
});
