import { planProblem } from '../../src/domain/check-plan';
import { progressOf } from '../../src/domain/forecast/progress';
import { changeCurrency } from '../../src/domain/plan/change-currency';
import {
  withDeadline,
  withGoalDone,
  withGoalReopened,
  withMonths,
} from '../../src/domain/plan/goal-edits';
import { strandedGoal } from '../../src/domain/plan/goals';
import { mergePlans } from '../../src/domain/plan/merge';
import { settleEdit } from '../../src/domain/plan/settle';
import { firstVisit, readFixture, realLife, withGoal } from '../support/plans';

const edited = (plan, changes) => settleEdit(plan, { ...plan, ...changes });
const withHabit = (plan, edit) => ({ habits: [{ ...plan.habits[0], ...edit }] });
const event = (id, amount = 100) => ({ id, name: id, date: '2027-05-01', amount });
const fullPlan = () => readFixture('version-2/plan.json');

describe('An edit', () => {
  it('writes version 2 only while a figure depends on it', () => {
    const plan = firstVisit();
    const versionWith = (changes) => edited(plan, changes).version;
    for (const changes of [
      withDeadline(plan, null, '2027-04-14'),
      withHabit(plan, { every: 2 }),
      withHabit(plan, { per: 'year' }),
      { events: [event('e1')] },
      { paydays: { per: 'month', days: [1] } },
    ]) {
      expect(versionWith(changes)).withContext(JSON.stringify(changes)).toBe(2);
    }
    const items = plan.prices.items.map((item) => ({ ...item, kind: 'meal' }));
    expect(
      versionWith({
        ...withHabit(plan, { every: 1 }),
        events: [],
        prices: { ...plan.prices, items },
      }),
    ).toBe(1);
    expect(
      edited(edited(plan, { paydays: { per: 'month', days: [1] } }), { paydays: undefined }),
    ).toEqual(plan);
  });

  it('keeps the months in step with a deadline, which only typing months removes', () => {
    const dated = edited(firstVisit(), withDeadline(firstVisit(), null, '2027-04-05'));
    const moved = edited(dated, withGoal(dated, { start: '2027-02-05' }));
    expect([dated.goal.months, moved.goal.months, moved.goal.deadline]).toEqual([
      4,
      2,
      '2027-04-05',
    ]);
    expect(edited(dated, withMonths(dated, 6))).toEqual(firstVisit());
    expect(strandedGoal(withGoal(dated, { start: '2027-04-05' })).name).toBe('Weekend away');
  });

  describe('after a check-in', () => {
    const plan = realLife('another scenario still has its one-off cost to pay');
    const fromCheckIn = (oneOffPaid) => ({ date: '2027-03-04', oneOffPaid });

    it('measures a scenario that is taken up from there, with its one-off cost to pay', () => {
      const after = edited(plan, { following: 's2' });
      expect([after.followedFrom, progressOf(after).aheadBy]).toEqual([fromCheckIn(false), 0]);
      expect(edited(after, withGoal(after, { otherDepositPerMonth: 1 })).followedFrom).toEqual(
        fromCheckIn(false),
      );
    });

    it('starts afresh when the deposit, the paydays or the dated amounts change', () => {
      for (const changes of [
        withHabit(plan, { size: 'venti' }),
        { paydays: { per: 'month', days: [1] } },
        { events: [event('e1')] },
      ]) {
        expect(edited(plan, changes).followedFrom).toEqual(fromCheckIn(true));
      }
    });

    it('leaves the measure alone for anything else', () => {
      for (const changes of [
        withGoal(plan, { name: 'Piano', amount: 1 }),
        withHabit(plan, { attachment: 'keep' }),
        { scenarios: [plan.scenarios[0]] },
        changeCurrency(plan, 'JPY'),
      ]) {
        expect(edited(plan, changes).followedFrom).toBeUndefined();
      }
      expect(edited({ ...plan, checkIns: [] }, { following: 's2' }).followedFrom).toBeUndefined();
    });
  });

  it('marks a goal done with the balance that is left, and nobody is then behind', () => {
    const plan = realLife('a goal that is due and not done still claims its money');
    const done = edited(plan, withGoalDone(plan, null, '2027-04-04', 0));
    expect([done.checkIns, progressOf(done).aheadBy]).toEqual([
      [
        { date: '2027-04-04', balance: 30000 },
        { date: '2027-04-04', balance: 0 },
      ],
      0,
    ]);
    expect(edited(done, withGoalReopened(done, null)).goal).toEqual(plan.goal);
    const rich = withGoal(plan, { alreadySaved: 30000 });
    const atOnce = edited(
      { ...rich, checkIns: [] },
      withGoalDone({ ...rich, checkIns: [] }, null, '2027-01-04', 0),
    );
    expect(progressOf(atOnce).aheadBy).toBe(0);
  });
});

describe('A plan of version 2', () => {
  it('is refused with the field at fault', () => {
    for (const [path, value, problem] of [
      ['goal.deadline', '2027-01-04', 'goal.deadline must be after the start'],
      [
        'moreGoals.0.deadline',
        '2077-01-05',
        'moreGoals[0].deadline must be after the start and within 600',
      ],
      ['moreGoals.1.id', 'g1', 'moreGoals[1].id repeats'],
      ['events.0.amount', 0, 'events[0].amount must not be 0'],
      [
        'events',
        Array.from({ length: 101 }, (_, at) => event(`e${at}`)),
        'events must be a list of 0 to 100',
      ],
      ['habits.1.every', 366, 'habits[1].every must be a whole number from 1 to 365'],
      ['habits.1.per', 'week', 'habits[1].renews needs'],
      ['habits.3.days', 11, 'habits[3].days must be from 0 to 10 in 10 days'],
      ['paydays.every', 5, 'paydays.every must be a whole number from 1 to 4'],
      ['paydays', { per: 'month', days: [15, 15] }, 'paydays.days must not name a day twice'],
      ['followedFrom.oneOffPaid', 1, 'followedFrom.oneOffPaid must be true or false'],
      ['prices.items.0.kind', 'vice', 'prices.items[0].kind must be one of'],
      ['version', 3, 'newer version'],
    ]) {
      const plan = fullPlan();
      const keys = path.split('.');
      keys.slice(0, -1).reduce((inner, key) => inner[key], plan)[keys.at(-1)] = value;
      expect(planProblem(plan)).toContain(problem);
    }
  });

  it('keeps its events and goals as displayed in another currency, and never at 0', () => {
    const inYen = changeCurrency(
      { ...fullPlan(), events: [event('e1', 25000), event('e2', -30)] },
      'JPY',
    );
    expect([...inYen.events, ...inYen.moreGoals].map(({ amount }) => amount)).toEqual([
      250, -1, 700, 100,
    ]);
    expect(planProblem(inYen)).toBeUndefined();
  });

  it('merges what two tabs added, with the right version and months', () => {
    const base = firstVisit();
    const mine = edited(base, {
      events: [event('e1')],
      ...withGoal(base, { start: '2027-02-04' }),
    });
    const theirs = edited(base, {
      events: [event('e2')],
      ...withDeadline(base, null, '2027-05-04'),
    });
    const { version, events, goal } = mergePlans(base, mine, theirs);
    expect([version, events.length, goal.months]).toEqual([2, 2, 3]);
  });

  it('undoes a first event after a second was added, and goes back to version 1 with the last', () => {
    const before = firstVisit();
    const after = edited(before, { events: [event('e1')] });
    const later = edited(after, { events: [event('e1'), event('e2')] });
    expect(mergePlans(after, later, before)).toEqual({ ...after, events: [event('e2')] });
    expect(mergePlans(after, after, before)).toEqual(before);
  });

  it('never mixes two tabs’ rhythms or paydays', () => {
    const base = realLife('thirteen paydays');
    const mine = {
      ...base,
      ...withHabit(base, { per: 'year', days: 1, renews: '2027-10-03' }),
      paydays: { per: 'month', days: [1] },
    };
    const theirs = {
      ...base,
      ...withHabit(base, { every: 2, size: 'tall' }),
      paydays: { ...base.paydays, every: 4 },
    };
    expect(mergePlans(base, mine, theirs)).toEqual({
      ...mine,
      ...withHabit(mine, { size: 'tall' }),
    });
  });
});
