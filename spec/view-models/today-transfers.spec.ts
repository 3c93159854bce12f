import fc from 'fast-check';
import { forecastFromNow } from '../../src/domain/forecast/forecast';
import { changeCurrency } from '../../src/domain/plan/change-currency';
import { mergePlans } from '../../src/domain/plan/merge';
import { futureNote } from '../../src/text/today/check-in-words';
import { withoutEmphasis } from '../../src/text/emphasis';
import { on, trip, withFee } from '../support/followed-plans';
import { living, read } from '../support/lived-today';

const asked = ({ due }) => [read(due().question()), read(due().outcome())];
const next = ({ today }) => read(today.next.transfer());
const bill = (date, dollars) => ({ id: date, name: 'Vet', date, amount: -100 * dollars });

describe('Today, when a transfer is due,', () => {
  it('asks about it, and words the verdict as an "if" that is not green', () => {
    const life = living(trip(), '2027-02-08');
    expect(asked(life)).toEqual(['Did you move $100.00 on Feb 4?', 'That makes $100.00.']);
    expect(life.answer()).toBe('If so, you get to $1,200 on Jan 4, 2028, right on time.');
    expect(life.today.verdict()).toEqual(
      jasmine.objectContaining({ status: 'on-time', tone: 'none', isUnconfirmed: true }),
    );
    expect(life.balance()).toBe('$0 of $1,200, on Jan 4');
  });

  it('asks about several at once, and Yes dates the balance on the last', () => {
    const life = living(trip(), '2027-04-20');
    expect(asked(life)[0]).toBe('Did you move $300.00 in 3 transfers, the last on Apr 4?');
    life.due().confirm();
    expect([life.plan().checkIns, life.due(), life.today.verdict().tone, next(life)]).toEqual([
      [on('2027-04-04', 300)],
      undefined,
      'on-time',
      'Next, move $100.00 on May 4',
    ]);
    life.undo();
    expect(life.plan()).toEqual(trip());
  });

  it('says what skipping costs, and skips with the unchanged balance', () => {
    const life = living(trip({ checkIns: [on('2027-03-04', 200)] }), '2027-04-06');
    expect(withoutEmphasis(life.due().costOfSkipping())).toContain('Feb 4, 2028, 31 days late');
    life.due().skip();
    expect([life.plan().checkIns.at(-1), life.aheadBy()]).toEqual([on('2027-04-04', 200), -10000]);
    life.undo();
    expect(life.plan().checkIns.length).toBe(1);
  });

  it('counts money on a date in either answer', () => {
    const plan = trip({ checkIns: [on('2027-03-04', 200)], events: [bill('2027-03-20', 50)] });
    const life = living(plan, '2027-04-06');
    expect(asked(life)[1]).toBe('With what else the plan expects by then, that makes $250.00.');
    life.due().skip();
    expect([life.plan().checkIns.at(-1).balance, life.today.asks()]).toEqual([15000, 'none']);
  });

  it('leaves an earlier goal’s money in the balance until it is paid', () => {
    const moreGoals = [{ id: 'g', name: 'Hat', amount: 15000, deadline: '2027-03-10' }];
    expect(asked(living(trip({ moreGoals }), '2027-04-06'))[1]).toBe('That makes $300.00.');
  });

  it('uses the month ends where there are no paydays', () => {
    const evenly = (checkIns, day) => living(trip({ paydays: undefined, checkIns }), day);
    expect(evenly([], '2027-02-03').due()).toBeUndefined();
    expect(asked(evenly([], '2027-03-10'))[0]).toBe('Did you move $200.00 by Mar 4?');
    // 14 of the month's 28 days come after the check-in.
    expect(asked(evenly([on('2027-02-18', 150)], '2027-03-10'))).toEqual([
      'Did you move $50.00 by Mar 4?',
      'That makes $200.00.',
    ]);
  });

  it('does not forgive a one-off cost that the balance cannot bear yet', () => {
    const scenarios = [{ ...trip().scenarios[0], oneOffCost: 15000 }];
    for (const [answer, date] of [
      ['confirm', '2028-03-04'],
      ['skip', '2028-04-04'],
    ]) {
      const life = living(trip({ scenarios }), '2027-02-08');
      life.due()[answer]();
      expect(life.today.forecast().arrival.date).withContext(answer).toBe(date);
    }
  });

  it('never moves a date by Yes', () => {
    const paydays = fc.oneof(
      fc.integer({ min: 1, max: 31 }).map((day) => ({ per: 'month', days: [day] })),
      fc.integer({ min: 1, max: 4 }).map((every) => ({ per: 'week', every, from: '2027-01-08' })),
    );
    const month = fc.integer({ min: 3, max: 9 });
    fc.assert(
      fc.property(paydays, month, fc.nat(30000), (paydays, month, oneOffCost) => {
        const plan = trip({ paydays, scenarios: [{ ...trip().scenarios[0], oneOffCost }] });
        const life = living(plan, `2027-0${month}-15`);
        life.due().confirm();
        expect([life.due(), life.today.forecast().arrival.date]).toEqual([
          undefined,
          forecastFromNow(plan, plan.scenarios[0]).arrival.date,
        ]);
      }),
      { numRuns: 40 },
    );
  });
});

describe('Today asks for no transfer', () => {
  it('on the opening day, or on a day that has its check-in', () => {
    const opening = living(trip(), '2027-01-04');
    const checkedIn = living(trip({ checkIns: [on('2027-02-04', 100)] }), '2027-02-04');
    expect([opening.due(), next(opening), checkedIn.due(), next(checkedIn)]).toEqual([
      undefined,
      'Next, move $100.00 on Feb 4',
      undefined,
      'Next, move $100.00 on Mar 4',
    ]);
  });

  it('once every goal is reached', () => {
    const { today, answer } = living(trip({ checkIns: [on('2027-07-04', 1500)] }), '2027-09-09');
    expect([today.asks(), today.hasTransfersLeft(), answer()]).toEqual([
      'reached',
      false,
      'You have $1,500, which is $300 over.',
    ]);
  });

  it('of nothing, but for a balance once the last is 35 days old', () => {
    const note = (day) => living(trip(withFee(0)), day).today.balanceNote();
    expect([note('2027-02-08'), note('2027-02-09')]).toEqual([
      '',
      jasmine.stringContaining('from Jan 4, 2027'),
    ]);
  });
});

describe('A transfer made early', () => {
  function paidEarly(balance = '700', day = '2027-07-30') {
    const paydays = { per: 'month', days: [31] };
    const life = living(
      trip({ goal: { amount: 130000 }, paydays, checkIns: [on('2027-06-30', 600)] }),
      day,
    );
    life.type(balance);
    return life;
  }

  it('is asked about, and counts once', () => {
    const life = paidEarly();
    expect([life.today.heading(), life.today.verdict().tone]).toEqual([
      'Does that include the $100 due on Jul 31?',
      'none',
    ]);
    life.today.answerEarly(true);
    expect([life.answer(), next(life), life.aheadBy()]).toEqual([
      'You get to $1,300 on Jan 31, 2028, 27 days late.',
      'With no change, the next transfer is $100.00 on Aug 31.',
      0,
    ]);
    expect(futureNote(life.plan(), life.today.wording())).toBe('');
    life.type('720');
    life.day('2027-08-02');
    expect([life.plan().checkIns.slice(1), life.due()]).toEqual([
      [on('2027-07-31', 720)],
      undefined,
    ]);
  });

  it('may be extra money after all', () => {
    const life = paidEarly();
    life.today.answerEarly(false);
    expect(life.answer()).toBe('You get to $1,300 on Dec 31, 2027, 4 days early.');
  });

  it('is not suspected of a little more, or long before the payday', () => {
    expect([paidEarly('620').today.asks(), paidEarly('700', '2027-07-05').today.asks()]).toEqual([
      'none',
      'none',
    ]);
  });
});

describe('An edit while transfers are due', () => {
  const february = () => trip({ checkIns: [on('2027-02-04', 100)] });
  function repriced() {
    const life = living(february(), '2027-07-10');
    // As it is typed, a key at a time.
    for (const price of [100, 1300, 13000]) life.edit(withFee(price));
    return life;
  }

  it('leaves them at the old amount', () => {
    const life = repriced();
    life.type('600');
    // Five more transfers of $130 pass $1,200.
    expect([life.aheadBy(), life.answer()]).toEqual([
      0,
      'You get to $1,200 on Dec 4, 2027, 4 weeks early.',
    ]);
  });

  it('still asks about them, along with later ones at the new amount', () => {
    const life = repriced();
    expect([...asked(life), life.balance()]).toEqual([
      'Did you move $500.00 in 5 transfers, the last on Jul 4?',
      'That makes $600.00.',
      '$100 of $1,200, on Feb 4',
    ]);
    life.day('2027-08-05');
    life.edit({ goal: { ...life.plan().goal, otherDepositPerMonth: 500 } });
    expect(asked(life)[0]).toBe('Did you move $630.00 in 6 transfers, the last on Aug 4?');
    life.due().confirm();
    expect(life.plan().checkIns).toEqual([on('2027-02-04', 100), on('2027-08-04', 730)]);
  });

  it('lets them be skipped, or be found missing, without calling that a drop', () => {
    const [skipped, typed] = [repriced(), repriced()];
    skipped.due().skip();
    typed.type('400');
    expect([skipped.plan().checkIns.at(-1), typed.today.asks(), typed.aheadBy()]).toEqual([
      on('2027-07-04', 100),
      'none',
      -20000,
    ]);
  });

  it('counts a withdrawal that is recorded for those months afterwards', () => {
    const life = repriced();
    life.edit({ events: [bill('2027-05-20', 50)] });
    expect(asked(life)[1]).toContain('$550.00');
  });

  it('says in one sentence why the transfer rose', () => {
    expect(repriced().today.repricing()).toBe(
      'The transfer rose from $100 to $130 because “Gym” costs more now, so cutting back on it saves more.',
    );
  });

  it('settles nothing for a new name, or for paydays that were only passed through', () => {
    const life = living(trip({ following: null, paydays: undefined }), '2027-01-20');
    life.edit({ following: 's' });
    for (const days of [[15, 31], [25]]) life.edit({ paydays: { per: 'month', days } });
    life.day('2027-03-01');
    life.edit({ goal: { ...life.plan().goal, name: 'Rome' } });
    expect(life.plan().checkIns).toEqual([]);
  });

  it('merges with another tab’s check-in, and keeps its amounts in another currency', () => {
    const [mine, other] = [repriced(), living(february(), '2027-07-10')];
    other.type('590');
    expect(living(mergePlans(february(), mine.plan(), other.plan()), '2027-07-10').aheadBy()).toBe(
      -1000,
    );
    expect(changeCurrency(mine.plan(), 'JPY').checkIns[1].unconfirmed).toEqual({
      count: 5,
      amount: 500,
    });
  });
});
