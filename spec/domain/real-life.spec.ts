import { costOf } from '../../src/domain/forecast/cost';
import {
  deadlineOf,
  forecastFromNow,
  forecastScenario,
  targetPerMonth,
} from '../../src/domain/forecast/forecast';
import { progressOf } from '../../src/domain/forecast/progress';
import { planProblem } from '../../src/domain/check-plan';
import { realLifeCases } from '../support/plans';

function pathFigures(forecast, prefix) {
  const figures = {
    'needed-per-month': forecast.neededPerMonth,
    'needed-per-payday': forecast.neededPerPayday,
    'variance-per-month': forecast.variancePerMonth,
    'balance-at-deadline': forecast.balanceAtDeadline,
    status: forecast.arrival.status,
    'goal-date': forecast.arrival.date,
    ...Object.fromEntries(
      forecast.goals.map(({ id, arrival }) => [`other-goal-date/${id}`, arrival.date]),
    ),
  };
  return Object.fromEntries(Object.entries(figures).map(([name, value]) => [prefix + name, value]));
}

function scenarioFigures(plan, scenario) {
  const forecast = forecastScenario(plan, scenario);
  return {
    'cost-per-week': forecast.costPerWeek,
    'savings-per-week': forecast.savingsPerWeek,
    'savings-per-month': forecast.savingsPerMonth,
    'savings-per-year': forecast.savingsPerYear,
    'transfer-per-payday': forecast.transferPerPayday,
    ...pathFigures(forecast, ''),
    ...pathFigures(forecastFromNow(plan, scenario), 'now-'),
  };
}

describe('The forecast, against figures worked out in exact fractions:', () => {
  for (const { name, plan, expected } of realLifeCases) {
    it(name, () => {
      const progress = progressOf(plan);
      expect(planProblem(plan)).toBeUndefined();
      expect({
        deadline: deadlineOf(plan),
        'target-per-month': targetPerMonth(plan),
        'current-cost-per-week': costOf('week', plan.prices, plan.habits),
        'current-cost-per-year': costOf('year', plan.prices, plan.habits),
        scenarios: plan.scenarios.map((scenario) => scenarioFigures(plan, scenario)),
        ...(progress && {
          progress: {
            'ahead-by': progress.aheadBy,
            'needed-from-now': progress.neededFromNow,
            'outlook-date': progress.outlook.date,
          },
        }),
      }).toEqual({ ...expected, scenarios: expected.scenarios.map(jasmine.objectContaining) });
    });
  }
});
