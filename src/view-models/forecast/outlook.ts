import { latestCheckIn } from '../../domain/forecast/check-ins';
import { forecastFromNow, forecastScenario } from '../../domain/forecast/forecast';
import type { ScenarioForecast } from '../../domain/forecast/forecast';
import type { Plan, Scenario } from '../../domain/plan/plan';
import { WHOLE_PLAN } from '../common/panel-model';

/** A plan with the forecast of each of its ways. */
export interface Outlook {
  plan: Plan;
  hasCheckIn: boolean;
  asPlanned: ScenarioForecast[];
  /** From the latest check-in where there is one. */
  forecasts: ScenarioForecast[];
}

/** A drag changes one way and nothing else, so the others keep their forecasts from `last`. */
export function outlookOf(plan: Plan, last?: Outlook): Outlook {
  const isSameBesideWays = WHOLE_PLAN.every(
    (key) => key === 'scenarios' || plan[key] === last?.plan[key],
  );
  const kept = isSameBesideWays ? last : undefined;
  const forecastAll = (
    known: ScenarioForecast[] = [],
    forecast: (plan: Plan, scenario: Scenario) => ScenarioForecast,
  ): ScenarioForecast[] =>
    plan.scenarios.map(
      (way) => known.find(({ scenario }) => scenario === way) ?? forecast(plan, way),
    );
  const hasCheckIn = !!latestCheckIn(plan);
  const asPlanned = forecastAll(kept?.asPlanned, forecastScenario);
  const forecasts = hasCheckIn ? forecastAll(kept?.forecasts, forecastFromNow) : asPlanned;
  return { plan, hasCheckIn, asPlanned, forecasts };
}
