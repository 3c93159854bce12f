import fc from 'fast-check';
import { regularTransfer } from '../../src/domain/living/balance';
import { transferParts } from '../../src/domain/living/transfer-parts';
import { withoutHabit } from '../../src/domain/plan/habit-edits';
import { updateById, withoutId } from '../../src/domain/plan/ids';
import { Device } from '../support/device';
import { firstVisit, threeHabits, withGoal } from '../support/plans';

const line = { item: 'latte', size: 'tall', extraShots: 0, perDay: 1, days: 2, per: 'week' };
const inGoal = (field, subject) => ({
  subject,
  read: ({ goal }) => goal[field],
  write: (plan, value) => withGoal(plan, { [field]: value + 1 }),
});
/** An entry that comes, changes and, for 0, goes. */
const inList = (list, key, subject, entry, field) => {
  const isIt = (each) => (each.id ?? each.date) === key;
  return {
    subject,
    read: (plan) => plan[list]?.find(isIt)?.[field],
    write(plan, value) {
      const others = (plan[list] ?? []).filter((each) => !isIt(each));
      if (!value) return list === 'habits' ? withoutHabit(plan, key) : { [list]: others };
      return { [list]: [...others, { ...entry, [field]: value }] };
    },
  };
};
/** Values that are edited independently, each with the subject of its question. */
const VALUES = [
  inGoal('amount', 'Amount'),
  inGoal('alreadySaved', 'Saved at the start'),
  inList('habits', 'beer', 'Habit', { id: 'beer', ...line }, 'days'),
  inList('checkIns', '2027-02-04', 'Balance on Feb 4, 2027', { date: '2027-02-04' }, 'balance'),
  inList('checkIns', '2027-03-04', 'Balance on Mar 4, 2027', { date: '2027-03-04' }, 'balance'),
  inList('events', 'a', 'Bonus', { id: 'a', name: 'Bonus', date: '2027-05-01' }, 'amount'),
  inList('events', 'b', 'Gift', { id: 'b', name: 'Gift', date: '2027-05-01' }, 'amount'),
];

const anySteps = (edits) =>
  fc.array(
    fc.record({
      kind: fc.constantFrom('edit', 'edit', 'send', 'send', 'deliver', 'deliver'),
      who: fc.nat(5),
      which: fc.nat(edits * 20),
      value: fc.nat(3),
      side: fc.constantFrom('mine', 'theirs'),
    }),
    { minLength: 10, maxLength: 30 },
  );

function devices(count) {
  const first = new Device(firstVisit());
  const link = first.send();
  return [first, ...Array.from({ length: count - 1 }, () => new Device().open(link))];
}

/** Round the ring twice, so that everybody has everybody's latest. */
function exchangeAll(all, deliver) {
  for (let at = 0; at < 2 * all.length - 1; at++) deliver(at % all.length, (at + 1) % all.length);
}

describe('Copies of a plan, with links that come late, twice or never', () => {
  it('agree in the end, and lose no edit without a question', () => {
    let [merges, questions] = [0, 0];
    fc.assert(
      fc.property(fc.constantFrom(2, 3), anySteps(VALUES.length), (count, steps) => {
        const all = devices(count);
        // The model keeps every edit. One is replaced by a later edit, or answer, that knew of it.
        const known = all.map(() => new Set());
        const note = (who, at) =>
          known[who].add({
            at,
            value: VALUES[at].read(all[who].plan()),
            replaces: new Set(known[who]),
          });
        const lost = (who, at) => {
          const { read } = VALUES[at];
          const first = { at, value: read(firstVisit()), replaces: new Set() };
          const edits = [...known[who]].filter((edit) => edit.at === at);
          const latest = edits.filter((edit) => !edits.some(({ replaces }) => replaces.has(edit)));
          const held = latest.filter(({ value }) => value === read(all[who].plan()));
          // Setting a value that the holder's author had seen, and went on from, tells them nothing.
          const passed = held.flatMap(({ replaces }) => [first, ...replaces]);
          return (latest.length ? latest : [first]).filter(
            ({ value }) =>
              value !== read(all[who].plan()) &&
              !passed.some((edit) => edit.at === at && edit.value === value),
          );
        };
        // An edit that was taken back before anything left or arrived is no edit.
        const noted = all.map((device) => device.plan());
        const noteEdits = (who) => {
          for (const [at, { read }] of VALUES.entries()) {
            if (read(noted[who]) !== read(all[who].plan())) note(who, at);
          }
          noted[who] = all[who].plan();
        };
        const send = (who) => (noteEdits(who), { plan: all[who].send(), edits: [...known[who]] });
        const deliver = (link, who, side) => {
          noteEdits(who);
          const plans = all[who].plans.plans().length;
          const asked = all[who].take(link.plan, () => side).map(([subject]) => subject);
          expect(all[who].plans.plans().length).toBe(plans);
          for (const edit of link.edits) known[who].add(edit);
          for (const [at, { subject }] of VALUES.entries()) {
            if (asked.includes(subject)) note(who, at);
            if (lost(who, at).length) throw new Error(`An edit of “${subject}” was lost`);
          }
          noted[who] = all[who].plan();
          merges++;
          questions += asked.length;
        };

        const post = [];
        for (const { kind, who: any, which, value, side } of steps) {
          const who = any % count;
          if (kind === 'edit')
            all[who].edit((plan) => VALUES[which % VALUES.length].write(plan, value));
          else if (kind === 'send') post.push(send(who));
          else if (post.length) deliver(post[which % post.length], who, side);
        }
        exchangeAll(all, (from, to) => deliver(send(from), to, steps[from].side));
        for (const device of all) expect(device.plan()).toEqual(all[0].plan());
      }),
      { numRuns: 100 },
    );
    expect(questions).toBeGreaterThan(0);
    expect(questions).toBeLessThan(merges);
  });

  it('are the same after two links cross, whatever was done to habits and ways', () => {
    const edits = ['h1', 'h2', 'h3'].flatMap((habit, at) => {
      const way = `s${at + 1}`;
      const ifThere = (edit) => (plan) =>
        plan.habits.some(({ id }) => id === habit) && plan.scenarios.some(({ id }) => id === way)
          ? edit(plan)
          : {};
      return [
        (plan) => withoutHabit(plan, habit),
        ({ habits }, value) => ({ habits: updateById(habits, habit, { perDay: value }) }),
        ({ habits }, value) => ({
          habits: [...withoutId(habits, `n${value}`), { ...line, id: `n${value}` }],
        }),
        ({ scenarios, following }) => ({
          scenarios: withoutId(scenarios, way),
          following: following === way ? null : following,
        }),
        ifThere(() => ({ following: way })),
        ifThere(({ scenarios }) => ({
          scenarios: updateById(scenarios, way, { changes: { [habit]: [line] } }),
        })),
      ];
    });
    const anyEdits = fc.array(fc.tuple(fc.constantFrom(...edits), fc.nat(3)), { maxLength: 4 });
    fc.assert(
      fc.property(anyEdits, anyEdits, (anns, bens) => {
        const ann = new Device(threeHabits());
        const ben = new Device().open(ann.send());
        for (const [edit, value] of anns) ann.edit((plan) => edit(plan, value));
        for (const [edit, value] of bens) ben.edit((plan) => edit(plan, value));
        const [toBen, toAnn] = [ann.send(), ben.send()];
        ann.take(toAnn, () => 'mine');
        ben.take(toBen, () => 'theirs');
        expect([ann.offer(), ann.plan()]).toEqual([undefined, ben.plan()]);
      }),
      { numRuns: 100 },
    );
  });
});

describe('Each person’s part of the transfer', () => {
  const anyHabit = fc.record({
    owner: fc.constantFrom(undefined, 'Ann', 'ann ', 'Ben', 'Cy'),
    price: fc.nat(99999),
    days: fc.nat(7),
    kept: fc.nat(7),
  });

  it('adds up to the cent, and is within three cents of what their changes save', () => {
    fc.assert(
      fc.property(
        fc.array(anyHabit, { maxLength: 8 }),
        fc.nat(50000),
        fc.nat(4),
        (list, deposit, weeks) => {
          const habits = [{ ...list[0], price: 1, days: 0, kept: 0, owner: 'Ann' }, ...list];
          const sizes = (price) => [{ id: 'tall', name: '', price }];
          const plan = {
            ...withGoal(firstVisit(), { otherDepositPerMonth: deposit }),
            paydays: weeks ? { per: 'week', every: weeks, from: '2027-01-08' } : undefined,
            prices: {
              extraShot: 0,
              items: habits.map(({ price }, at) => ({ id: `${at}`, sizes: sizes(price) })),
            },
            habits: habits.map(({ owner, days }, at) => ({
              ...line,
              id: `${at}`,
              item: `${at}`,
              owner,
              days,
            })),
            scenarios: [
              {
                id: 's',
                changes: {
                  ...habits.map(({ kept }, at) => [{ ...line, item: `${at}`, days: kept }]),
                },
              },
            ],
            following: 's',
          };
          const parts = transferParts(plan);
          expect(parts.reduce((sum, { amount }) => sum + amount, 0)).toBe(regularTransfer(plan));
          const weeksInMonth = 365.25 / 12 / 7;
          for (const { owner, amount } of parts) {
            const weekly = habits
              .filter((habit) => (habit.owner ?? '').trim().toLowerCase() === owner.toLowerCase())
              .reduce(
                (sum, { price, days, kept }) => sum + price * (days - kept),
                owner ? 0 : deposit / weeksInMonth,
              );
            expect(Math.abs(amount - weekly * (weeks || weeksInMonth))).toBeLessThan(3);
          }
        },
      ),
    );
  });

  it('is not there for someone who saves alone', () => {
    expect(transferParts({ ...threeHabits(), following: 's1' })).toEqual([]);
  });
});
