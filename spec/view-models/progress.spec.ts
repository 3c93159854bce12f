import { ProgressViewModel } from '../../src/view-models/progress/progress-view-model';
import { alone, chooseLabel } from '../support/panels';
import { caseNamed, firstVisit, realLife, threeHabits, withGoal } from '../support/plans';

function checkIn(progress, date, balance) {
  progress.date.type(date);
  progress.balance.type(balance);
  return progress.submit();
}

describe('The progress view model', () => {
  it('says how far behind a check-in is', () => {
    const [progress] = alone(ProgressViewModel, caseNamed('behind at a mid-month check-in').plan);
    expect([progress.aheadBy(), progress.neededFromNow(), progress.outlookDate().date]).toEqual([
      '-$40.55',
      '$42.34',
      '2027-11-14',
    ]);
    expect(progress.summary()).toContain('$40.55 behind the plan');
  });

  it('asks which of several scenarios is followed', () => {
    const [progress] = alone(ProgressViewModel, threeHabits());
    checkIn(progress, '2027-01-04', '250');
    expect(progress.summary()).toContain('Choose the way');
    chooseLabel(progress.following, 'Pack lunch');
    expect(progress.aheadBy()).toBe('$50.00');
  });

  it('has no amount to ask for from the deadline on', () => {
    const [progress] = alone(ProgressViewModel, firstVisit(), () => '2027-08-01');
    checkIn(progress, '2027-07-04', '300');
    // Six months at $51.75 is $310.50.
    expect(progress.summary()).toBe('On Jul 4, 2027 you were $10.50 behind the plan.');
    expect(progress.neededFromNow()).toMatch(/^\D+$/);
  });

  it('points out a check-in dated in the future', () => {
    const [progress] = alone(ProgressViewModel);
    checkIn(progress, '2027-01-04', '0');
    expect(progress.futureNote()).toBe('');
    checkIn(progress, '2028-01-04', '10');
    expect(progress.futureNote()).toContain('Jan 4, 2028, which is in the future');
  });

  it('keeps check-ins from before a moved start, and judges nothing by them', () => {
    const checkIns = [{ date: '2027-01-03', balance: 10000 }];
    const plan = { ...withGoal(firstVisit(), { alreadySaved: 30000 }), checkIns };
    const [progress] = alone(ProgressViewModel, { ...plan, following: plan.scenarios[0].id });
    expect([progress.hasProgress(), progress.newestFirst()]).toEqual([false, checkIns]);
    expect(progress.summary()).toContain('before the plan’s start');
    checkIn(progress, '2027-01-04', '310');
    expect(progress.aheadBy()).toBe('$10.00');
  });

  it('keeps one balance a day, offering Undo for the one replaced', () => {
    const [progress, told] = alone(ProgressViewModel);
    checkIn(progress, '2027-02-04', '40');
    checkIn(progress, '2027-02-04', '45');
    expect(progress.state().checkIns).toEqual([{ date: '2027-02-04', balance: 4500 }]);
    expect(told.undoMessages).toEqual(['Replaced the check-in of Feb 4, 2027.']);
  });

  it('gives the outlook of the goal that is still open', () => {
    const [progress] = alone(ProgressViewModel, realLife('a goal that is done has left the pot'));
    const { label, date } = progress.openOutlook();
    expect([label, date.date]).toEqual(['Outlook for “Sofa”', '2027-07-04']);
  });

  it('corrects the balance from before a payment without making it rule its day', () => {
    const checkIns = [50000, 0].map((balance) => ({ date: '2027-02-04', balance }));
    const [progress] = alone(ProgressViewModel, { ...firstVisit(), checkIns });
    expect(checkIns.map((entry) => progress.noteOn(entry))).toEqual(['Before paying', '']);
    progress.fillForm(checkIns[0]);
    checkIn(progress, '2027-02-04', '510');
    expect(progress.state().checkIns.map(({ balance }) => balance)).toEqual([51000, 0]);
  });

  it('refuses a date before the start and an empty balance', () => {
    const [progress] = alone(ProgressViewModel);
    expect(checkIn(progress, '2027-01-03', '')).toBeFalse();
    expect([progress.date.problem(), progress.balance.problem()]).toEqual([
      'Pick Jan 4, 2027 or later.',
      'Enter a number.',
    ]);
  });
});
