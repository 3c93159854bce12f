import { advise } from '../../src/domain/advice/advise';
import { stepSentence } from '../../src/text/advice-sentences';
import { LIFELIKE_PLANS, item, monthly, planOf, weekly } from '../domain/advice/lifelike-plans';

function say(move, edit, habits, prices?) {
  const step = { habitId: 'h1', move, changed: { ...habits[0], ...edit }, savingsPerMonth: 100 };
  return stepSentence(step, planOf({}, habits, prices));
}

const latte = (more = {}) => weekly('latte', 'grande', 5, more);
const streamly = monthly('streamly', 'premium', 1);
const homeBrewed = { item: 'home-brewed', size: 'cup', extraShots: 0 };
const regular = { item: 'regular', size: 'tall', extraShots: 0 };

describe('a step of advice', () => {
  const sentences = {
    'Switch Latte from Grande to Tall 1 day a week.': [
      'lighter',
      { size: 'tall', days: 1 },
      latte(),
    ],
    'Switch Streamly from Premium to Basic.': ['lighter', { size: 'basic' }, streamly],
    'Have Latte without the extra shots every time.': [
      'lighter',
      { extraShots: 0 },
      latte({ extraShots: 2 }),
    ],
    'Switch Latte from Grande to Tall, without the extra shot, 2 days a week.': [
      'lighter',
      { size: 'tall', extraShots: 0, days: 2 },
      latte({ extraShots: 1 }),
    ],
    'Swap Latte for Home-brewed 4 days a week.': [
      'swap',
      { ...homeBrewed, days: 4 },
      latte({ extraShots: 1 }),
    ],
    'Swap Latte for Regular (Tall), without the extra shot, every time.': [
      'swap',
      regular,
      latte({ extraShots: 1 }),
    ],
    'Cut back on Takeaway: 6 days a month instead of 8.': [
      'skip',
      { perDay: 0, days: 2 },
      monthly('takeaway', 'each', 8),
    ],
    'Cut back on Latte: have 2 instead of 3 a day.': ['skip', { perDay: 2 }, latte({ perDay: 3 })],
    'Cut back on Latte 3 days a week: have 1 instead of 2.': [
      'skip',
      { perDay: 1, days: 3 },
      latte({ perDay: 2 }),
    ],
    'Go without Latte for now.': ['skip', { perDay: 0 }, latte()],
    'Cancel Streamly.': ['skip', { perDay: 0 }, streamly],
  };
  for (const [sentence, [move, edit, habit]] of Object.entries(sentences)) {
    it(`reads "${sentence}"`, () => expect(say(move, edit, [habit])).toBe(sentence));
  }

  it('tells two habits of one item apart by what differs', () => {
    const beside = (other) => say('skip', { perDay: 0 }, [latte(), latte(other)]);
    expect(beside({ size: 'tall' })).toBe('Go without Latte (Grande) for now.');
    expect(beside({ days: 2 })).toBe('Go without Latte (the one 5 days a week) for now.');
    expect(beside({ perDay: 2 })).toBe('Go without Latte (the 1-a-day one) for now.');
    expect(beside({ extraShots: 1 })).toBe(
      'Go without Latte (the one with no extra shots) for now.',
    );
    expect(beside({})).toBe('Go without Latte (habit 1 in your list) for now.');
  });

  it('does not repeat what already tells them apart', () => {
    expect(say('lighter', { size: 'tall' }, [latte(), latte({ size: 'venti' })])).toBe(
      'Switch Latte from Grande to Tall every time.',
    );
    expect(say('skip', { perDay: 0, days: 2 }, [latte(), latte({ days: 2 })])).toBe(
      'Cut back on Latte: 3 days a week instead of 5.',
    );
  });

  it('still reads when an item has no name', () => {
    const items = [item('', '', { Each: 500 })];
    expect(say('skip', { perDay: 0 }, [monthly('', 'each', 1)], { items })).toBe(
      'Cancel the unnamed item.',
    );
  });
});

describe('advice in words', () => {
  const inWords = (plan) =>
    advise(plan).suggestions.map(({ steps }) => steps.map((step) => stepSentence(step, plan)));

  it('suits a student', () => {
    expect(inWords(LIFELIKE_PLANS.student)).toEqual([
      ['Cut back on Takeaway: 1 day a week instead of 2.'],
      [
        'Swap Latte for Home-brewed every time.',
        'Switch Energy drink from Large to Small every time.',
      ],
    ]);
  });

  it('leaves a commuter the coffee they love', () => {
    expect(inWords(LIFELIKE_PLANS.commuter)).toEqual([
      ['Cut back on Lunch out: 1 day a week instead of 5.'],
      [
        'Swap Lunch out for Packed lunch every time.',
        'Swap Latte (Tall) for Home-brewed 3 days a week.',
      ],
    ]);
  });

  it('suits someone with mostly subscriptions', () => {
    expect(inWords(LIFELIKE_PLANS.subscriber)).toEqual([
      [
        'Swap Regular for Home-brewed every time.',
        'Switch Streamly from Premium to Basic.',
        'Cancel News.',
      ],
      ['Cancel Streamly.', 'Cancel News.'],
    ]);
  });

  it('asks little when the goal is nearly met', () => {
    expect(inWords(LIFELIKE_PLANS.nearlyThere)).toEqual([
      ['Switch Latte from Grande to Tall 2 days a week.'],
      ['Cut back on Latte: 6 days a week instead of 7.'],
    ]);
  });
});
