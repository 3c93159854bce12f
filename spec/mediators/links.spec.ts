import ko from 'knockout';
import { linkPanel, relay } from '../../src/mediators/link';
import { mediateStorage } from '../../src/mediators/storage-mediator';
import { AdviceViewModel } from '../../src/view-models/advice/advice-view-model';
import { ForecastViewModel } from '../../src/view-models/forecast/forecast-view-model';
import { GoalViewModel } from '../../src/view-models/goal/goal-view-model';
import { MessagesViewModel } from '../../src/view-models/messages/messages-view-model';
import { PlansViewModel } from '../../src/view-models/plans/plans-view-model';
import { PricingViewModel } from '../../src/view-models/pricing/pricing-view-model';
import { ProgressViewModel } from '../../src/view-models/progress/progress-view-model';
import { ConsumptionScenariosViewModel } from '../../src/view-models/consumption-scenarios/consumption-scenarios-view-model';
import { StatementViewModel } from '../../src/view-models/statement/statement-view-model';
import { TodayViewModel } from '../../src/view-models/today/today-view-model';
import { MemoryStorage } from '../support/memory-storage';
import { alone, today } from '../support/panels';
import { firstVisit, threeHabits } from '../support/plans';

const PANELS = {
  goal: GoalViewModel,
  scenarios: ConsumptionScenariosViewModel,
  pricing: PricingViewModel,
  forecast: ForecastViewModel,
  advice: AdviceViewModel,
  today: TodayViewModel,
  progress: ProgressViewModel,
  statement: StatementViewModel,
};

/** Each panel starts with another plan than the open one, so only its link can put it right. */
function linked() {
  const plans = new PlansViewModel([{ id: 'p', position: 1, plan: firstVisit() }], 'p', today);
  const panels = Object.entries(PANELS).map(([name, ViewModel]) => [
    name,
    alone(ViewModel, threeHabits())[0],
  ]);
  for (const [, panel] of panels) linkPanel(panel, plans);
  return { plans, ...Object.fromEntries(panels) };
}

describe('A mediator’s link', () => {
  it('passes the current value at once, then every change, without waiting for a redraw', () => {
    const source = ko.observable(1);
    const seen = [];
    relay(source, (value) => seen.push(value));
    source(2);
    source(3);
    expect(seen).toEqual([1, 2, 3]);
  });

  for (const name of Object.keys(PANELS)) {
    it(`gives the ${name} panel the open plan, and then the next one`, () => {
      const { plans, [name]: panel } = linked();
      expect(panel.state()).toEqual(firstVisit());
      plans.add(threeHabits(), 'Added.');
      expect(panel.state()).toEqual(threeHabits());
    });
  }

  it('carries a price to both columns, the forecast and the advice', () => {
    const { pricing, scenarios, forecast, advice } = linked();
    scenarios.habitRows()[0].wayLines.editors()[0].editor.extraShots.type('1');
    scenarios.habitRows()[0].editor.extraShots.type('2');
    pricing.extraShot.type('1');
    expect([scenarios.currentCost('week'), scenarios.wayCost('week')]).toEqual([3570, 1680]);
    expect(forecast.forecasts()[0].savingsPerWeek).toBe(1890);
    expect(advice.question().prices.extraShot).toBe(100);
  });

  it('carries the goal to the forecast, check-ins to the chart, and the currency to all', () => {
    const { goal, pricing, progress, forecast } = linked();
    goal.months.type('12');
    progress.balance.type('5');
    progress.submit();
    pricing.currency.choose('EUR');
    expect(forecast.verdict().status).toBe('on-time');
    expect(forecast.state().checkIns).toEqual([{ date: '2027-01-04', balance: 500 }]);
    expect([goal.target(), progress.aheadBy()]).toEqual(['€41.67', '€5.00']);
  });

  it('saves prices, and reports when saving fails', () => {
    const { plans, pricing } = linked();
    const [storage, messages] = [new MemoryStorage(), new MessagesViewModel()];
    mediateStorage(plans, messages, {
      store: storage.newStore(),
      aside: { text: () => '' },
      tabs: { onChangeElsewhere: () => undefined },
    });
    const typeShot = (text) => {
      pricing.extraShot.type(text);
      ko.tasks.runEarly();
      return [storage.read()['plan:p'].plan.prices.extraShot, messages.saveState()];
    };
    expect(typeShot('0.80')).toEqual([80, 'saved']);
    storage.isFull = true;
    expect(typeShot('0.90')).toEqual([80, 'failing']);
  });
});
