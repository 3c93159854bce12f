import { HabitEntry } from '../../src/view-models/consumption-scenarios/habit-entry';
import { ConsumptionScenariosViewModel } from '../../src/view-models/consumption-scenarios/consumption-scenarios-view-model';
import { alone, chooseLabel, today } from '../support/panels';

function started(text = '') {
  const [panel] = alone(ConsumptionScenariosViewModel);
  const entry = new HabitEntry(panel, today);
  entry.text(text);
  return { panel, entry };
}

describe('Adding a habit', () => {
  it('shows how a line reads while it is typed', () => {
    expect(started('lunch 12.50').entry.reading()).toBe('Lunch, $12.50. Still needs how often.');
    expect(started('lunch 12.50 3 times a week').entry.reading()).toBe(
      'Lunch, $12.50, 3 days a week: $163.06 a month',
    );
  });

  it('adds a whole line with its item, invents no savings, and offers to remove the example', () => {
    const { panel, entry } = started('lunch 10 on weekdays');
    entry.submitLine();
    expect([panel.currentCostPerWeek(), panel.shownCard().savingsPerWeek()]).toEqual([
      '$71.70',
      '$11.90',
    ]);
    expect([entry.text(), panel.example.offersRemoval()]).toEqual(['', true]);
    panel.example.removeExample();
    expect([panel.currentCostPerWeek(), panel.scenarios()]).toEqual(['$50.00', []]);
  });

  it('does not ask again about an example that was kept', () => {
    const { panel, entry } = started('gym 480 a year');
    entry.submitLine();
    panel.example.keepExample();
    expect([panel.habits().length, panel.example.offersRemoval()]).toEqual([2, false]);
  });

  it('opens the fields with what was understood, and picks no rhythm', () => {
    const { panel, entry } = started('gym 40 bimonthly');
    entry.submitLine();
    const form = entry.form();
    expect([form.name.text(), form.price.text(), form.rhythm.frequency.value()]).toEqual([
      'Gym',
      '40',
      null,
    ]);
    expect([entry.submitForm(), form.rhythmProblem()]).toEqual([
      false,
      'Pick how often you buy it.',
    ]);
    form.rhythm.frequency.choose('other');
    form.rhythm.per.choose('month');
    form.rhythm.every.type('2');
    expect(entry.submitForm()).toBeTrue();
    expect(panel.habitRows()[1].cost()).toBe('$20.00 a month');
  });

  it('takes a listed item in the fields, and names what a new one lacks', () => {
    const { panel, entry } = started();
    entry.openForm();
    const form = entry.form();
    entry.submitForm();
    expect([form.name.problem(), form.price.problem()]).toEqual([
      'Enter a name.',
      'Enter a number.',
    ]);
    chooseLabel(form.item, 'Espresso');
    form.rhythm.frequency.choose('weekdays');
    entry.submitForm();
    expect(panel.habitRows()[1].summary()).toBe('Espresso, $1.75, Mon-Fri');
  });
});
