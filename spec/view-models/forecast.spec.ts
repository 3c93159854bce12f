import { Breakdowns } from '../../src/view-models/forecast/breakdowns';
import { ForecastViewModel } from '../../src/view-models/forecast/forecast-view-model';
import { alone } from '../support/panels';
import {
  caseNamed,
  firstVisit,
  forecastCases,
  realLife,
  realLifeCases,
  threeHabits,
  withGoal,
} from '../support/plans';

const forecastOf = (plan) => alone(ForecastViewModel, plan)[0];
const rowsOf = (forecast) => forecast.rows().map((row) => row());
const figure = (plan, name) =>
  forecastOf(plan)
    .columns()[0]
    .figure(rowsOf(forecastOf(plan)).find((row) => row.name === name));
const verdict = (plan) => {
  const { answer, detail } = forecastOf(plan).verdict();
  return `${answer} ${detail}`;
};

describe('The forecast view model', () => {
  it('answers in a sentence', () => {
    expect(verdict(firstVisit())).toBe(
      'Proposed change gets you to $500 on Oct 25, 2027, 3.7 months late. You need $31.59 more a month.',
    );
    expect(verdict(withGoal(firstVisit(), { amount: 31050 }))).toContain(
      'on Jul 4, 2027, right on time.',
    );
    expect(verdict(withGoal(firstVisit(), { months: 12 }))).toContain(
      '2.3 months early. You have $10.08 a month to spare.',
    );
    expect(verdict(withGoal(firstVisit(), { alreadySaved: 50000 }))).toBe(
      'You already have $500. No change is needed.',
    );
    expect(verdict(caseNamed('no change never arrives').plan)).toContain(
      'never gets you to $500: it saves nothing yet.',
    );
    expect(verdict({ ...firstVisit(), scenarios: [] })).toContain('What are you saving for?');
    expect(verdict({ ...withGoal(firstVisit(), { name: 'Tent' }), scenarios: [] })).toBe(
      'Getting to $500 in time takes a change. You need $83.34 more a month.',
    );
  });

  it('shows no NaN, Infinity or negative months in any case', () => {
    for (const { name, plan } of [...forecastCases, ...realLifeCases]) {
      const forecast = forecastOf(plan);
      const figures = forecast.columns().flatMap((column) => rowsOf(forecast).map(column.figure));
      const shown = JSON.stringify([
        figures,
        forecast.verdict(),
        new Breakdowns(forecast).growth(),
        new Breakdowns(forecast).monthly(),
      ]);
      expect(shown)
        .withContext(name)
        .not.toMatch(/NaN|Infinity|undefined|null|-[\d.]+ months/);
    }
  });

  it('speaks from the real balance, and gives the shortfall both ways', () => {
    expect(verdict(realLife('behind halfway'))).toMatch(
      /^As of Dec 21, 2026, you get to \$600 on .* late\. Add \$250 once, or \$83\.34 more a month\.$/,
    );
  });

  it('is never green once the deadline has passed, whatever was planned', () => {
    const plan = withGoal(firstVisit(), { amount: 30000 });
    const on = (day) => alone(ForecastViewModel, plan, () => day)[0].verdict();
    expect([on('2027-07-04').tone, on('2027-07-05').tone]).toEqual(['on-time', 'late']);
    expect(on('2027-07-05').answer).toBe('The deadline for Weekend away, Jul 4, 2027, has passed.');
  });

  it('names the goal at risk, and has its status', () => {
    const moreGoals = [{ id: 'g', name: 'Phone', amount: 70000, deadline: '2027-12-01' }];
    const { status, answer } = forecastOf({
      ...withGoal(firstVisit(), { amount: 30000 }),
      moreGoals,
    }).verdict();
    expect([status, answer]).toEqual(['late', jasmine.stringContaining('$700 for Phone')]);
  });

  it('does not let the example speak for a person’s own habits', () => {
    const plan = firstVisit();
    plan.habits.push({ ...plan.habits[0], id: 'own', item: 'espresso', size: 'single' });
    expect(verdict(plan)).not.toContain('Proposed change');
  });

  it('marks the soonest of several scenarios only', () => {
    const marks = (plan) =>
      forecastOf(plan)
        .columns()
        .map((column) => column.isSoonest());
    expect(marks(threeHabits())).toEqual([false, true, false]);
    expect(marks(firstVisit())).toEqual([false]);
  });

  it('gives the room to slip', () => {
    // floor(30.4375 x 10.08 / 51.75)
    expect(figure(withGoal(firstVisit(), { months: 12 }), 'room-to-slip')).toBe('5 days a month');
    expect(figure(withGoal(firstVisit(), { otherDepositPerMonth: 9000 }), 'room-to-slip')).toBe(
      'Change not needed',
    );
  });

  it('shows interest apart, and says when figures are in today’s money', () => {
    const plan = withGoal(caseNamed('no change never arrives').plan, {
      alreadySaved: 10000,
      apyPercent: 10,
    });
    // 100 x 1.1^5
    expect(new Breakdowns(forecastOf(plan)).growth()[1].cells).toEqual([
      { text: '$161.05', note: '$61.05 interest' },
    ]);
    expect(forecastOf(withGoal(plan, { inflationPercent: 2 })).assumptions()).toContain(
      'today’s money',
    );
  });

  it('pages 600 months, with every month on one page', () => {
    const breakdowns = new Breakdowns(forecastOf(withGoal(firstVisit(), { months: 600 })));
    const dates = breakdowns.page.options().flatMap(({ value }) => {
      breakdowns.page.choose(value);
      return breakdowns.monthly().map(({ heading }) => heading);
    });
    expect([dates[0], dates[600]]).toEqual(['Jan 4, 2027', 'Jan 4, 2077']);
  });
});
