import * as names from '#names';
import { withoutHabit } from '../../src/domain/plan/habit-edits';
import { updateById, withoutId } from '../../src/domain/plan/ids';
import { withExampleNamesIn } from '../../src/domain/plan/example/local-example';
import { qrCodeOf } from '../../src/exports/qr-code';
import { isThisDeviceOnly, shareLink } from '../../src/storage/share-link';
import { Device } from '../support/device';
import { firstVisit, threeHabits, withGoal } from '../support/plans';

const goal = (edit) => (plan) => withGoal(plan, edit);
const checkIns =
  (...added) =>
  (plan) => ({ checkIns: [...plan.checkIns, ...added] });
const adds =
  (name) =>
  ({ prices, habits }) => ({
    prices: {
      ...prices,
      items: [
        ...prices.items,
        {
          id: name,
          name,
          group: '',
          takesShots: false,
          sizes: [{ id: 's', name: '', price: 600 }],
        },
      ],
    },
    habits: [
      ...habits,
      { id: name, item: name, size: 's', extraShots: 0, perDay: 1, days: 2, per: 'week' },
    ],
  });
const habitIds = (device) => device.plan().habits.map(({ id }) => id);

function couple(plan = threeHabits()) {
  const [ann, ben] = [new Device(plan), new Device()];
  ben.open(ann.send());
  return [ann, ben];
}

describe('A copy that came back', () => {
  it('says what it brings, merges in one press, and can be undone', () => {
    const [ann, ben] = couple();
    expect(ben.offer()).toBeUndefined();
    ann.edit(goal({ months: 9 }));
    const before = ann.plan();
    ann.open(
      ben
        .edit(adds('Beer'))
        .edit(goal({ amount: 150000 }))
        .send(),
    );
    const news = ['Amount: $1,500', jasmine.stringMatching(/^Adds Beer.*\$6.*2 days a week/)];
    expect(ann.news()).toEqual(news);
    ann.merging.merge();
    expect(ann.plans.plans().map(({ id }) => id)).toEqual(['p']);
    expect(ann.plan()).toEqual(withGoal(ben.plan(), { months: 9 }));

    ann.remark.undo();
    expect(ann.plans.plans().map(({ plan }) => plan)).toEqual([before, ben.plan()]);
    expect(ann.news()).toEqual(news);
  });

  it('undoes nothing and doubles nothing when it is old, or opened twice', () => {
    const [ann, ben] = couple();
    const old = ben.edit(adds('Beer')).send();
    const later = ben.edit(adds('Gum')).send();
    ann.take(later);
    const wanted = ann.edit((plan) => withoutHabit(plan, 'Beer')).plan();
    for (const link of [old, later, threeHabits()]) {
      expect(ann.take(link)).toEqual([]);
      expect(ann.plans.plans().map(({ plan }) => plan)).toEqual([wanted]);
    }
  });

  it('brings a value that was changed back to what it first was', () => {
    const [ann, ben] = couple();
    ann.take(ben.edit(goal({ amount: 1 })).send());
    ann.take(ben.edit(() => threeHabits()).send('file'));
    expect(ann.plan()).toEqual(threeHabits());
  });

  it('leaves both with one plan when links cross, and asks nothing about later edits', () => {
    const [ann, ben] = couple();
    ann.edit(adds('Gum')).edit(checkIns({ date: '2027-03-04', balance: 2 }));
    ben.edit(adds('Beer')).edit(checkIns({ date: '2027-02-04', balance: 1 }));
    ben.edit(goal({ amount: 150000 }));
    const [toBen, toAnn] = [ann.send(), ben.send()];
    expect([...ann.take(toAnn), ...ben.take(toBen)]).toEqual([]);
    expect(ann.plan()).toEqual(ben.plan());
    expect(ann.plan().checkIns.map(({ balance }) => balance)).toEqual([1, 2]);

    ann.edit(goal({ amount: 160000 })).edit((plan) => withoutHabit(plan, 'Beer'));
    expect(ben.take(ann.send())).toEqual([]);
    expect(ben.plan()).toEqual(ann.plan());
  });

  it('asks where both changed one value, and only once', () => {
    const [ann, ben] = couple();
    ann.edit(goal({ amount: 120000, months: 9 }));
    ben.edit(goal({ amount: 150000, deadline: '2027-12-24' }));
    const answers = ['theirs', 'mine'];
    expect(ann.take(ben.send(), () => answers.shift())).toEqual([
      ['Amount', '$1,200', '$1,500'],
      ['Deadline', jasmine.stringContaining('2027'), 'Dec 24, 2027'],
    ]);
    expect(ann.plan()).toEqual(withGoal(threeHabits(), { amount: 150000, months: 9 }));
    expect(ben.take(ann.send())).toEqual([]);
    expect(ben.plan()).toEqual(ann.plan());
  });

  it('keeps the balances of one day together, and a given one over a worked-out one', () => {
    const [ann, ben] = couple();
    const unconfirmed = { count: 1, amount: 5 };
    const [first, second] = ['2027-02-04', '2027-03-04'];
    ann.edit(checkIns({ date: first, balance: 500, unconfirmed }, { date: second, balance: 700 }));
    const bens = [
      [first, 400],
      [second, 900],
      [second, 100],
    ].map(([date, balance]) => ({ date, balance }));
    expect(ann.take(ben.edit(checkIns(...bens)).send(), () => 'theirs')).toEqual([
      ['Balance on Mar 4, 2027', '$7', '$9 → $1'],
    ]);
    expect(ann.plan().checkIns).toEqual(bens);
  });

  it('asks once about a habit that one removed and the other put in a way', () => {
    for (const side of ['mine', 'theirs']) {
      const [ann, ben] = couple({ ...threeHabits(), ...adds('Beer')(threeHabits()) });
      ann.edit((plan) => withoutHabit(plan, 'Beer'));
      ben.edit(({ scenarios }) => ({
        scenarios: updateById(scenarios, 's1', { changes: { ...scenarios[0].changes, Beer: [] } }),
      }));
      const wanted = (side === 'mine' ? ann : ben).plan();
      expect(ann.take(ben.send(), () => side)).toEqual([
        ['Habit', 'Not in the plan', jasmine.stringContaining('Beer')],
      ]);
      expect(ann.plan()).toEqual(wanted);
    }
  });

  it('asks about a way that one removed and the other began to follow', () => {
    const [ann, ben] = couple({ ...threeHabits(), following: null });
    ann.edit(({ scenarios }) => ({ scenarios: withoutId(scenarios, 's2') }));
    expect(ann.take(ben.edit(() => ({ following: 's2' })).send(), () => 'theirs').length).toBe(1);
    expect(ann.plan()).toEqual(ben.plan());
  });

  it('asks about each difference once the common state is no longer kept', () => {
    const [ann, ben] = couple();
    for (let amount = 1; amount <= 25; amount++) ann.edit(goal({ amount })).send();
    expect(ann.stored[0][1].states.length).toBe(20);
    const asked = ann.take(ben.edit(adds('Beer')).send(), () => 'theirs');
    expect(asked.map(([subject]) => subject)).toEqual(['Habit', 'Amount']);
    expect(ann.plan()).toEqual(ben.plan());
  });

  it('asks, and uses no older state, when it knows the common one only through a third copy', () => {
    const [ann, ben] = couple();
    const phone = new Device().open(ben.send());
    ben.take(phone.edit(adds('Beer')).send());
    ann.take(ben.edit(adds('Gum')).send());
    const asked = ann.take(phone.edit((plan) => withoutHabit(plan, 'Beer')).send());
    expect(asked).toContain(['Habit', jasmine.stringContaining('Beer'), 'Not in the plan']);
  });

  it('stays, and says why, when the two would pass a limit', () => {
    const ways =
      (...ids) =>
      ({ scenarios }) => ({
        scenarios: [
          ...scenarios,
          ...ids.map((id) => ({ id, name: id, oneOffCost: 0, changes: {} })),
        ],
      });
    const [ann, ben] = couple();
    ann.edit(ways('a', 'b')).take(ben.edit(ways('c', 'd')).send());
    expect([ann.offer().note, ann.plans.plans().length]).toEqual([
      jasmine.stringContaining('limit'),
      2,
    ]);
  });

  it('brings what was done to it on a page that does not update its lineage', () => {
    const ann = new Device(threeHabits());
    const link = ann.send();
    ann.edit(goal({ months: 9 }));
    expect(ann.take({ ...link, ...adds('Beer')(link) })).toEqual([]);
    expect([habitIds(ann).at(-1), ann.plan().goal.months]).toEqual(['Beer', 9]);
    // That page then drops the beer again, which looks as if it had never had it.
    const asked = ann.take(withGoal(link, { amount: 1 }));
    expect(asked.map(([subject]) => subject)).toEqual(['Habit', 'Amount', 'Deadline']);
  });

  it('loses no edit that was sent while storage was full', () => {
    const [ann, ben] = couple();
    ben.isFull = true;
    ann.take(ben.edit(adds('Beer')).send());
    ann.take(ben.edit(adds('Gum')).send(), () => 'theirs');
    expect(ann.plan()).toEqual(ben.plan());
  });

  it('takes the example’s names in another language for no edit', () => {
    const [ann, ben] = couple(firstVisit());
    const own = [names.goal, names.latte, names.tall, names.coffeeGroup];
    for (const name of own) Object.assign(name, { xa: `${name.en} A`, xb: `${name.en} B` });
    try {
      const anns = ann.edit((plan) => withExampleNamesIn(plan, 'xa')).plan();
      ben.edit((plan) => withExampleNamesIn(plan, 'xb')).edit(goal({ months: 9 }));
      expect([anns.goal.name, ben.plan().goal.name]).toEqual(['Weekend away A', 'Weekend away B']);
      expect(ann.take(ben.send())).toEqual([]);
      expect(ann.plan()).toEqual(withGoal(anns, { months: 9 }));
    } finally {
      for (const name of own) {
        delete name.xa;
        delete name.xb;
      }
    }
  });

  it('can be kept as a plan of its own', () => {
    const [ann, ben] = couple();
    ann.open(ben.edit(adds('Beer')).send()).merging.keepApart();
    expect([ann.offer(), ann.plans.plans().length]).toEqual([undefined, 2]);
  });
});

describe('What a link or a file remembers', () => {
  it('is nothing, for a plan that came with nothing and was not edited', () => {
    const device = new Device().open(threeHabits());
    expect([device.send('link'), device.send('file')]).toEqual([threeHabits(), threeHabits()]);
  });

  it('leaves as it came, and is one field', () => {
    const [ann, ben] = couple();
    const link = ben.edit(adds('Beer')).send();
    expect(link).toEqual({ ...ben.plan(), lineage: jasmine.any(Object) });
    expect(new Device().open(link).send('file')).toEqual(link);
    ann.take(link);
    expect(ann.send()).toEqual(link);
  });

  it('is not passed on to a duplicate, a new plan or the record of a finished goal', () => {
    const finished = withGoal(
      { ...threeHabits(), version: 2, following: 's1' },
      { doneOn: '2027-01-04' },
    );
    for (const start of ['duplicate', 'create', 'startNextGoal']) {
      const [ann, ben] = couple(finished);
      ann.plans[start]({ name: 'Next' });
      ann.plans.switcher.choose(ann.plans.plans().at(-1).id);
      expect(ben.open(ann.send('file')).offer())
        .withContext(start)
        .toBeUndefined();
    }
  });

  it('stays short however many edits and copies there were', async () => {
    let device = new Device(threeHabits());
    const lengthOf = async (plan) => (await shareLink(plan, 'https://example.org/')).value.length;
    for (let amount = 1; amount <= 50; amount++) {
      const link = device.edit(goal({ amount })).send();
      expect((await lengthOf(link)) - (await lengthOf(device.plan()))).toBeLessThan(300);
      device = new Device().open(link);
    }
  });

  it('takes a bounded room in the browser', () => {
    const device = new Device({ ...threeHabits(), notes: 'x'.repeat(70_000) });
    for (let amount = 1; amount <= 8; amount++) device.edit(goal({ amount })).send();
    expect(device.stored[0][1].states.map(({ plan }) => plan.goal.amount)).toEqual([8, 7, 6, 5]);
  });

  it('is done without where it is damaged', () => {
    const [ann, ben] = couple();
    const odd = { ...threeHabits(), lineage: { id: 5 } };
    expect(new Device().open(odd).send()).toEqual(odd);
    ann.stored[0][1].states[0].plan = { goal: 5 };
    expect(ann.take(ben.edit(goal({ amount: 100 })).send()).length).toBe(1);
  });
});

describe('A link', () => {
  it('has a QR code for as long as it fits in one', () => {
    const link = (length) => 'https://example.org/#plan='.padEnd(length, 'aB_');
    expect([qrCodeOf(link(2953)).viewBox, qrCodeOf(link(2954))]).toEqual([
      '-4 -4 185 185',
      undefined,
    ]);
  });

  it('is known to work on this device only, by its host', () => {
    const own = ['localhost', 'app.localhost', '127.0.0.1', '127.1.2.3', '0.0.0.0', '[::1]'];
    const hosts = [...own, 'example.org', '192.168.1.5', 'localhost.example.org'];
    expect(hosts.filter(isThisDeviceOnly)).toEqual(own);
  });
});
