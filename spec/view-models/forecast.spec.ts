import { COMPARISON_ROWS } from '../../src/view-models/forecast/comparison';
import { Breakdowns } from '../../src/view-models/forecast/breakdowns';
import { ForecastViewModel } from '../../src/view-models/forecast/forecast-view-model';
import { alone } from '../support/panels';
import { caseNamed, firstVisit, forecastCases, threeHabits, withGoal } from '../support/plans';

const forecastOf = (plan) => alone(ForecastViewModel, plan)[0];
const figure = (plan, name) =>
  forecastOf(plan)
    .columns()[0]
    .figure(COMPARISON_ROWS.find((row) => row.name === name));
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
    expect(verdict({ ...firstVisit(), scenarios: [] })).toContain('Add a scenario');
  });

  it('shows no NaN, Infinity or negative months in any case', () => {
    for (const { name, plan } of forecastCases) {
      const forecast = forecastOf(plan);
      const figures = forecast.columns().flatMap((column) => COMPARISON_ROWS.map(column.figure));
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
