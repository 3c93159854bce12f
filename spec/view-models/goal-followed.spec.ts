import { GoalViewModel } from '../../src/view-models/goal/goal-view-model';
import { on, trip, tripAndPhone } from '../support/followed-plans';
import { alone } from '../support/panels';
import { withGoal } from '../support/plans';

describe('The goal strip of a plan that is followed', () => {
  it('shows and edits the goal that is still open', () => {
    const plan = withGoal(tripAndPhone(), { doneOn: '2027-07-04' });
    const [strip] = alone(GoalViewModel, plan);
    const { name, amount, months, deadlineDate } = strip;
    expect([name, amount, months, deadlineDate].map((field) => field.text())).toEqual([
      'Phone',
      '300',
      '12',
      '2028-01-04',
    ]);
    expect(strip.goalsSummary()).toBe('');
    name.type('Laptop');
    amount.type('900');
    months.type('14');
    expect([strip.state().goal, strip.state().moreGoals]).toEqual([
      plan.goal,
      [{ id: 'phone', name: 'Laptop', amount: 90000, deadline: '2028-03-04' }],
    ]);
  });

  it('gives the whole transfer on the paydays line', () => {
    const [strip] = alone(GoalViewModel, trip({ goal: { otherDepositPerMonth: 2000 } }));
    expect(strip.paydaysSummary(12000)).toBe('You move $120 on the 4th');
  });

  it('says of money on or before a check-in’s day that the balance holds it', () => {
    const events = ['2027-06-20', '2027-07-04', '2027-07-05'].map((date) => ({
      id: date,
      name: '',
      date,
      amount: -35000,
    }));
    const [strip] = alone(GoalViewModel, trip({ events, checkIns: [on('2027-07-04', 600)] }));
    const held = jasmine.stringContaining('Your balance of Jul 4, 2027 already holds this');
    expect(strip.events.rows().map((row) => row.hint())).toEqual([held, held, '']);
    expect(strip.events.rows()[1].summary()).toBe('Withdrawal, $350 out on Jul 4, 2027');
  });
});
