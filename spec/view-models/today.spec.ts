import ko from 'knockout';
import { linkPanel } from '../../src/mediators/link';
import { includeNote } from '../../src/text/check-in-words';
import { PlansViewModel } from '../../src/view-models/plans/plans-view-model';
import { TodayViewModel } from '../../src/view-models/today/today-view-model';
import { alone } from '../support/panels';
import { realLife, withGoal } from '../support/plans';

function todayOf(plan, day) {
  const [today] = alone(TodayViewModel, plan, () => day);
  linkPanel(today, new PlansViewModel([{ id: 'p', position: 1, plan }], 'p', () => day));
  return today;
}

/** $600 in six months at $100 a month, with $50 saved after three. */
const behind = () => ({
  ...withGoal(realLife('behind halfway'), { start: '2027-01-04' }),
  checkIns: [{ date: '2027-04-04', balance: 5000 }],
});
const withBalance = (balance) => ({ ...behind(), checkIns: [{ date: '2027-04-04', balance }] });

describe('Today', () => {
  const waysBack = [
    'Move $83.34 more a month',
    'I added $250 today',
    'Move the deadline to Sep 19, 2027',
  ];

  it('offers three ways back', () => {
    const today = todayOf(behind(), '2027-04-04');
    expect(today.ahead()).toBe('You are $250 behind the plan.');
    expect(today.options()).toEqual(waysBack);
  });

  for (const way of waysBack) {
    it(`is on time with a clean slate after "${way}"`, () => {
      const today = todayOf(behind(), '2027-04-04');
      today.take(way);
      ko.tasks.runEarly();
      expect([today.verdict().status, today.ahead()]).toEqual([
        'on-time',
        'You are right on the plan.',
      ]);
      expect(today.state().checkIns.length).toBe(behind().checkIns.length);
    });
  }

  it('says what could be relaxed when ahead', () => {
    // $150 is left to save in three months.
    expect(todayOf(withBalance(45000), '2027-04-04').options()).toContain(
      'Deposit $50 less a month',
    );
  });

  it('asks for a new balance after 35 days', () => {
    expect(todayOf(behind(), '2027-05-09').stale()).toBe('');
    expect(todayOf(behind(), '2027-05-10').stale()).toContain('from Apr 4, 2027');
  });

  it('takes a reached goal’s money out, and moves on to the next', () => {
    const moreGoals = [{ id: 'g', name: 'Phone', amount: 70000, deadline: '2028-06-01' }];
    const today = todayOf({ ...withBalance(65000), moreGoals }, '2027-04-04');
    today.moments()[0].markDone();
    expect(today.state().checkIns.map(({ balance }) => balance)).toEqual([65000, 5000]);
    expect(today.goals().map(({ amounts }) => amounts)).toEqual(['$50 of $700', '$600 of $600']);
    expect([today.moments(), today.verdict().answer]).toEqual([
      [],
      jasmine.stringContaining('for Phone'),
    ]);
  });

  describe('after the goal was paid for', () => {
    const moreGoals = [{ id: 'g', name: 'Phone', amount: 70000, deadline: '2028-06-01' }];
    const paid = (date, balance = 12000) => ({
      ...behind(),
      moreGoals,
      checkIns: [
        { date: '2027-04-04', balance: 65000 },
        { date, balance },
      ],
    });

    for (const day of ['2027-05-20', '2027-07-20']) {
      it(`asks about it on ${day}, and keeps the balance that is left`, () => {
        const today = todayOf(paid(day), day);
        expect(today.moments()[0].words()).toContain('paid for?');
        today.moments()[0].markDone();
        expect(today.state().checkIns.at(-1)).toEqual({ date: day, balance: 12000 });
        // The same fall must not be taken for the next goal too.
        expect(today.moments()).toEqual([]);
        expect(includeNote(today.state(), day, today.money(), 'today')).toBe('');
      });
    }

    it('does not ask after a small fall, or once the plan is changed to make up for it', () => {
      expect(todayOf(paid('2027-05-20', 36000), '2027-05-20').moments()).toEqual([]);
      const today = todayOf(paid('2027-05-20'), '2027-05-20');
      today.take(today.options()[0]);
      ko.tasks.runEarly();
      expect(today.moments()).toEqual([]);
    });
  });

  it('does not ask for a payday’s transfer twice', () => {
    const on = (day) => todayOf({ ...behind(), paydays: { per: 'month', days: [4] } }, day);
    expect(on('2027-04-04').transferProviso()).toBe(', unless you already have.');
    expect(on('2027-05-04').transferProviso()).toBe('.');
  });

  it('says so when a plan that is kept to is too slow', () => {
    const today = todayOf(withGoal(withBalance(32000), { amount: 90000 }), '2027-04-04');
    expect(today.ahead()).toBe('You are $20 ahead of the plan, but the plan is too slow.');
  });

  it('asks for a new deadline once the old one has passed, and takes none in the past', () => {
    const today = todayOf(realLife('short after the deadline'), '2027-08-04');
    expect(today.verdict().detail).toContain('$150 still to save');
    const [moment] = today.moments();
    moment.newDeadline.type('2027-08-04');
    expect(moment.moveDeadline()).toBeFalse();
    moment.newDeadline.type('2027-10-01');
    expect([moment.moveDeadline(), today.verdict().status]).toEqual([true, 'on-time']);
  });

  it('counts a cancelled renewal as a transfer', () => {
    const plan = realLife('a yearly fee saves nothing until it renews');
    const today = todayOf({ ...plan, following: plan.scenarios[0].id }, '2027-02-01');
    expect(today.renewal()).toBe('Move $480 on Oct 3, 2027, saved on Gym.');
    const isMetSooner = withGoal(
      { ...plan, following: plan.scenarios[0].id },
      { months: 3, deadline: '2027-04-01', alreadySaved: plan.goal.amount },
    );
    expect(todayOf(isMetSooner, '2027-02-01').renewal()).toBe('');
  });

  it('takes no check-in before the start', () => {
    const today = todayOf(
      withGoal({ ...behind(), checkIns: [] }, { start: '2027-02-01' }),
      '2027-01-20',
    );
    today.balance.type('10');
    expect([today.checkIn(), today.state().checkIns]).toEqual([false, []]);
  });
});
