import { MemoryStorage } from '../support/memory-storage';
import { firstVisit, threeHabits, withGoal } from '../support/plans';

function tabOn(storage) {
  const store = storage.newStore();
  const tab = {
    plans: [],
    sync: (plans = tab.plans) => (tab.plans = store.sync(plans).plans),
    edit: (change) => tab.sync(tab.plans.map((entry) => ({ ...entry, plan: change(entry.plan) }))),
  };
  tab.sync();
  return tab;
}

function twoTabs() {
  const storage = new MemoryStorage();
  const one = tabOn(storage);
  one.sync([{ id: 'a', position: 1, plan: threeHabits() }]);
  return [one, tabOn(storage), storage];
}

describe('The plan store', () => {
  it('keeps both tabs’ edits, though one has not heard of the other’s', () => {
    const [one, two] = twoTabs();
    one.edit((plan) => withGoal(plan, { name: 'Piano' }));
    two.edit((plan) => withGoal(plan, { months: 9 }));
    expect(one.sync()[0].plan).toEqual(withGoal(threeHabits(), { name: 'Piano', months: 9 }));
  });

  it('recovers an edit that a write at the same instant replaced', () => {
    const [one, two, storage] = twoTabs();
    const before = storage.text;
    one.edit((plan) => withGoal(plan, { name: 'Piano' }));
    storage.text = before;
    two.edit((plan) => withGoal(plan, { months: 9 }));
    one.sync();
    expect(two.sync()[0].plan).toEqual(withGoal(threeHabits(), { name: 'Piano', months: 9 }));
  });

  it('passes on a deletion, unless the plan was edited meanwhile', () => {
    const [one, two, storage] = twoTabs();
    const three = tabOn(storage);
    one.sync([]);
    expect(two.sync()).toEqual([]);
    three.edit((plan) => withGoal(plan, { months: 9 }));
    expect(one.sync()[0].plan.goal.months).toBe(9);
  });

  it('writes an open plan back after storage was cleared', () => {
    const [one, , storage] = twoTabs();
    storage.text = '{}';
    one.sync();
    expect(tabOn(storage).plans[0].plan).toEqual(threeHabits());
  });

  it('leaves a bad plan in place until it can be set aside', () => {
    const [, , storage] = twoTabs();
    const bad = withGoal(firstVisit(), { amount: -1 });
    storage.write('plan:b', { position: 2, revisions: [], plan: bad });
    storage.isFull = true;
    expect(tabOn(storage).plans.length).toBe(1);
    expect(storage.read()['plan:b'].plan).toEqual(bad);
    storage.isFull = false;
    tabOn(storage);
    expect([storage.read()['plan:b'], storage.setAside]).toEqual([
      undefined,
      [JSON.stringify(bad)],
    ]);
  });
});
