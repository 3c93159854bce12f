import { EXAMPLE_SCENARIO, isExampleLeftOver } from '../plan/example/example-plan';
import type { Plan } from '../plan/plan';
import { same } from '../same';
import { CURRENT_HABITS, forecastFromNow, soonestOf } from './forecast';
import type { LivePlan, ScenarioForecast } from './forecast';

/**
 * The forecast that the verdict is about: the followed scenario, or else the soonest, or else the
 * closest. The example's scenario has no say once the person has habits of their own.
 */
export function headlineOf(
  plan: LivePlan & Pick<Plan, 'scenarios'>,
  forecasts = plan.scenarios.map((scenario) => forecastFromNow(plan, scenario)),
): ScenarioForecast {
  const followed = forecasts.find(({ scenario }) => scenario.id === plan.following);
  if (followed) return followed;
  const own = forecasts.filter(
    ({ scenario }) => !same(scenario, EXAMPLE_SCENARIO) || !isExampleLeftOver(plan),
  );
  const soonest = soonestOf(own);
  const spare = ({ variancePerMonth, deposit }: ScenarioForecast): number =>
    variancePerMonth ?? deposit;
  const [best] = (soonest.length ? soonest : own).sort((a, b) => spare(b) - spare(a));
  return best ?? forecastFromNow(plan, CURRENT_HABITS);
}
