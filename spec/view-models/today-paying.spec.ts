import { MOST } from '../../src/domain/plan/limits';
import { mergePlans } from '../../src/domain/plan/merge';
import { on, trip, tripAndPhone } from '../support/followed-plans';
import { living, read } from '../support/lived-today';

const halfway = (more) => trip({ checkIns: [on('2027-07-04', 600)], ...more });

describe('A drop in the balance', () => {
  for (const day of ['2027-07-10', '2027-07-04']) {
    describe(`on ${day}`, () => {
      function dropped(plan, balance) {
        const life = living(plan, day);
        life.type(balance);
        return { ...life, spending: life.today.spending() };
      }

      it('is asked about before any remedy is offered', () => {
        const { today, labels } = dropped(halfway(), '200');
        expect([today.heading(), labels(), today.next.needsRemedy()]).toEqual([
          'Your balance is $400 lower. What was it for?',
          [],
          false,
        ]);
      });

      it('can be part of a goal, which stays on time', () => {
        const life = dropped(halfway(), '200');
        life.spending.payPart();
        expect([life.answer(), life.today.top().note, life.aheadBy(), life.today.asks()]).toEqual([
          'You get to $800 on Jan 4, 2028, right on time.',
          '$400 paid and $800 to save',
          0,
          'none',
        ]);
        life.undo();
        expect([life.plan().goal.amount, life.today.asks()]).toEqual([120000, 'drop']);
      });

      it('is asked about again for what a smaller part leaves', () => {
        const { today, spending } = dropped(halfway(), '200');
        spending.amount.type('250');
        spending.payPart();
        expect([today.top().note, today.heading()]).toEqual([
          '$250 paid and $950 to save',
          'Your balance is $150 lower. What was it for?',
        ]);
      });

      it('can be any goal, in any order', () => {
        const life = dropped(tripAndPhone(), '300');
        life.spending.payWhole(life.spending.goals()[1]);
        expect([life.plan().moreGoals[0].doneOn, life.today.top().title, life.balance()]).toEqual([
          day,
          'Trip',
          jasmine.stringContaining('$300 of $600'),
        ]);
        expect([life.today.asks(), life.today.verdict().status, life.aheadBy()]).toEqual([
          'none',
          'on-time',
          0,
        ]);
      });

      it('can be something else, which is then named as the cause', () => {
        const { today, spending, labels } = dropped(halfway(), '250');
        spending.withdraw();
        expect(today.verdict().detail).toMatch(
          /^The withdrawal of \$350 on Jul \d+ moved the date.$/,
        );
        // $950 in six transfers.
        expect(labels()[0]).toBe('Move $158.34 each payday');
      });
    });
  }

  it('names a goal that was paid first as the cause of a delay', () => {
    const life = living({ ...tripAndPhone(), checkIns: [on('2027-08-04', 600)] }, '2027-08-10');
    life.type('300');
    life.today.spending().payWhole(life.today.spending().goals()[1]);
    expect(life.today.verdict().detail).toContain('Paying for “Phone” first moved the date.');
  });

  it('can be a corrected typo, which leaves one balance', () => {
    const life = living(halfway(), '2027-07-10');
    life.type('6000');
    life.type('600');
    life.today.balance.forgetDrop();
    expect([life.today.asks(), life.plan().checkIns.length]).toEqual(['none', 2]);
  });

  it('is not asked about where a bill explains it', () => {
    const events = [{ id: 'e', name: 'Vet', date: '2027-07-08', amount: -35000 }];
    const life = living(halfway({ events }), '2027-07-10');
    life.type('250');
    expect(life.today.asks()).toBe('none');
  });

  it('keeps what was behind when a part is paid', () => {
    const life = living(trip({ checkIns: [on('2027-07-04', 500)] }), '2027-07-10');
    life.type('100');
    life.today.spending().payPart();
    expect(life.aheadBy()).toBe(-10000);
  });

  it('loses nothing when there is no room to record it', () => {
    const events = Array.from({ length: MOST.events }, (_, at) => ({
      id: `e${at}`,
      name: '',
      date: '2030-01-01',
      amount: 1,
    }));
    const life = living(halfway({ events }), '2027-07-10');
    life.type('200');
    expect([life.today.spending().payPart(), life.plan().goal.amount]).toEqual([false, 120000]);
  });
});

describe('Money taken out that no balance shows yet', () => {
  it('comes off the balance, for the goal that is chosen', () => {
    const life = living(tripAndPhone(), '2027-07-10');
    life.today.beginTakingOut();
    const spending = life.today.spending();
    expect(spending.payPart()).toBeFalse();
    spending.amount.type('120');
    spending.partGoal.choose('1');
    spending.payPart();
    expect([life.balance(), life.today.goals().map(({ paid }) => paid)]).toEqual([
      '$480 of $780, on Jul 10',
      ['', '$120 paid and $180 to save'],
    ]);
  });
});

describe('A finished goal', () => {
  const reached = (more) => trip({ checkIns: [on('2027-12-04', 1250)], ...more });
  function finished(plan = reached()) {
    const life = living(plan, '2027-12-04');
    life.today.moments()[0].markDone();
    return life;
  }

  it('has its moment, and keeps the balance that reached it', () => {
    expect(living(reached(), '2027-12-04').today.heading()).toBe('You made it!');
    const life = finished();
    expect([life.plan().checkIns, life.today.asks(), life.today.top().note]).toEqual([
      [on('2027-12-04', 1250), on('2027-12-04', 50)],
      'finished',
      '$50 is left over.',
    ]);
    const renamed = { ...reached(), goal: { ...reached().goal, name: 'Rome' } };
    expect(mergePlans(reached(), renamed, life.plan()).checkIns).toEqual(life.plan().checkIns);
    life.undo();
    expect(life.plan()).toEqual(reached());
  });

  it('leads to a next goal that starts today, and stays as a record', () => {
    const scenarios = [{ ...trip().scenarios[0], oneOffCost: 5000 }];
    const life = finished(reached({ scenarios }));
    const record = life.plan();
    life.day('2028-02-10');
    life.plans.startNextGoal({ name: 'Sofa', amount: 35000 });
    expect([life.balance(), life.due(), read(life.today.next.transfer()), life.answer()]).toEqual([
      '$50 of $350, on Feb 10',
      undefined,
      'Next, move $100.00 on Mar 4',
      jasmine.stringContaining('on May 4, 2028'),
    ]);
    expect(life.plans.plans().map(({ plan }) => plan)).toEqual([life.plan(), record]);
    life.undo();
    expect(life.plans.plans().map(({ plan }) => plan)).toEqual([record]);
  });

  for (const typed of [{ name: 'S' }, { amount: 300 }, { months: 3 }, { deadline: '2028-06-01' }]) {
    it(`is not lost by typing ${Object.keys(typed)} over it`, () => {
      const life = finished();
      const record = life.plan();
      life.edit({ goal: { ...record.goal, ...typed } });
      expect(life.plan().goal).toEqual(
        jasmine.objectContaining({ ...typed, start: '2027-12-04', alreadySaved: 5000 }),
      );
      expect([life.plan().goal.doneOn, life.plans.plans()[1].plan]).toEqual([undefined, record]);
    });
  }

  it('gives way to the next goal of the same plan', () => {
    const moreGoals = [{ id: 'g', name: 'Phone', amount: 70000, deadline: '2028-08-01' }];
    const { today, balance, answer } = finished(reached({ moreGoals }));
    expect([today.top().title, balance(), today.asks(), answer()]).toEqual([
      'Phone',
      '$50 of $700, on Dec 4',
      'none',
      jasmine.stringContaining('$700 on Jul 4, 2028'),
    ]);
  });
});

describe('A goal that is reached while another is open', () => {
  // The plan expects $1,000 by 4 November. The $600 trip was due a month before.
  function withBalance(balance) {
    const life = living(tripAndPhone(), '2027-11-04');
    life.type(balance);
    return { ...life, moment: life.today.moments()[0] };
  }

  it('is named, and is not taken as paid while the balance is as planned', () => {
    const { today, moment } = withBalance('1000');
    expect([today.heading(), today.celebrates(), moment.mayBePaid()]).toEqual([
      'You have enough for “Trip”!',
      true,
      false,
    ]);
  });

  it('is not celebrated beside a late goal, and does not come off a balance twice', () => {
    const { today, moment, plan } = withBalance('620');
    expect([today.celebrates(), moment.mayBePaid()]).toEqual([false, true]);
    moment.markPaidBefore();
    expect([plan().goal.doneOn, today.forecast().openingBalance]).toEqual(['2027-11-04', 62000]);
  });
});

describe('The balance that due transfers would make', () => {
  it('names the one-off cost that comes off it', () => {
    const scenarios = [{ ...trip().scenarios[0], oneOffCost: 18000 }];
    const { due } = living(trip({ scenarios, goal: { alreadySaved: 50000 } }), '2027-02-10');
    expect(read(due().outcome())).toBe('After the $180 up front, that makes $420.00.');
  });
});
