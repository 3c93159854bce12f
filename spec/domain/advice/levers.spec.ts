import { extraDeposit, laterDeadline } from '../../../src/domain/advice/levers';
import { whatCouldRelax } from '../../../src/domain/advice/slack';
import { progressOf } from '../../../src/domain/forecast/progress';
import { settleEdit } from '../../../src/domain/living/settle-edit';
import { firstVisit, realLife, withGoal } from '../../support/plans';

const after = (plan, { changes }) => settleEdit(plan, { ...plan, ...changes });
const pull = (lever, plan, ...more) => lever(plan, plan.scenarios[0], ...more);
const movedIn = (plan, ...more) =>
  pull(laterDeadline, plan, ...more).moved.map(({ name, deadline }) => [name, deadline]);

describe('A later deadline', () => {
  it('is the day on which the scenario arrives, and starts a clean slate', () => {
    const plan = realLife('behind halfway');
    expect(movedIn(plan)).toEqual([['Weekend away', '2027-06-06']]);
    const { aheadBy, outlook } = progressOf(after(plan, pull(laterDeadline, plan)));
    expect([aheadBy, outlook.status]).toEqual([0, 'on-time']);
  });

  it('moves again when it passes another goal', () => {
    // At $120 a month, $600 takes five months. That passes the sofa, and both take 8 1/3.
    const plan = realLife('the nearer goal sets the pace');
    plan.moreGoals[0].deadline = '2027-05-20';
    expect(movedIn(plan)).toEqual([['Weekend away', '2027-09-14']]);
  });

  it('is never a day that has gone by', () => {
    expect(movedIn(realLife('short after the deadline'), '2027-12-01')[0][1]).toBe('2027-12-01');
  });

  it('is not offered when on time, or out of reach', () => {
    expect(pull(laterDeadline, withGoal(firstVisit(), { months: 12 }))).toBeNull();
    expect(pull(laterDeadline, withGoal(firstVisit(), { amount: 5175 * 601 }))).toBeNull();
  });
});

describe('An extra deposit', () => {
  it('is what is short each month from the latest check-in', () => {
    const plan = realLife('behind halfway');
    const lever = pull(extraDeposit, plan);
    expect([lever.perMonth, lever.perPayday]).toEqual([8334, null]);
    expect(after(plan, lever)).toEqual(realLife('a larger deposit does not make the past worse'));
  });

  it('is given for each payday too', () => {
    // Thirteen transfers of $100 must become $110.
    const plan = withGoal(realLife('thirteen paydays'), { amount: 143000 });
    expect(pull(extraDeposit, plan)).toEqual(
      jasmine.objectContaining({ perPayday: 1000, transfer: 11000 }),
    );
  });

  it('is not offered when no deposit can come in time', () => {
    expect(pull(extraDeposit, realLife('no payday before the deadline'))).toBeNull();
    expect(pull(extraDeposit, realLife('short after the deadline'))).toBeNull();
  });
});

describe('What could be relaxed', () => {
  it('is a habit, the deposit or the deadline, each alone', () => {
    // $90 and $51.75 a month, where $83.34 is needed. $500 takes 3.53 months.
    const plan = withGoal(firstVisit(), { otherDepositPerMonth: 9000 });
    const { habits, lowerDeposit, soonerDeadline } = pull(whatCouldRelax, plan);
    expect(after(plan, habits[0]).scenarios[0].changes).toEqual({});
    expect(lowerDeposit.perMonth).toBe(5841);
    expect(soonerDeadline.deadline).toBe('2027-04-20');
  });

  it('is nothing when late or exactly on time', () => {
    expect(pull(whatCouldRelax, firstVisit())).toBeNull();
    expect(
      pull(whatCouldRelax, realLife('a faithful depositor is not behind the day before payday')),
    ).toBeNull();
  });
});
