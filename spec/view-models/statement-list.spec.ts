import ko from 'knockout';
import { planProblem } from '../../src/domain/check-plan';
import { reviewWords } from '../../src/view-models/statement/review-words';
import { StatementViewModel } from '../../src/view-models/statement/statement-view-model';
import { plainCsv, range, readChosenFiles } from '../statements/reading';
import { alone, chooseLabel } from '../support/panels';
import { firstVisit } from '../support/plans';

/** Days count from 1 August 2026. */
const paid = (name, days, cents) => days.map((day) => [day, name, cents]);

async function reading(payments, plan = firstVisit()) {
  const [statement] = alone(StatementViewModel, plan);
  statement.open([new File([plainCsv(payments).join('\n')], 'export.csv')]);
  await readChosenFiles(statement);
  return statement;
}

const rowOf = (statement, name) => statement.list.rows().find((row) => row.choice().name === name);
const listed = (statement) => statement.merchants().map(({ name, payments }) => [name, payments]);

describe('Joining and splitting merchants', () => {
  const TWO_NAMES = [
    ...paid('HERON CAFE', [14, 18, 27], 500),
    ...paid('HC TRADING', [16, 22], 410),
  ];

  it('joins two rows, remembers it for the next statement, and splits them again', async () => {
    const first = await reading(TWO_NAMES);
    const same = first.list.joinChoice(rowOf(first, 'Hc Trading'));
    chooseLabel(same, 'Heron Cafe');
    same.join();
    expect(planProblem(first.state())).toBeUndefined();

    const next = await reading(TWO_NAMES, first.state());
    expect(listed(next)).toEqual([['Heron Cafe', 5]]);
    const [row] = next.list.rows();
    next.list.split(row, row.merchant().parts[0]);
    await readChosenFiles(next);
    expect(listed(next)).toEqual([
      ['Heron Cafe', 3],
      ['Hc Trading', 2],
    ]);
  });

  it('splits a row by spelling, or by price where there is one spelling', async () => {
    const statement = await reading([
      ...paid('STARBUCKS LEEDS', [14, 18, 27], 900),
      ...paid('STARBUCKS YORK', [15, 19], 700),
      ...paid('MARLPIT', [14, 17, 25], 300),
      ...paid('MARLPIT', [16, 21], 200),
    ]);
    for (const row of statement.list.rows()) statement.list.split(row, row.merchant().parts[1]);
    await readChosenFiles(statement);
    expect(listed(statement)).toEqual([
      ['Starbucks', 3],
      ['Starbucks York', 2],
      ['Marlpit', 3],
      ['Marlpit ($2.00)', 2],
    ]);
  });

  it('makes one habit of two that are joined, so that nothing counts twice', async () => {
    const statement = await reading(TWO_NAMES);
    rowOf(statement, 'Hc Trading').tick(true);
    statement.addTicked();
    const cafe = statement.state().habits[0];
    statement.edit({ merchantMoves: [{ key: 'hctrading', into: 'heroncafe' }] });
    const next = await reading(TWO_NAMES, statement.state());
    next.addTicked();
    expect(next.state().habits.map(({ id }) => id)).toEqual([cafe.id]);
  });
});

describe('Adding a statement’s habits', () => {
  const PAYMENTS = [
    ...paid('HERON CAFE', [14, 18, 27], 500),
    ...paid('KROGER #12', [15, 23, 26], 1800),
  ];

  it('sets essentials apart, and saves the kind that the person chose', async () => {
    const statement = await reading(PAYMENTS);
    expect(statement.list.setApart().map((row) => [row.choice().name, row.isTicked()])).toEqual([
      ['Kroger', false],
    ]);
    chooseLabel(rowOf(statement, 'Heron Cafe').kind, 'Meal');
    statement.addTicked();
    expect(statement.state().prices.items.at(-1).kind).toBe('meal');
  });

  it('asks for the goal while it is the example’s, and takes only a whole answer', async () => {
    const statement = await reading(PAYMENTS);
    const question = statement.goalQuestion;
    expect(statement.asksForGoal()).toBeFalse();
    statement.addTicked();
    question.amount.type('800');
    expect([question.answer(), statement.asksForGoal()]).toEqual([false, true]);
    question.months.type('9');
    expect([question.answer(), statement.asksForGoal()]).toEqual([true, false]);
    expect(statement.state().goal).toEqual({
      ...firstVisit().goal,
      name: 'My goal',
      amount: 80000,
      months: 9,
    });
  });

  it('opens the list again when the adding is undone', async () => {
    const statement = await reading(PAYMENTS);
    statement.addTicked();
    ko.tasks.runEarly();
    expect(statement.isListOpen()).toBeFalse();
    statement.receive(firstVisit());
    ko.tasks.runEarly();
    expect([statement.isListOpen(), statement.asksForGoal()]).toEqual([true, false]);
  });
});

describe('A statement while a scenario is followed', () => {
  const item = (id, name, kind, price) => ({
    ...{ id, name, kind, merchant: id, group: '', takesShots: false },
    sizes: [{ id: 'usual', name: 'Usual', price }],
  });
  const line = (id, days, per) => ({
    item: id,
    size: 'usual',
    extraShots: 0,
    perDay: 1,
    days,
    per,
  });

  /** From 31 July: coffee 2 days a week instead of 7, and no Netflix. That saves $123.71 a month. */
  function followedPlan() {
    const plan = firstVisit();
    return {
      ...plan,
      goal: { ...plan.goal, start: '2026-07-31', amount: 70000 },
      prices: {
        extraShot: 0,
        items: [
          item('heroncafe', 'Heron Cafe', 'treat', 500),
          item('netflix', 'Netflix', 'subscription', 1500),
        ],
      },
      habits: [
        { id: 'cafe', ...line('heroncafe', 7, 'week') },
        { id: 'films', ...line('netflix', 1, 'month') },
      ],
      scenarios: [
        {
          id: 's',
          name: 'Less',
          oneOffCost: 0,
          changes: { cafe: [line('heroncafe', 2, 'week')], films: [] },
        },
      ],
      following: 's',
    };
  }
  /** Four weeks after the start, and some days before it. */
  const coffees = (daysAWeek) => [
    ...paid('HERON CAFE', range(10, -10), 500),
    ...paid(
      'HERON CAFE',
      range(28).filter((day) => day % 7 < daysAWeek),
      500,
    ),
    [27, 'ALDER HARDWARE', 999],
  ];
  const figures = (statement) =>
    statement.review().habits.map(({ id, planned, actual }) => [id, planned, actual]);
  const words = (statement) =>
    reviewWords(statement.review(), statement.money(), statement.formats.date);

  it('sets planned against actual over the days after the start', async () => {
    const statement = await reading(coffees(2), followedPlan());
    expect(figures(statement)).toEqual([
      ['cafe', 4000, 4000],
      ['films', 0, 0],
    ]);
    expect(words(statement).goalDate).toMatch(/as planned\. That is in time/);
  });

  it('moves the goal date by what was spent over the plan', async () => {
    const statement = await reading(coffees(4), followedPlan());
    // $40 more in 28 days is $43.48 a month, and $700 at $80.23 a month takes 8.72 months.
    expect(statement.review().atThisPace.arrival.date).toBe('2027-04-22');
    expect(words(statement).spending).toContain('$40.00 more than planned');
    expect(words(statement).goalDate).toContain('after your deadline');
  });

  it('names a cancelled subscription that was charged, and a habit that crept in', async () => {
    const extra = [[9, 'NETFLIX.COM', 1500], ...paid('PIPKIN BAGELS', [3, 8, 17, 25], 700)];
    const statement = await reading([...coffees(2), ...extra], followedPlan());
    expect(words(statement).stillCharged).toBe(
      'Netflix is cancelled in your plan, but was still charged $15.00.',
    );
    expect(words(statement).newHabits).toContain('Pipkin Bagels');
  });

  it('never overwrites the habits that savings are measured from', async () => {
    const statement = await reading(
      [...coffees(2), ...paid('PIPKIN BAGELS', [3, 8, 17], 700)],
      followedPlan(),
    );
    for (const row of statement.list.rows()) row.tick(true);
    statement.addTicked();
    const { habits, prices } = statement.state();
    expect(habits.slice(0, -1)).toEqual(followedPlan().habits);
    expect(prices.items.slice(0, -1)).toEqual(followedPlan().prices.items);
  });

  it('says nothing of days before the start', async () => {
    const statement = await reading(paid('HERON CAFE', range(15, -16), 500), followedPlan());
    expect(statement.review()).toBeUndefined();
    expect(rowOf(statement, 'Heron Cafe').isLocked()).toBeTrue();
  });
});
