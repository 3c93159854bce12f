import ko from 'knockout';
import { styleVariable } from './bindings/basic';
import type { IsoDate } from './domain/calendar';
import { mediateAdvice } from './mediators/advice-mediator';
import { mediateForecast } from './mediators/forecast-mediator';
import { mediateGoal } from './mediators/goal-mediator';
import { mediateMessages } from './mediators/messages-mediator';
import { PlanArrivals } from './mediators/plan-arrivals';
import { mediatePlans } from './mediators/plans-mediator';
import { mediatePricing } from './mediators/pricing-mediator';
import { mediateProgress } from './mediators/progress-mediator';
import { mediateScenarios } from './mediators/scenarios-mediator';
import { mediateStatement } from './mediators/statement-mediator';
import { mediateStorage } from './mediators/storage-mediator';
import { GuardedJStorage } from './storage/guarded-jstorage';
import { PlanStore } from './storage/plan-store';
import { SetAside } from './storage/set-aside';
import { AdviceViewModel } from './view-models/advice/advice-view-model';
import { Formats } from './view-models/common/formats';
import { ForecastViewModel } from './view-models/forecast/forecast-view-model';
import { GoalViewModel } from './view-models/goal/goal-view-model';
import { MessagesViewModel } from './view-models/messages/messages-view-model';
import { PlansViewModel } from './view-models/plans/plans-view-model';
import { PricingViewModel } from './view-models/pricing/pricing-view-model';
import { ProgressViewModel } from './view-models/progress/progress-view-model';
import { ScenariosViewModel } from './view-models/scenarios/scenarios-view-model';
import { StatementViewModel } from './view-models/statement/statement-view-model';

const SLOW_START_MS = 200;

function nextPaint(): Promise<void> {
  return new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
}

function today(): IsoDate {
  const now = new Date();
  return new Date(+now - now.getTimezoneOffset() * 60_000).toISOString().slice(0, 10);
}

async function start(): Promise<void> {
  const started = performance.now();
  // One edit reaches many observables; this draws its result once.
  ko.options.deferUpdates = true;
  const restOfPage = new Promise((resolve) => addEventListener('DOMContentLoaded', resolve));

  const aside = new SetAside();
  const jStorage = new GuardedJStorage(aside);
  await jStorage.load();
  const store = new PlanStore(jStorage, aside);
  const formats = new Formats(navigator.language);
  const plans = new PlansViewModel(store.sync([]).plans, store.lastOpen(), today);
  const plan = plans.openPlan;

  const goal = new GoalViewModel(plan(), formats);
  const scenarios = new ScenariosViewModel(plan(), formats);
  styleVariable('--currency', () => JSON.stringify(goal.money().symbol))(document.body);
  mediateGoal(goal, plans);
  mediateScenarios(scenarios, plans);
  mediateForecast(new ForecastViewModel(plan(), formats), plans, scenarios);

  // The first screen does not wait for the worker's source, or on a slow device for the other panels.
  const isSlowDevice = performance.now() - started > SLOW_START_MS;
  await restOfPage;
  if (isSlowDevice && !document.hidden) await nextPaint();
  const messages = new MessagesViewModel();
  const statement = new StatementViewModel(plan(), formats, today);
  const arrivals = new PlanArrivals(plans, messages);
  mediateMessages(messages, plans, aside);
  mediateStorage(plans, messages, { store, aside, tabs: jStorage });
  mediateAdvice(new AdviceViewModel(plan(), formats), plans, scenarios);
  mediatePricing(new PricingViewModel(plan(), formats), plans);
  mediateStatement(statement, plans);
  mediateProgress(new ProgressViewModel(plan(), formats, today), plans);
  mediatePlans(plans, messages, arrivals, formats.locale);
  document.querySelector('main')?.classList.remove('starting');
  arrivals.watchDrops(statement);
  arrivals.watchLinks();
}

void start();
