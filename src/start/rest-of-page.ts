import adviceView from '#views/advice';
import coffeePricingView from '#views/coffee-pricing';
import comparisonView from '#views/comparison';
import currencyView from '#views/currency';
import dockView from '#views/dock';
import habitEntryView from '#views/habit-entry';
import mergeView from '#views/merge';
import messagesView from '#views/messages';
import outlookView from '#views/outlook';
import plansView from '#views/plans';
import progressView from '#views/progress';
import safekeepingView from '#views/safekeeping';
import statementView from '#views/statement';
import toastView from '#views/toast';
import todayView from '#views/today';
import '../bindings/figure';
import '../bindings/files';
import '../bindings/width';
import { firstScreen } from './first-screen';
import type { FirstScreen } from './first-screen';
import { mediateAdvice } from '../mediators/advice-mediator';
import { mediateOutlook } from '../mediators/outlook-mediator';
import { mediateLanguage } from '../mediators/language-mediator';
import { mediateMessages } from '../mediators/messages-mediator';
import { PlanArrivals } from '../mediators/parts/plan-arrivals';
import { downloadCalendar } from '../mediators/parts/plan-downloads';
import { mediatePlans } from '../mediators/plans-mediator';
import { mediatePricing } from '../mediators/pricing-mediator';
import { mediateProgress } from '../mediators/progress-mediator';
import { mediateSafekeeping } from '../mediators/safekeeping-mediator';
import { mediateMerge } from '../mediators/sharing/merge-mediator';
import { startExchange } from '../mediators/sharing/start-exchange';
import { mediateStatement } from '../mediators/statement-mediator';
import { flushWhenQuiet, mediateStorage } from '../mediators/storage-mediator';
import { mediateToday } from '../mediators/today-mediator';
import { today } from '../mediators/parts/clock';
import { mediateHabitEntry } from '../mediators/habit-entry-mediator';
import { ExampleOffers } from '../view-models/consumption-scenarios/example-offers';
import { HabitEntry } from '../view-models/consumption-scenarios/habit-entry';
import { TodayViewModel } from '../view-models/today/today-view-model';
import { formats } from './first-answer';
import { addFont } from './font';
import { placeViews } from './place-views';
import { AdviceViewModel } from '../view-models/advice/advice-view-model';
import { MessagesViewModel } from '../view-models/messages/messages-view-model';
import { MergeViewModel } from '../view-models/plans/merge-view-model';
import { PricingViewModel } from '../view-models/pricing/pricing-view-model';
import { ProgressViewModel } from '../view-models/progress/progress-view-model';
import { StatementViewModel } from '../view-models/statement/statement-view-model';

function startRest(first: FirstScreen): void {
  const { aside, jStorage, store, plans, scenarios, forecast } = first;
  addFont();
  placeViews(
    toastView,
    messagesView,
    dockView,
    plansView,
    mergeView,
    todayView,
    safekeepingView,
    currencyView,
    adviceView,
    habitEntryView,
    statementView,
    outlookView,
    comparisonView,
    coffeePricingView,
    progressView,
  );
  const plan = plans.openPlan;
  const messages = new MessagesViewModel();
  const statement = new StatementViewModel(plan(), formats, today);
  const advice = new AdviceViewModel(plan(), formats);
  mediateStorage(plans, messages, { store, aside, tabs: jStorage });
  flushWhenQuiet(plans, store);
  const exchange = startExchange(plans, messages);
  const arrivals = new PlanArrivals(exchange, messages);
  mediateMessages(messages, exchange, aside);
  const safekeeping = mediateSafekeeping(exchange, arrivals);
  mediateToday(new TodayViewModel(plan(), formats, today), plans, {
    storageLine: safekeeping.storageLine,
    exportCalendar: () => downloadCalendar(plans, formats.locale),
  });
  mediateHabitEntry(new HabitEntry(scenarios, today), new ExampleOffers(scenarios), plans);
  mediateOutlook(forecast, plans);
  mediateAdvice(advice, plans, forecast);
  mediatePricing(new PricingViewModel(plan(), formats), plans);
  mediateStatement(statement, plans);
  mediateProgress(new ProgressViewModel(plan(), formats, today), plans);
  mediateMerge(new MergeViewModel(exchange, formats));
  mediatePlans(exchange, messages, arrivals, formats, safekeeping);
  mediateLanguage(plans, messages);
  arrivals.watchDrops(statement);
  arrivals.watchLinks();
  delete document.documentElement.dataset.starting;
}

void firstScreen.then(startRest);
