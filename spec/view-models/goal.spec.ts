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

  it('turns a picked deadline into the whole months that fit, and says so', () => {
    const [goal] = alone(GoalViewModel);
    goal.deadlineDate.type('2027-12-03');
    expect(goal.months.text()).toBe('10');
    expect(goal.deadlineNote()).toBe(
      'Dec 3, 2027 leaves 10 whole months, so the deadline is Nov 4, 2027.',
    );
    goal.deadlineDate.type('2027-02-03');
    expect(goal.deadlineDate.problem()).toBe('Pick Feb 4, 2027 or later.');
  });

  it('summarises the folded options that are set', () => {
    const [goal] = alone(GoalViewModel);
    goal.apy.type('4,125%');
    goal.monthLength.choose('four-weeks');
    expect(goal.optionsSummary()).toBe('4.125% interest · four-week months');
  });
});
