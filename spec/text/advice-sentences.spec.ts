import { stepSaving, stepSentence } from '../../src/text/advice-sentences';
import { dateFormat } from '../../src/format/date-format';
import { moneyFormat } from '../../src/format/money-format';
import { everyWeeks, item, monthly, planOf, weekly, yearly } from '../domain/advice/lifelike-plans';

const formats = { money: moneyFormat('en-US', 'USD'), date: dateFormat('en-US') };

function say(move, edit, habits, more = {}, prices?) {
  const [from] = habits;
  const step = { habitId: 'h1', kind: 'treat', move, from, changed: { ...from, ...edit }, ...more };
  return stepSentence(step, { ...planOf({}, habits, prices), ...formats });
}

const latte = (more = {}) => weekly('latte', 'grande', 5, more);
const lunch = weekly('lunch', 'each', 5);
const streamly = monthly('streamly', 'premium', 1);
const homeBrewed = { item: 'home-brewed', size: 'cup', extraShots: 0 };
const regular = { item: 'regular', size: 'tall', extraShots: 0 };
const packed = { item: 'packed lunch' };
const subscription = { kind: 'subscription' };
const renewal = { date: '2027-10-03', amount: 42000 };

describe('A step of advice', () => {
  const sentences = {
    'Switch Latte from Grande to Tall.': ['lighter', { size: 'tall' }, latte()],
    'Switch Streamly from Premium to Basic.': ['lighter', { size: 'basic' }, streamly],
    'Have Latte without the extra shots.': ['lighter', { extraShots: 0 }, latte({ extraShots: 2 })],
    'Switch Latte from Grande to Tall, without the extra shot.': [
      'lighter',
      { size: 'tall', extraShots: 0 },
      latte({ extraShots: 1 }),
    ],
    'Swap Latte for Home-brewed 4 days a week.': [
      'swap',
      { ...homeBrewed, days: 4 },
      latte({ extraShots: 1 }),
    ],
    'Swap Latte for Home-brewed 2 more days a week.': [
      'swap',
      { ...homeBrewed, days: 2 },
      latte(),
      { addsDays: true },
    ],
    'Swap Latte for Home-brewed on the other days too.': [
      'swap',
      homeBrewed,
      latte(),
      { addsDays: true },
    ],
    'Swap Latte for Regular (Tall), without the extra shot, every time.': [
      'swap',
      regular,
      latte({ extraShots: 1 }),
    ],
    'Bring lunch from home 2 days a week (about $3.50 each).': [
      'swap',
      { ...packed, days: 2 },
      lunch,
      { standIn: 'lunch' },
    ],
    'Bring lunch from home instead of buying it (about $3.50 each).': [
      'swap',
      packed,
      lunch,
      { standIn: 'lunch' },
    ],
    'Cook at home instead of Takeaway every other time (about $3.50 each).': [
      'swap',
      { ...packed, every: 2 },
      weekly('takeaway', 'each', 1),
      { standIn: 'cooking' },
    ],
    'Cook at home instead of Takeaway on half of the remaining days too (about $3.50 each).': [
      'swap',
      { ...packed, every: 4 },
      weekly('takeaway', 'each', 1, { every: 2 }),
      { standIn: 'cooking', addsDays: true },
    ],
    'Cut back on Cinema: 6 days a month instead of 8.': [
      'skip',
      { perDay: 0, days: 2 },
      monthly('cinema', 'each', 8),
    ],
    'Cut back on Latte: 2 a day instead of 3.': ['skip', { perDay: 2 }, latte({ perDay: 3 })],
    'Book Haircut every 6 weeks instead of every 4.': [
      'rarer',
      { every: 6 },
      everyWeeks('haircut', 4),
      { kind: 'service' },
    ],
    'Book Haircut every 6 weeks instead of every month.': [
      'rarer',
      { per: 'week', every: 6 },
      monthly('haircut', 'each', 1),
      { kind: 'service' },
    ],
    'Cut back on Cinema: every 4 weeks instead of every 2.': [
      'rarer',
      { every: 4 },
      everyWeeks('cinema', 2),
    ],
    'Go without Cinema for now.': ['skip', { perDay: 0 }, monthly('cinema', 'each', 1)],
    'Cancel Gym.': ['skip', { perDay: 0 }, everyWeeks('gym', 2), subscription],
    'Cancel Gym before it renews on Oct 3, 2027.': [
      'skip',
      { perDay: 0 },
      yearly('gym', '2027-10-03'),
      { ...subscription, renewal },
    ],
  };
  for (const [sentence, [move, edit, habit, more]] of Object.entries(sentences)) {
    it(`reads "${sentence}"`, () => expect(say(move, edit, [habit], more)).toBe(sentence));
  }

  it('says what it saves, and when', () => {
    expect(stepSaving({ savingsPerMonth: 7609 }, formats)).toBe('Saves $76.09 a month.');
    expect(stepSaving({ ...subscription, renewal }, formats)).toBe('Saves $420.00 that day.');
    expect(stepSaving({ kind: 'service', renewal }, formats)).toBe('Saves $420.00 on Oct 3, 2027.');
  });

  it('tells two habits of one item apart by what differs', () => {
    const beside = (other) => say('skip', { perDay: 0 }, [latte(), latte(other)]);
    expect(beside({ size: 'tall' })).toBe('Go without Latte (Grande) for now.');
    expect(beside({ days: 2 })).toBe('Go without Latte (Mon-Fri) for now.');
    expect(beside({ perDay: 2 })).toBe('Go without Latte (1 a day) for now.');
    expect(beside({ extraShots: 1 })).toBe('Go without Latte ($3.10) for now.');
    expect(beside({})).toBe('Go without Latte (the 1st one) for now.');
  });

  it('does not repeat what already tells them apart', () => {
    expect(say('lighter', { size: 'tall' }, [latte(), latte({ size: 'venti' })])).toBe(
      'Switch Latte from Grande to Tall.',
    );
    expect(say('skip', { perDay: 0, days: 2 }, [latte(), latte({ days: 2 })])).toBe(
      'Cut back on Latte: 3 days a week instead of 5.',
    );
  });

  it('still reads when an item has no name', () => {
    const items = [item('', '', { Each: 500 })];
    expect(say('skip', { perDay: 0 }, [monthly('', 'each', 1)], subscription, { items })).toBe(
      'Cancel the unnamed item.',
    );
  });
});
