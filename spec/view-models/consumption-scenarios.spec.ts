import ko from 'knockout';
import { ConsumptionScenariosViewModel } from '../../src/view-models/consumption-scenarios/consumption-scenarios-view-model';
import { alone, chooseLabel, labelsOf } from '../support/panels';
import { firstVisit, threeHabits } from '../support/plans';

const started = (plan?) => alone(ConsumptionScenariosViewModel, plan)[0];
const weeklyCosts = (panel) => [panel.currentCost('week'), panel.wayCost('week')];

/** A plan of one habit and no way yet. */
function withHabit(name, price, rhythm) {
  const plan = firstVisit();
  const items = [
    { id: 'it', name, group: '', takesShots: false, sizes: [{ id: 'one', name: 'One', price }] },
  ];
  const habits = [
    { id: 'h', item: 'it', size: 'one', extraShots: 0, perDay: 1, days: 1, per: 'week', ...rhythm },
  ];
  const panel = started({ ...plan, prices: { extraShot: 0, items }, habits, scenarios: [] });
  return [panel, panel.habitRows()[0].control];
}

const wordsAlong = (control) =>
  control.notches().map((_, position) => (control.move(position, {}), control.howOften()));

describe('The consumption scenarios view model', () => {
  it('costs the current habit and the selected way', () => {
    const panel = started();
    expect([...weeklyCosts(panel), panel.saving('week')]).toEqual([2170, 980, 1190]);
  });

  it('counts shots only for items that take them, and remembers the size', () => {
    const panel = started();
    const [row] = panel.habitRows();
    row.editor.extraShots.type('2');
    chooseLabel(row.editor.item, 'Home-brewed');
    expect([panel.currentCost('week'), row.editor.hasSizes(), row.editor.takesShots()]).toEqual([
      210,
      false,
      false,
    ]);
    chooseLabel(row.editor.item, 'Regular');
    row.isOpen(false);
    expect([row.title(), row.summary()]).toEqual(['Grande Regular', '$2.10 · every day']);
  });

  it('does not squeeze 20 days a month into a week', () => {
    const { editor } = started().habitRows()[0];
    editor.rhythm.per.choose('month');
    editor.rhythm.days.type('20');
    editor.rhythm.per.choose('week');
    expect(editor.rhythm.days.problem()).toBe('Enter 0 to 7 days a week.');
    expect(editor.line()).toEqual(jasmine.objectContaining({ days: 20, per: 'month' }));
    editor.rhythm.days.type('2');
    expect(editor.line()).toEqual(jasmine.objectContaining({ days: 2, per: 'week' }));
  });

  it('takes any rhythm, and keeps a renewal date while the period is retyped', () => {
    const panel = started();
    const [row] = panel.habitRows();
    const { rhythm, price } = row.editor;
    price.type('40');
    rhythm.frequency.choose('other');
    rhythm.days.type('1');
    rhythm.every.type('2');
    expect([row.summary(), panel.currentCost('year')]).toEqual(['$1,044 a year', 104357]);
    rhythm.per.choose('month');
    rhythm.renews.type('2027-10-03');
    rhythm.every.type('1');
    expect(row.habit().renews).toBeUndefined();
    rhythm.every.type('12');
    expect(panel.totalCost()).toBe('$0.00 a month, plus $40 each Oct 3');
  });

  it('copies the selected way, up to six', () => {
    const [panel, told] = alone(ConsumptionScenariosViewModel, threeHabits());
    panel.shownId('s2');
    for (let copies = 0; copies < 4; copies++) panel.addWay();
    const { changes } = threeHabits().scenarios[1];
    expect(
      panel
        .scenarios()
        .slice(3)
        .map((way) => way.changes),
    ).toEqual([changes, changes, changes]);
    expect([panel.wayIndex(), told.remarks]).toEqual([
      5,
      [jasmine.stringContaining('is the limit')],
    ]);
  });

  it('names a way by what it does, until someone names it', () => {
    const panel = started();
    const { control } = panel.habitRows()[0];
    const names = [panel.wayName()];
    for (const act of [
      () => control.move(5, {}),
      () => chooseLabel(control.standIn.item, 'Nothing'),
      () => control.move(0, {}),
      () => panel.addWay(),
      () => panel.name.type('Cold turkey'),
      () => control.move(7, {}),
    ]) {
      act();
      names.push(panel.wayName());
    }
    expect(names).toEqual([
      'Tall Regular',
      'Tall Regular 2 days a week',
      'Latte Mon-Fri',
      'No Latte',
      'No Latte (2)',
      'Cold turkey',
      'Cold turkey',
    ]);
  });

  it('leaves no reference to what was removed, and offers Undo', () => {
    const [panel, told] = alone(ConsumptionScenariosViewModel, {
      ...threeHabits(),
      following: 's3',
    });
    panel.shownId('s3');
    panel.removeWay();
    panel.habitRows()[0].remove();
    expect(panel.state().following).toBeNull();
    expect(panel.scenarios().map(({ changes }) => Object.keys(changes))).toEqual([
      [],
      ['h2', 'h3'],
    ]);
    expect(told.undoMessages.length).toBe(2);
  });

  it('holds no subscription for a removed row', () => {
    const panel = started(threeHabits());
    const screen = ko.computed(() =>
      panel
        .habitRows()
        .map((row) => [
          row.summary(),
          row.control.spokenValue(),
          row.control.standIn.any.options(),
        ]),
    );
    const subscriptions = () => {
      ko.tasks.runEarly();
      return [panel.habits, panel.prices, panel.way, panel.money].map((source) =>
        source.getSubscriptionsCount(),
      );
    };
    panel.habitRows()[2].remove();
    const withTwo = subscriptions();
    panel.receive(threeHabits());
    expect(subscriptions()).not.toEqual(withTwo);
    panel.habitRows()[2].remove();
    expect(subscriptions()).toEqual(withTwo);
    screen.dispose();
  });
});

describe('A habit’s control', () => {
  it('has a step for each time, or natural rhythms, from never to as now', () => {
    const along = (rhythm) => wordsAlong(withHabit('Sweets', 100, rhythm)[1]);
    expect(along({ days: 3 })).toEqual([
      '0 of 3 days',
      '1 of 3 days',
      '2 of 3 days',
      '3 of 3 days',
    ]);
    expect(along({ perDay: 2, days: 2 })).toEqual(
      [0, 1, 2, 3, 4].map((kept) => `${kept} of 4 times`),
    );
    expect(along({})).toEqual(['Never', 'Once a month', 'Every 2 weeks', 'As now']);
    expect(along({ every: 6 })).toEqual(['Never', 'Every 3 months', 'Every 2 months', 'As now']);
  });

  it('makes the first way with its first move, and speaks its value', () => {
    const [panel, control] = withHabit('Beer', 700, { days: 4 });
    control.move(2, {});
    // Two beers of $7 a week: 14 x 487 / 112
    expect([panel.scenarios().length, control.spokenValue()]).toEqual([
      1,
      '2 of 4 days. Saves $60.87 a month',
    ]);
  });

  it('keeps or cancels a subscription', () => {
    const [panel, control] = withHabit('Netflix', 1299, { per: 'month' });
    control.keep.choose('cancel');
    expect([control.scale(), control.savingInWords(), panel.wayName()]).toEqual([
      'keep-or-cancel',
      '+$12.99',
      'No Netflix',
    ]);
    control.keep.choose('keep');
    expect(panel.way().changes).toEqual({});
  });

  it('offers a stand-in from home, lists it once it is used, and takes its price', () => {
    const [panel, control] = withHabit('Lunch out', 1000, { days: 5 });
    expect(labelsOf(control.standIn.any)).toEqual(['Nothing', 'Packed lunch, $3']);
    chooseLabel(control.standIn.any, 'Packed lunch, $3');
    expect(weeklyCosts(panel)).toEqual([5000, 1500]);
    control.standIn.price.type('2');
    for (const position of [5, 2]) control.move(position, {});
    expect([weeklyCosts(panel), panel.prices().items.length]).toEqual([[5000, 2600], 2]);
  });

  it('keeps an unusual rhythm as a step for as long as the way is on show', () => {
    const [panel, control] = withHabit('Sweets', 100, {});
    panel.changeHabit('h', [{ ...panel.habits()[0], id: undefined, every: 3 }]);
    expect(wordsAlong(control)).toEqual([
      'Never',
      'Once a month',
      'Every 3 weeks',
      'Every 2 weeks',
      'As now',
    ]);
  });

  it('shows what it cannot express in words, and rounds nothing off', () => {
    const panel = started(threeHabits());
    const { control } = panel.habitRows()[0];
    expect([control.setting(), control.inWords()]).toEqual([
      undefined,
      jasmine.stringContaining('Home-brewed'),
    ]);
    expect(panel.state()).toEqual(threeHabits());
  });

  it('splits and keeps in the full editor, and points out more days than the habit has', () => {
    const panel = started();
    const { wayLines } = panel.habitRows()[0];
    wayLines.split();
    expect([wayLines.extraDaysNote(), panel.wayCost('week')]).toEqual(['', 980]);
    wayLines.editors()[1].editor.rhythm.days.type('5');
    expect(wayLines.extraDaysNote()).toContain('11 days a week, where the habit has 7');
    wayLines.keep();
    panel.habitRows()[0].editor.perDay.type('2');
    expect(weeklyCosts(panel)).toEqual([4340, 4340]);
  });
});

describe('Changing a habit’s now', () => {
  it('carries into the way', () => {
    const panel = started();
    chooseLabel(panel.habitRows()[0].rhythm, 'Mon-Fri');
    // Five lattes of $3.10, and five regulars of $1.40
    expect(weeklyCosts(panel)).toEqual([1550, 700]);
  });

  it('loses no days to a number that is half typed', () => {
    const [panel, control] = withHabit('Sweets', 100, { days: 8, per: 'month' });
    control.move(5, {});
    for (const text of ['1', '12']) panel.habitRows()[0].editor.rhythm.days.type(text);
    expect(control.howOften()).toBe('5 of 12 days');
  });
});
