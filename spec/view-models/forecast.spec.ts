import { withoutEmphasis } from '../../src/text/emphasis';
import { assumptionsInWords } from '../../src/text/plan-words';
import { ComparisonTable } from '../../src/view-models/forecast/comparison-table';
import { Levers } from '../../src/view-models/forecast/levers';
import { Breakdowns } from '../../src/view-models/forecast/breakdowns';
import { ForecastViewModel } from '../../src/view-models/forecast/forecast-view-model';
import { trip } from '../support/followed-plans';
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
const tableOf = (plan) => new ComparisonTable(forecastOf(plan));
const rowsOf = (table) => table.rows().map((row) => row());
const figure = (plan, name) =>
  tableOf(plan)
    .columns()[0]
    .figure(rowsOf(tableOf(plan)).find((row) => row.name === name));
const verdict = (plan) => {
  const { lead, answer, detail } = forecastOf(plan).verdict();
  return withoutEmphasis([lead, answer, detail].filter(Boolean).join(' | '));
};

describe('The forecast view model', () => {
  it('answers with a date and a sentence', () => {
    expect(verdict(firstVisit())).toBe(
      'Tall Regular gets you to $500 on | October 25, 2027 | That is 4 months late.',
    );
    expect(verdict(withGoal(firstVisit(), { amount: 31050 }))).toContain(
      'July 4, 2027 | That is right on time.',
    );
    expect(verdict(withGoal(firstVisit(), { months: 12 }))).toContain(
      'That is 2 months early, with $10.08 a month to spare.',
    );
    // $3,000 at $51.75 a month takes 58 months, which is 52 more than there are.
    expect(verdict(withGoal(firstVisit(), { amount: 300000 }))).toContain(
      'That is about 4 years late.',
    );
    expect(verdict(withGoal(firstVisit(), { alreadySaved: 50000 }))).toBe(
      'You already have $500 | No change is needed.',
    );
    expect(verdict(caseNamed('a dearer habit never arrives').plan)).toMatch(
      /does not get you to \$500 \| Not at this pace \| It costs .* a month more than now/,
    );
    expect(verdict({ ...firstVisit(), scenarios: [] })).toContain('What are you saving for?');
    expect(verdict({ ...withGoal(firstVisit(), { name: 'Tent' }), scenarios: [] })).toContain(
      'Getting to $500 in time takes a change. | What will you change?',
    );
  });

  it('answers for the soonest way until another is chosen, and names one that is on time', () => {
    const plan = withGoal(threeHabits(), { otherDepositPerMonth: 650 });
    const forecast = forecastOf(plan);
    expect([forecast.selectedWay().name, forecast.alternative()]).toEqual(['Pack lunch', '']);
    forecast.chosenId('s3');
    expect([forecast.verdict().status, withoutEmphasis(forecast.alternative())]).toEqual([
      'late',
      'Pack lunch is on time.',
    ]);
  });

  it('keeps a suggestion that is taken up in its place and colour', () => {
    const plan = firstVisit();
    const forecast = forecastOf(plan);
    const suggestion = (place) => ({
      place,
      name: `Suggestion ${place}`,
      forecast: { ...forecast.selected() },
    });
    forecast.suggested([suggestion(0)]);
    forecast.receive({
      ...plan,
      scenarios: [...plan.scenarios, { ...plan.scenarios[0], id: 'b', name: 'Taken' }],
    });
    forecast.adopt('b', 1);
    expect(forecast.ways().map(({ name, series }) => `${series} ${name}`)).toEqual([
      '0 Tall Regular',
      '2 Taken',
      '1 Suggestion 0',
    ]);
  });

  it('says when a one-off cost has paid for itself', () => {
    const plan = firstVisit();
    plan.scenarios[0].oneOffCost = 18000;
    const forecast = forecastOf(plan);
    // 180 / 51.75 is 3.478 months: 4 April, and 15 of that month's 30 days.
    expect(forecast.wordsFor(forecast.selectedWay()).payback).toBe(
      '$180 up front pays for itself by Apr 19, 2027',
    );
  });

  it('shows no NaN, Infinity or negative months in any case', () => {
    for (const { name, plan } of [...forecastCases, ...realLifeCases]) {
      const forecast = forecastOf(plan);
      const table = new ComparisonTable(forecast);
      const figures = table.columns().flatMap((column) => rowsOf(table).map(column.figure));
      const shown = JSON.stringify([
        figures,
        Object.values(forecast.verdict()),
        forecast.ways().map((way) => forecast.wordsFor(way)),
        new Breakdowns(forecast).growth(),
        new Breakdowns(forecast).monthly(),
      ]);
      expect(shown)
        .withContext(name)
        .not.toMatch(/NaN|Infinity|undefined|null|-[\d.]+ months/);
    }
  });

  it('speaks from the real balance', () => {
    const forecast = forecastOf(realLife('behind halfway'));
    expect([forecast.verdict().status, new Levers(forecast).moreLabel()]).toEqual([
      'late',
      'Put in $83.34 more a month',
    ]);
  });

  it('is never green once the deadline has passed, whatever was planned', () => {
    const plan = withGoal(firstVisit(), { amount: 30000 });
    const on = (day) => alone(ForecastViewModel, plan, () => day)[0].verdict();
    expect([on('2027-07-04').tone, on('2027-07-05').tone]).toEqual(['on-time', 'late']);
    expect(on('2027-07-05').answer).toBe('The deadline has passed');
  });

  it('names the goal at risk, and has its status', () => {
    const moreGoals = [{ id: 'g', name: 'Phone', amount: 70000, deadline: '2027-12-01' }];
    const { status, lead } = forecastOf({
      ...withGoal(firstVisit(), { amount: 30000 }),
      moreGoals,
    }).verdict();
    expect([status, lead]).toEqual(['late', jasmine.stringContaining('$700 for Phone')]);
  });

  it('does not let the example speak for a person’s own habits', () => {
    const plan = firstVisit();
    plan.habits.push({ ...plan.habits[0], id: 'own', item: 'espresso', size: 'single' });
    expect(verdict(plan)).not.toContain('Tall Regular');
  });

  it('marks the soonest of several scenarios only', () => {
    const marks = (plan) =>
      tableOf(plan)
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
    expect(
      assumptionsInWords(withGoal(plan, { inflationPercent: 2 }), forecastOf(plan).money()),
    ).toContain('today’s money');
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

describe('The levers under the chart', () => {
  const labels = (levers) => [levers.moreLabel(), levers.laterLabel(), levers.onceNote()];

  it('each put the selected way on time, and then offer nothing', () => {
    for (const [pull, goal] of [
      // The example saves $51.75 a month, of the $83.34 that is needed.
      ['putInMore', { otherDepositPerMonth: 3159 }],
      ['moveDeadline', { deadline: '2027-10-25' }],
    ]) {
      const forecast = forecastOf(firstVisit());
      const levers = new Levers(forecast);
      expect(labels(levers)).toEqual(['Put in $31.59 more a month', 'Move the deadline', '']);
      levers[pull]();
      expect(forecast.state().goal).toEqual(jasmine.objectContaining(goal));
      expect(labels(levers)).toEqual(['', '', '']);
    }
  });

  it('offer no deadline beyond the limit', () => {
    expect(
      new Levers(forecastOf(withGoal(firstVisit(), { amount: 5175 * 601 }))).laterLabel(),
    ).toBe('');
  });

  it('give a single amount once the deadline has passed', () => {
    expect(labels(new Levers(forecastOf(realLife('short after the deadline'))))).toEqual([
      '',
      'Move the deadline',
      jasmine.stringContaining('$150'),
    ]);
  });
});

describe('A way’s card, with several goals', () => {
  const arrivalWith = (deadline) => {
    const moreGoals = [{ id: 'phone', name: 'Phone', amount: 30000, deadline }];
    const forecast = forecastOf(trip({ goal: { months: 18 }, moreGoals }));
    return forecast.wordsFor(forecast.ways()[0]).arrival.date;
  };

  it('has the date of a goal at risk, or else of the last, so that cards can be compared', () => {
    // At $100 a month, the $300 phone takes 3 months, and the $1,200 trip 12 more.
    expect(['2027-03-04', '2027-06-04'].map(arrivalWith)).toEqual(['2027-04-04', '2028-04-04']);
  });
});
