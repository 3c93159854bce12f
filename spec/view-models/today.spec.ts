import { on, trip } from '../support/followed-plans';
import { living, read } from '../support/lived-today';
import { realLife, withGoal } from '../support/plans';

/** $600 in six months at $100 a month, with $50 saved after three. */
const behind = (balance = 50) => ({
  ...withGoal(realLife('behind halfway'), { start: '2027-01-04' }),
  checkIns: [on('2027-04-04', balance)],
});

describe('Today', () => {
  it('offers three ways back, and names no amount to move in the verdict', () => {
    const { today, labels } = living(behind(), '2027-04-04');
    expect(today.verdict().detail).toBe('You are $250 behind the plan.');
    expect(labels()).toEqual([
      'Move $83.34 more a month',
      'I added $250 today',
      'Move the deadline to Sep 19, 2027',
    ]);
    expect(read(today.next.transfer())).toBe('With no change, you move $100.00 a month.');
  });

  for (const code of ['deposit', 'once', 'deadline']) {
    it(`is on time with a clean slate after the remedy "${code}"`, () => {
      const { today, aheadBy, plan, labels } = living(behind(), '2027-04-04');
      today.next.take(code);
      expect([today.verdict().status, aheadBy(), labels()]).toEqual(['on-time', 0, []]);
      expect(plan().checkIns.length).toBe(1);
    });
  }

  it('lets a missed payday be made up on a later day', () => {
    const { today, labels, plan } = living(
      trip({ checkIns: [on('2027-04-04', 200)] }),
      '2027-04-28',
    );
    // $1,000 in nine transfers.
    expect(labels().slice(0, 2)).toEqual(['Move $111.12 each payday', 'I added $100 today']);
    today.next.take('once');
    expect([plan().checkIns.at(-1), today.asks()]).toEqual([on('2027-04-28', 300), 'none']);
  });

  it('says what could be relaxed when ahead', () => {
    // $150 is left to save in three months.
    expect(living(behind(450), '2027-04-04').labels()).toContain('Put in $50 less a month');
  });

  it('says so when a plan that is kept to is too slow', () => {
    const { today } = living(withGoal(behind(320), { amount: 90000 }), '2027-04-04');
    expect(today.verdict().detail).toContain('You have kept to the plan');
  });

  for (const [date, balance, words] of [
    ['2027-07-08', 600, 'The $350 taken out on Jul 8 for “Vet” moved the date.'],
    ['2027-07-04', 250, 'The $350 taken out on Jul 4 for “Vet” moved the date.'],
    ['2027-09-01', 600, 'The $350 to be taken out on Sep 1 for “Vet” moves the date.'],
  ]) {
    it(`names a withdrawal of ${date} as the cause`, () => {
      const life = living(trip({ checkIns: [on('2027-07-04', balance)] }), '2027-07-10');
      life.edit({ events: [{ id: 'e', name: 'Vet', date, amount: -35000 }] });
      expect(life.today.verdict().detail).toBe(words);
    });
  }

  it('does not blame a withdrawal that was made up for', () => {
    const life = living(trip({ checkIns: [on('2027-07-04', 600)] }), '2027-07-10');
    life.edit({ events: [{ id: 'e', name: 'Vet', date: '2027-07-08', amount: -30000 }] });
    life.today.next.take('deposit');
    life.day('2027-08-05');
    life.due().skip();
    expect(life.today.verdict().detail).toBe('You are $150 behind the plan.');
  });

  it('asks for a new deadline once the old one has passed, and takes none in the past', () => {
    const { today } = living(realLife('short after the deadline'), '2027-08-04');
    expect(today.verdict().detail).toContain('$150 still to save');
    const [moment] = today.moments();
    // $150 at $100 a month takes one and a half.
    expect([moment.newDeadline.text(), today.next.needsRemedy()]).toEqual(['2027-09-19', false]);
    moment.newDeadline.type('2027-08-04');
    expect(moment.moveDeadline()).toBeFalse();
    moment.newDeadline.type('2027-10-01');
    expect([moment.moveDeadline(), today.verdict().status]).toEqual([true, 'on-time']);
  });

  it('counts a cancelled renewal as a transfer', () => {
    const fee = realLife('a yearly fee saves nothing until it renews');
    const plan = { ...fee, following: fee.scenarios[0].id };
    expect(living(plan, '2027-02-01').today.renewal()).toBe(
      'On Oct 3, move the $480 that you save on “Gym”.',
    );
    const isMetSooner = withGoal(plan, {
      months: 3,
      deadline: '2027-04-01',
      alreadySaved: plan.goal.amount,
    });
    expect(living(isMetSooner, '2027-02-01').today.renewal()).toBe('');
  });

  it('lists the changes to keep up, with what each saves', () => {
    const [habit] = trip().habits;
    const kept = (lines) => {
      const scenarios = [{ ...trip().scenarios[0], changes: { h: lines } }];
      const [{ what, insteadOf, saves }] = living(
        trip({ scenarios }),
        '2027-01-04',
      ).today.changes();
      return [what, insteadOf, saves.replace(/\s/g, ' ')];
    };
    expect([kept([]), kept([{ ...habit, every: 2 }])]).toEqual([
      ['No Gym', '', '+$100 a month'],
      ['Gym', 'every 2 months, instead of once a month', '+$50 a month'],
    ]);
  });

  it('takes no check-in before the start', () => {
    const life = living(trip({ goal: { start: '2027-02-01' } }), '2027-01-20');
    expect([life.type('10'), life.plan().checkIns]).toEqual([false, []]);
  });

  it('points out a check-in in the future, which hides a typed balance', () => {
    const { today } = living(trip({ checkIns: [on('2028-02-04', 100)] }), '2027-02-10');
    expect(today.balanceNote()).toContain('Feb 4, 2028, which is in the future');
  });
});
