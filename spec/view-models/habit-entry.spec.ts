import { planProblem } from '../../src/domain/check-plan';
import { changeCurrency } from '../../src/domain/plan/change-currency';
import { ConsumptionScenariosViewModel } from '../../src/view-models/consumption-scenarios/consumption-scenarios-view-model';
import { ExampleOffers } from '../../src/view-models/consumption-scenarios/example-offers';
import { HabitEntry } from '../../src/view-models/consumption-scenarios/habit-entry';
import { alone, chooseLabel, today } from '../support/panels';
import { firstVisit } from '../support/plans';

function started(text = '', plan = firstVisit()) {
  const [panel, told] = alone(ConsumptionScenariosViewModel, plan);
  const edits = [];
  panel.edits.subscribe((edit) => edits.push(edit));
  const entry = new HabitEntry(panel, today);
  entry.text(text);
  return { panel, entry, edits, told };
}

/** "Lunch 1250 1x3/1 week" is one a day on three days of every one week. */
function habitsOf(panel) {
  const { habits, prices } = panel.state();
  return habits.map(({ item, size, perDay, days, per, every = 1 }) => {
    const { name, sizes } = prices.items.find(({ id }) => id === item);
    return `${name} ${sizes.find(({ id }) => id === size).price} ${perDay}x${days}/${every} ${per}`;
  });
}

function withLatteAt(price) {
  const plan = structuredClone(firstVisit());
  plan.prices.items[1].sizes[1].price = price;
  return plan;
}

const LATTE = 'Latte 310 1x7/1 week';
const LUNCH = 'Lunch 1000 1x5/1 week';

describe('Adding a habit', () => {
  it('shows how a line reads while it is typed', () => {
    const readings = {
      lunch: 'Now add the price and how often.',
      'lunch 12.50': 'Lunch, $12.50. How often?',
      'lunch daily': 'Lunch, every day. What does it cost? Add the price.',
      'lunch 12.50 3 times a week': 'Lunch, $12.50, 3 days a week: $163.06 a month',
      'netflix 12': 'Netflix, $12 a month. It is usually monthly: add “a year” if yours is not.',
    };
    for (const [text, reading] of Object.entries(readings))
      expect(started(text).entry.reading()).toBe(reading);
  });

  it('asks for just the rhythm, and takes each answer', () => {
    const rhythms = {
      everyDay: '7/1 week',
      weekdays: '5/1 week',
      weekly: '1/1 week',
      monthly: '1/1 month',
      yearly: '1/1 year',
    };
    for (const [answer, rhythm] of Object.entries(rhythms)) {
      const { panel, entry } = started('gym 34');
      entry.submitLine();
      expect([entry.asksHowOften(), entry.form(), habitsOf(panel)]).toEqual([true, null, [LATTE]]);
      entry.answer(answer);
      expect([habitsOf(panel), entry.text()]).toEqual([[`Gym 3400 1x${rhythm}`], '']);
    }
  });

  it('adds pasted lines as one edit, and asks about the unclear ones in turn', () => {
    const { panel, entry, edits } = started();
    entry.takeLines('1. lunch 10 on weekdays\r\n\r\n- gym 34\n• netflix 12\nnails 20 biweekly');
    expect(habitsOf(panel)).toEqual([LUNCH, 'Netflix 1200 1x1/1 month']);
    expect(edits.map(({ undoMessage }) => undoMessage)).toEqual([
      'Your 2 habits take the place of the example’s latte. “Netflix” counts as monthly.',
    ]);
    expect([entry.text(), entry.waiting()]).toEqual(['gym 34', ['nails 20 biweekly']]);
    entry.answer('monthly');
    expect([entry.text(), entry.waiting(), habitsOf(panel).length]).toEqual([
      'nails 20 biweekly',
      [],
      3,
    ]);
  });

  it('keeps the lines for which there is no room, and says why', () => {
    const { panel, entry, told } = started();
    entry.takeLines(Array.from({ length: 32 }, (_, at) => `tea ${at + 1}.50 daily`).join('\n'));
    expect([habitsOf(panel).length, entry.text(), entry.waiting()]).toEqual([
      30,
      'tea 31.50 daily',
      ['tea 32.50 daily'],
    ]);
    entry.submitLine();
    expect([entry.text(), told.remarks.at(-1)]).toEqual([
      'tea 31.50 daily',
      '30 habits is the limit. Remove one to add another.',
    ]);
    expect(planProblem({ ...firstVisit(), ...panel.state() })).toBeUndefined();
  });

  it('offers common habits only while there are few and nothing is typed', () => {
    const { entry } = started();
    expect([entry.offersStarters(), started('a').entry.offersStarters()]).toEqual([true, false]);
    entry.takeLines('tea 1 daily\ncake 2 daily\ntaxi 9 weekly\ngym 30 monthly');
    expect(entry.offersStarters()).toBeFalse();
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
    expect(habitsOf(panel)).toEqual(['Gym 4000 1x1/2 month']);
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
    expect(habitsOf(panel)).toEqual(['Espresso 175 1x5/1 week']);
  });
});

describe('The example', () => {
  function afterLunch(plan) {
    const state = started('lunch 10 on weekdays', plan);
    state.entry.submitLine();
    return state;
  }

  it('gives way to a first habit, and its latte can be kept', () => {
    const { panel, edits } = afterLunch();
    expect([habitsOf(panel), panel.state().scenarios]).toEqual([[LUNCH], []]);
    edits[0].offer.take();
    edits[0].offer.take();
    expect(habitsOf(panel)).toEqual([LATTE, LUNCH]);
  });

  it('takes along a suggestion made for its latte, and leaves a way of the person’s own', () => {
    const way = { name: 'Way', oneOffCost: 0, changes: { h1: [] } };
    const scenarios = [
      { ...way, id: 'a', isAsSuggested: true },
      { ...way, id: 'b' },
    ];
    const { panel } = afterLunch({ ...firstVisit(), scenarios });
    expect(panel.state().scenarios).toEqual([{ ...way, id: 'b', changes: {} }]);
  });

  it('gives way in another currency too', () =>
    expect(afterLunch(changeCurrency(firstVisit(), 'JPY')).panel.state().habits.length).toBe(1));

  it('leaves a latte that was edited, priced or planned with', () => {
    const plan = firstVisit();
    const edited = { ...plan, habits: [{ ...plan.habits[0], days: 5 }] };
    for (const own of [edited, withLatteAt(450), { ...plan, following: 's1' }]) {
      const { panel, edits } = afterLunch(own);
      expect([habitsOf(panel).length, panel.state().scenarios.length, edits[0].offer]).toEqual([
        2,
        1,
        undefined,
      ]);
    }
  });

  function offersAfter(...visits) {
    const { panel } = started();
    const offers = new ExampleOffers(panel);
    const remarks = [];
    offers.remarks.subscribe((remark) => remarks.push(remark));
    for (const [id, plan] of visits) offers.see(id, plan);
    return { panel, remarks };
  }

  it('offers to scale its other prices with the latte', () => {
    const { panel, remarks } = offersAfter(['a', firstVisit()], ['a', withLatteAt(620)]);
    remarks[0].offer.take();
    const { items, extraShot } = panel.state().prices;
    expect(items.flatMap(({ sizes }) => sizes.map(({ price }) => price))).toEqual([
      280, 320, 340, 510, 620, 680, 350, 60,
    ]);
    expect(extraShot).toBe(50);
  });

  it('makes no such offer for a plan that is only opened, or was priced long ago', () => {
    const visits = [
      ['a', firstVisit()],
      ['b', withLatteAt(620)],
      ['b', withLatteAt(630)],
    ];
    expect(offersAfter(...visits).remarks).toEqual([]);
  });
});
