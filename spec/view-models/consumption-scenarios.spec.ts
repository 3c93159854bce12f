import ko from 'knockout';
import { ConsumptionScenariosViewModel } from '../../src/view-models/consumption-scenarios/consumption-scenarios-view-model';
import { alone, chooseLabel } from '../support/panels';
import { threeHabits } from '../support/plans';

describe('The scenarios view model', () => {
  it('costs the current habit and the proposed one', () => {
    const [panel] = alone(ConsumptionScenariosViewModel);
    const card = panel.shownCard();
    expect([panel.currentCostPerWeek(), card.costPerWeek(), card.savingsPerWeek()]).toEqual([
      '$21.70',
      '$9.80',
      '$11.90',
    ]);
  });

  it('counts shots only for items that take them, and remembers the size', () => {
    const [panel] = alone(ConsumptionScenariosViewModel);
    const { editor } = panel.habitRows()[0];
    editor.extraShots.type('2');
    chooseLabel(editor.item, 'Home-brewed');
    expect([panel.currentCostPerWeek(), editor.hasSizes(), editor.takesShots()]).toEqual([
      '$2.10',
      false,
      false,
    ]);
    chooseLabel(editor.item, 'Regular');
    expect(panel.habitRows()[0].summary()).toBe('Grande Regular + 2 shots, $2.10, every day');
  });

  it('points out a split that has more days than its habit', () => {
    const [row] = alone(ConsumptionScenariosViewModel)[0].shownCard().rows();
    row.split();
    expect(row.extraDaysNote()).toBe('');
    row.editors()[1].editor.rhythm.days.type('5');
    expect(row.extraDaysNote()).toContain('11 days a week, where the habit has 7');
  });

  it('does not squeeze 20 days a month into a week', () => {
    const [panel] = alone(ConsumptionScenariosViewModel);
    const { editor } = panel.habitRows()[0];
    editor.rhythm.per.choose('month');
    editor.rhythm.days.type('20');
    editor.rhythm.per.choose('week');
    expect(editor.rhythm.days.problem()).toBe('Enter 0 to 7 days a week.');
    expect(editor.line()).toEqual(jasmine.objectContaining({ days: 20, per: 'month' }));
    editor.rhythm.days.type('2');
    expect(editor.line()).toEqual(jasmine.objectContaining({ days: 2, per: 'week' }));
  });

  it('keeps, changes, splits and drops a habit, and a kept one follows later edits', () => {
    const [panel] = alone(ConsumptionScenariosViewModel);
    const card = panel.shownCard();
    const [row] = card.rows();
    const seen = [row.treatment()];
    for (const action of ['split', 'drop', 'keep']) {
      row[action]();
      seen.push(`${row.treatment()} ${card.costPerWeek()}`);
    }
    expect(seen).toEqual(['Changed', 'Split $9.80', 'Dropped $0.00', 'Same $21.70']);
    panel.habitRows()[0].editor.perDay.type('2');
    expect([card.costPerWeek(), card.savingsPerWeek()]).toEqual(['$43.40', '$0.00']);
  });

  it('takes any rhythm, and keeps a renewal date while the period is retyped', () => {
    const [panel] = alone(ConsumptionScenariosViewModel);
    const [row] = panel.habitRows();
    const { rhythm, price } = row.editor;
    price.type('40');
    rhythm.frequency.choose('other');
    rhythm.days.type('1');
    rhythm.every.type('2');
    expect([row.cost(), panel.currentCostPerYear()]).toEqual(['$86.96 a month', '$1,043.57']);
    rhythm.per.choose('month');
    rhythm.renews.type('2027-10-03');
    rhythm.every.type('1');
    expect(row.habit().renews).toBeUndefined();
    rhythm.every.type('12');
    expect([panel.currentCostPerWeek(), panel.datedCosts()]).toEqual([
      '$0.00',
      'plus $40 each Oct 3',
    ]);
  });

  it('stops at six scenarios, and says so', () => {
    const [panel, told] = alone(ConsumptionScenariosViewModel, threeHabits());
    for (let copies = 0; copies < 4; copies++) panel.cards()[1].duplicate();
    expect(
      panel
        .scenarios()
        .slice(3)
        .map(({ name }) => name),
    ).toEqual(['Pack lunch 2', 'Pack lunch 3', 'Pack lunch 4']);
    expect(told.remarks).toEqual(['6 scenarios is the limit. Remove one to add another.']);
  });

  it('leaves no reference to what was removed, and offers Undo', () => {
    const [panel, told] = alone(ConsumptionScenariosViewModel, {
      ...threeHabits(),
      following: 's3',
    });
    panel.cards()[2].remove();
    panel.habitRows()[0].remove();
    expect(panel.state().following).toBeNull();
    expect(panel.scenarios().map(({ changes }) => Object.keys(changes))).toEqual([
      [],
      ['h2', 'h3'],
    ]);
    expect(told.undoMessages.length).toBe(2);
  });

  it('holds no subscription for a removed row', () => {
    const [panel] = alone(ConsumptionScenariosViewModel);
    const screen = ko.computed(() =>
      panel
        .cards()
        .map((card) => [
          card.savingsPerWeek(),
          card.name.text(),
          card.rows().map((row) => [row.isOpen(), row.editors()[0].editor.rhythm.days.text()]),
        ]),
    );
    const subscriptions = () => {
      ko.tasks.runEarly();
      return [panel.state, panel.habits, panel.prices, panel.resets, panel.money].map((source) =>
        source.getSubscriptionsCount(),
      );
    };
    const before = subscriptions();
    panel.addScenario();
    expect(subscriptions()).not.toEqual(before);
    panel.shownCard().remove();
    expect(subscriptions()).toEqual(before);
    screen.dispose();
  });
});
