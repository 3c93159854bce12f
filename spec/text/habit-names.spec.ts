import { moneyFormat } from '../../src/format/money-format';
import { habitLabel } from '../../src/text/habit-names';
import { paydaysInWords, periodName, rhythmInWords } from '../../src/text/line-words';
import { listed } from '../../src/text/words';
import { item, planOf, weekly } from '../domain/advice/lifelike-plans';

const items = [
  item('cheap', '', { Each: 250 }),
  item('dear', '', { Each: 400 }),
  item('other', '', { Each: 400 }),
].map((each) => ({ ...each, name: each.id === 'other' ? 'Tea' : 'Coffee' }));

function labels(...lines) {
  const { prices, habits } = planOf({}, lines, { items });
  return habits.map((habit) => habitLabel(habit, prices, habits, moneyFormat('en-US', 'USD')));
}
const on = (id, days) => weekly(id, 'each', days);

describe("A habit's shown name", () => {
  it('is its name while no other has it', () =>
    expect(labels(on('cheap', 5), on('other', 5))).toEqual(['Coffee', 'Tea']));

  it('has the price beside a namesake at another price', () =>
    expect(labels(on('cheap', 5), on('dear', 2))).toEqual(['Coffee ($2.50)', 'Coffee ($4)']));

  it('has the rhythm beside a namesake at the same price', () =>
    expect(labels(on('dear', 5), on('dear', 1))).toEqual([
      'Coffee (Mon-Fri)',
      'Coffee (once a week)',
    ]));

  it('has both where neither is enough', () =>
    expect(labels(on('dear', 5), on('dear', 2), on('cheap', 5))[0]).toBe('Coffee ($4, Mon-Fri)'));

  it('counts only among twins', () =>
    expect(labels(on('other', 1), on('dear', 5), on('dear', 5)).slice(1)).toEqual([
      'Coffee (the 1st one)',
      'Coffee (the 2nd one)',
    ]));
});

describe('Rhythms and lists in words', () => {
  it('never count one period', () => {
    expect(rhythmInWords({ days: 1, per: 'week', every: 1 })).toBe('once a week');
    expect(rhythmInWords({ days: 2, per: 'month', every: 1 })).toBe('2 days a month');
    expect(rhythmInWords({ days: 3, per: 'week', every: 2 })).toBe('3 days every 2 weeks');
    expect([1, 2].map((every) => periodName({ per: 'week', every }))).toEqual(['week', 'weeks']);
  });

  it('name paydays in order', () => {
    expect(paydaysInWords({ per: 'month', days: [31, 12] })).toBe('on the 12th and last day');
    expect(paydaysInWords({ per: 'month', days: [3, 22] })).toBe('on the 3rd and 22nd');
  });

  it('put no comma before "and"', () => expect(listed(['a', 'b', 'c'])).toBe('a, b and c'));
});
