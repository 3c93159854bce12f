import { MessagesViewModel } from '../../src/view-models/messages/messages-view-model';
import { PlansViewModel } from '../../src/view-models/plans/plans-view-model';
import { labelsOf, today } from '../support/panels';
import { firstVisit, threeHabits, withGoal } from '../support/plans';

function plansWith(...saved) {
  const plans = new PlansViewModel(
    saved.map((plan, position) => ({ id: `p${position}`, position, plan })),
    'p0',
    today,
  );
  const messages = new MessagesViewModel();
  plans.remarks.subscribe((remark) => messages.say(remark));
  return [plans, messages];
}

describe('The plans and messages view models', () => {
  it('start with the example', () => {
    expect(plansWith()[0].openPlan()).toEqual(firstVisit());
  });

  it('give a new plan the open one’s prices, currency and habits, and nothing else', () => {
    const old = {
      ...threeHabits(),
      currency: 'JPY',
      checkIns: [{ date: '2027-02-04', balance: 1 }],
    };
    const [plans] = plansWith(old);
    plans.create();
    const { prices, currency, habits, checkIns, scenarios, goal } = plans.openPlan();
    expect([prices, currency, habits]).toEqual([old.prices, 'JPY', old.habits]);
    expect([checkIns, scenarios.length, goal.amount, goal.alreadySaved]).toEqual([
      [],
      0,
      80_000,
      0,
    ]);
  });

  it('start a new plan with none of the old one’s goals or dated money, and say that it is separate', () => {
    const [habit] = threeHabits().habits;
    const [plans, messages] = plansWith({
      ...threeHabits(),
      version: 2,
      habits: [{ ...habit, every: 2 }],
      moreGoals: [{ id: 'g', name: 'Hat', amount: 100, deadline: '2027-05-01' }],
      events: [{ id: 'e', name: 'Bonus', amount: 100, date: '2027-05-01' }],
    });
    plans.create();
    const { moreGoals, events, version } = plans.openPlan();
    expect([moreGoals, events, version]).toEqual([undefined, undefined, 2]);
    expect(messages.latest().text).toContain('separate budget');
  });

  it('bring back the only plan without leaving its stand-in behind', () => {
    const [plans, messages] = plansWith(threeHabits());
    plans.remove();
    expect(labelsOf(plans.switcher)).toEqual(['Weekend away']);
    messages.undo();
    expect(labelsOf(plans.switcher)).toEqual(['New bike']);
  });

  it('undo a deletion that a later remark has covered', () => {
    const [plans, messages] = plansWith(threeHabits(), firstVisit());
    plans.remove();
    plans.create();
    messages.undo();
    expect(labelsOf(plans.switcher)).toEqual(['New bike', 'Weekend away', 'New goal']);
    expect(messages.latest()).toBeUndefined();
  });

  it('undo one edit and keep those made since', () => {
    const [plans, messages] = plansWith(threeHabits());
    plans.apply({
      changes: { scenarios: threeHabits().scenarios.slice(1) },
      undoMessage: 'Removed.',
    });
    plans.apply({ changes: { goal: { ...threeHabits().goal, months: 9 } } });
    messages.undo();
    expect(plans.openPlan()).toEqual(withGoal(threeHabits(), { months: 9 }));
    expect(messages.latest()).toBeUndefined();
  });

  it('say why an Undo is not possible, and keep it on offer', () => {
    const [plans, messages] = plansWith(firstVisit());
    const six = [...'abcdef'].map((id) => ({ id, name: id, oneOffCost: 0, changes: {} }));
    plans.apply({ changes: { scenarios: [] }, undoMessage: 'Removed.' });
    plans.apply({ changes: { scenarios: six } });
    messages.undo();
    expect(messages.latest().text).toContain('past a limit');
    expect(plans.openPlan().scenarios).toEqual(six);
    plans.apply({ changes: { scenarios: [] } });
    messages.undo();
    expect(plans.openPlan()).toEqual(firstVisit());
  });

  it('undo after the message has gone, and take a whole gesture back at once', () => {
    const [plans, messages] = plansWith(firstVisit());
    const months = (months, more) =>
      plans.apply({ changes: { goal: { ...firstVisit().goal, months } }, ...more });
    months(7, { undoMessage: 'Seven.' });
    messages.dismiss();
    const gesture = {};
    for (const each of [8, 9, 10]) months(each, { gesture });
    expect(messages.latest()).toBeUndefined();
    const undone = [1, 2].map(() => (messages.undo(), plans.openPlan().goal.months));
    expect(undone).toEqual([7, 6]);
  });

  it('stop at 100 plans', () => {
    const [plans] = plansWith(...Array.from({ length: 100 }, firstVisit));
    expect(plans.add(threeHabits(), 'Added.')).toContain('100 plans is the limit');
    expect(plans.plans().length).toBe(100);
  });
});
