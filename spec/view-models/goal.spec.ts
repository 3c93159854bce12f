import { GoalViewModel } from '../../src/view-models/goal/goal-view-model';
import { alone } from '../support/panels';
import { firstVisit, withGoal } from '../support/plans';

describe('The goal view model', () => {
  it('shows the deadline and the target, and stops being the example once edited', () => {
    const [goal] = alone(GoalViewModel);
    expect([goal.deadline().date, goal.target(), goal.isExample()]).toEqual([
      '2027-07-04',
      '$83.34',
      true,
    ]);
    goal.months.type('7');
    expect([goal.deadline().date, goal.target(), goal.isExample()]).toEqual([
      '2027-08-04',
      '$71.43',
      false,
    ]);
  });

  it('keeps bad text with its reason, and the last good value in force', () => {
    const [goal] = alone(GoalViewModel);
    for (const [field, text, problem] of [
      [goal.months, '601', 'Enter 1 to 600 months.'],
      [goal.months, '6.5', 'Use a whole number.'],
      [goal.amount, '0', 'Enter $0.01 to $10,000,000,000.'],
      [goal.apy, '51', 'Enter 0 to 50 percent.'],
      [goal.name, 'x'.repeat(81), 'Use at most 80 characters.'],
      [goal.start, '0002-01-01', 'Pick Jan 1, 1900 or later.'],
    ]) {
      field.type(text);
      field.settle();
      expect([field.text(), field.problem()]).toEqual([text, problem]);
    }
    expect(goal.state()).toEqual(firstVisit());
  });

  it('shows how text was read on leaving the field', () => {
    const [goal] = alone(GoalViewModel);
    goal.amount.type('1234,5');
    expect(goal.amount.text()).toBe('1234,5');
    goal.amount.settle();
    expect(goal.amount.text()).toBe('1,234.50');
  });

  it('drops half-typed text when the value changes elsewhere', () => {
    const [goal] = alone(GoalViewModel);
    goal.months.type('');
    goal.receive(withGoal(firstVisit(), { months: 9 }));
    expect([goal.months.text(), goal.months.problem()]).toEqual(['9', '']);
  });

  it('keeps a given deadline to the day, when the start moves too, until months are typed', () => {
    const [goal] = alone(GoalViewModel);
    goal.deadlineDate.type('2027-12-03');
    goal.deadlineDate.settle();
    goal.start.type('2027-02-10');
    goal.start.settle();
    expect(goal.deadline().date).toBe('2027-12-03');
    goal.start.type('2027-12-03');
    expect(goal.start.problem()).toContain('Weekend away is due on Dec 3, 2027');
    goal.deadlineDate.type('2027-02-10');
    expect(goal.deadlineDate.problem()).toBe('Pick Feb 11, 2027 or later.');
    goal.months.type('3');
    expect(goal.deadline().date).toBe('2027-05-10');
  });

  it('adds money on a date, and points an early one to what is already saved', () => {
    const [{ events, state }] = alone(GoalViewModel);
    const form = events.form();
    form.name.type('Car tax');
    form.direction.choose('out');
    form.amount.type('180');
    form.date.type('2027-01-04');
    expect([events.add(), form.date.problem()]).toEqual([
      false,
      jasmine.stringContaining('“Saved so far”'),
    ]);
    form.date.type('2027-03-01');
    expect(events.add()).toBeTrue();
    expect(state().events).toEqual([
      { id: jasmine.any(String), name: 'Car tax', amount: -18000, date: '2027-03-01' },
    ]);
    expect(events.rows()[0].summary()).toBe('Car tax, $180 out on Mar 1, 2027');
  });

  it('stops at ten goals, and keeps what was typed', () => {
    const [{ moreGoals }, told] = alone(GoalViewModel);
    for (let number = 2; number <= 11; number++) {
      const { name, amount, date } = moreGoals.form();
      name.type(`Goal ${number}`);
      amount.type('10');
      date.type('2028-01-01');
      moreGoals.add();
    }
    expect([moreGoals.rows().length, moreGoals.form().name.text()]).toEqual([9, 'Goal 11']);
    expect(told.remarks).toEqual([jasmine.stringContaining('9 further goals is the limit')]);
  });

  it('takes the deposit per payday, and refuses one payday twice', () => {
    const [goal] = alone(GoalViewModel);
    goal.paydays.pattern.choose('week-2');
    goal.depositPerPayday.type('50');
    // 5000 x 30.4375 / 14 = 10870.5, rounded up
    expect(goal.state().goal.otherDepositPerMonth).toBe(10871);
    expect(goal.paydaysSummary()).toBe('Paid every 2 weeks, plus $50 of your own');
    goal.paydays.pattern.choose('month-2');
    goal.paydays.secondDay.type('15');
    expect(goal.paydays.secondDay.problem()).toContain('different days');
    expect(goal.state().paydays).toEqual({ per: 'month', days: [15, 31] });
  });

  it('summarises the folded options that are set', () => {
    const [goal] = alone(GoalViewModel);
    goal.apy.type('4,125%');
    goal.monthLength.choose('four-weeks');
    expect(goal.optionsSummary()).toBe('4.125% interest · Four-week months');
  });
});
