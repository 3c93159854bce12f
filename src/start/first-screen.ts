import consumptionScenariosView from '#views/consumption-scenarios';
import savingsGoalView from '#views/savings-goal';
import waysView from '#views/ways';
import ko from 'knockout';
import '../bindings/field';
import '../bindings/habit-icon';
import '../bindings/open';
import '../bindings/rich';
import '../bindings/slider';
import '../bindings/spoken';
import '../bindings/verdict';
import { mediateForecast } from '../mediators/forecast-mediator';
import { mediateGoal } from '../mediators/goal-mediator';
import { mediateConsumptionScenarios } from '../mediators/consumption-scenarios-mediator';
import { mediateMaking } from '../mediators/making-mediator';
import { BufferedStorage } from '../storage/buffered-storage';
import { today } from '../mediators/parts/clock';
import { GuardedJStorage } from '../storage/guarded-jstorage';
import { PlanStore } from '../storage/plan-store';
import { SetAside } from '../storage/set-aside';
import { formats, homeExample } from './first-answer';
import { placeViews } from './place-views';
import { ForecastViewModel } from '../view-models/forecast/forecast-view-model';
import { GoalViewModel } from '../view-models/goal/goal-view-model';
import { PlansViewModel } from '../view-models/plans/plans-view-model';
import { ConsumptionScenariosViewModel } from '../view-models/consumption-scenarios/consumption-scenarios-view-model';

export interface FirstScreen {
  aside: SetAside;
  jStorage: GuardedJStorage;
  store: PlanStore;
  plans: PlansViewModel;
  scenarios: ConsumptionScenariosViewModel;
  forecast: ForecastViewModel;
}

async function startFirstScreen(): Promise<FirstScreen> {
  // One edit reaches many observables; this draws its result once.
  ko.options.deferUpdates = true;

  placeViews(savingsGoalView, waysView, consumptionScenariosView);
  const aside = new SetAside();
  const jStorage = new GuardedJStorage(aside);
  await jStorage.load();
  const store = new PlanStore(new BufferedStorage(jStorage), aside);
  const plans = new PlansViewModel(store.sync([]).plans, store.lastOpen(), today, homeExample);
  const plan = plans.openPlan;

  const scenarios = new ConsumptionScenariosViewModel(plan(), formats);
  const forecast = new ForecastViewModel(plan(), formats, today);
  mediateMaking(plans);
  mediateGoal(new GoalViewModel(plan(), formats), plans);
  mediateForecast(forecast, plans, () => scenarios.addWay());
  mediateConsumptionScenarios(scenarios, plans, forecast);
  document.documentElement.dataset.starting = 'rest';
  return { aside, jStorage, store, plans, scenarios, forecast };
}

/** The goal, the habits and the forecast. Everything else starts from `rest-of-page.ts`. */
export const firstScreen = startFirstScreen();
