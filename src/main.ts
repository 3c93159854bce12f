import ko from 'knockout';
import './bindings/field';
import './bindings/figure';
import './bindings/open';
import './bindings/spoken';
import { mediateForecast } from './mediators/forecast-mediator';
import { mediateGoal } from './mediators/goal-mediator';
import { mediateScenarios } from './mediators/scenarios-mediator';
import { today } from './start/today';
import { BufferedStorage } from './storage/buffered-storage';
import { GuardedJStorage } from './storage/guarded-jstorage';
import { PlanStore } from './storage/plan-store';
import { SetAside } from './storage/set-aside';
import { Formats } from './view-models/common/formats';
import { ForecastViewModel } from './view-models/forecast/forecast-view-model';
import { GoalViewModel } from './view-models/goal/goal-view-model';
import { PlansViewModel } from './view-models/plans/plans-view-model';
import { ScenariosViewModel } from './view-models/scenarios/scenarios-view-model';

export interface FirstScreen {
  aside: SetAside;
  jStorage: GuardedJStorage;
  store: PlanStore;
  formats: Formats;
  plans: PlansViewModel;
  scenarios: ScenariosViewModel;
  forecast: ForecastViewModel;
}

async function startFirstScreen(): Promise<FirstScreen> {
  // One edit reaches many observables; this draws its result once.
  ko.options.deferUpdates = true;

  const aside = new SetAside();
  const jStorage = new GuardedJStorage(aside);
  await jStorage.load();
  const store = new PlanStore(new BufferedStorage(jStorage), aside);
  const formats = new Formats(navigator.language);
  const plans = new PlansViewModel(store.sync([]).plans, store.lastOpen(), today);
  const plan = plans.openPlan;

  const scenarios = new ScenariosViewModel(plan(), formats);
  const forecast = new ForecastViewModel(plan(), formats);
  mediateGoal(new GoalViewModel(plan(), formats), plans);
  mediateScenarios(scenarios, plans);
  mediateForecast(forecast, plans, scenarios);
  return { aside, jStorage, store, formats, plans, scenarios, forecast };
}

/** The goal, the habits and the forecast. Everything else starts from `rest-of-page.ts`. */
export const firstScreen = startFirstScreen();
