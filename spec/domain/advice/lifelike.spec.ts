import { answered, cardsInWords } from '../../support/answered-advice';
import { LIFELIKE_PLANS } from './lifelike-plans';

/**
 * What advice says to each person, kept so that any change to it is read and judged again. That it
 * is sensible is a model's judgement. That it is right is checked by the properties.
 */
const ADVICE = {
  student: {
    'Least change': ['Go without Energy drink for now.'],
    'A little of each': [
      'Cook at home instead of Takeaway 1 day a week (about $7.20 each).',
      'Swap Latte for Home-brewed 1 day a week.',
    ],
  },
  commuter: {
    'Least change': ['Swap Lunch out for Packed lunch 3 days a week.'],
    'A little of each': [
      'Swap Lunch out for Packed lunch 2 days a week.',
      'Cut back on Snacks: 2 days a week instead of 5.',
    ],
  },
  parent: {
    'Least change': [
      'Book Cleaner every 2 weeks instead of every week.',
      'Cook at home instead of Pizza night every other time (about $11.40 each).',
      'Bring coffee from home instead of Flat white 2 days a week (about $0.46 each).',
    ],
    'Fewest changes': [
      'Book Cleaner every 2 weeks instead of every week.',
      'Cook at home instead of Pizza night every time (about $11.40 each).',
    ],
  },
  subscriber: { 'Least change': ['Cancel Streamly.', 'Cancel News.'] },
  traveller: {
    'Least change': [
      'Bring lunch from home instead of buying it (about $2.55 each).',
      'Bring coffee from home instead of Flat white 4 days a week (about $0.46 each).',
      'Cancel Gym membership before it renews on May 4, 2027.',
    ],
  },
  wellGroomed: {
    'Least change': ['Book Nails every 4 weeks instead of every 2.'],
    'A little of each': [
      'Book Nails every 3 weeks instead of every 2.',
      'Book Haircut every 8 weeks instead of every 4.',
    ],
  },
  nightOwl: {
    'Least change': [
      'Cut back on Drinks out: 1 day a week instead of 2.',
      'Cut back on Taxi: 1 day a week instead of 2.',
    ],
    'Fewest changes': ['Cut back on Drinks out: every 3 weeks instead of 2 days a week.'],
    'No change to Drinks out': [
      'Go without Taxi for now.',
      'Have breakfast at home instead of buying it (about $1.63 each).',
    ],
  },
  twoGoals: {
    'Least change': ['Bring lunch from home 3 days a week (about $2.55 each).'],
    'A little of each': [
      'Bring lunch from home 2 days a week (about $2.55 each).',
      'Bring coffee from home instead of Flat white 2 days a week (about $0.46 each).',
    ],
    'No change to Lunch': [
      'Cancel Gym.',
      'Bring coffee from home instead of Flat white 3 days a week (about $0.46 each).',
    ],
  },
  slipped: {
    'Least change': ['Swap Lunch out for Packed lunch 1 more day a week.'],
    'No change to Lunch out': ['Swap Latte for Home-brewed 3 days a week.'],
  },
};

describe('Advice in words', () => {
  for (const [person, cards] of Object.entries(ADVICE)) {
    it(`suits the plan "${person}"`, () => {
      const said = cardsInWords(answered(LIFELIKE_PLANS[person]));
      expect(Object.values(said)).toEqual(Object.values(cards));
    });
  }

  it('shows someone far behind how far sensible changes go, and leaves their medicine alone', () => {
    const advice = answered(LIFELIKE_PLANS.farBehind);
    expect(advice.cards()).toEqual([]);
    expect(advice.shown()[0].steps.map(({ sentence }) => sentence)).toEqual([
      'Cancel Streamly.',
      'Go without Cigarettes for now.',
      'Cook at home instead of Takeaway every time (about $7.20 each).',
      'Book Haircut every 8 weeks instead of every 4.',
    ]);
    expect(advice.shown().map(({ name, isEnough }) => [name, isEnough])).toEqual([
      ['Every sensible change', false],
    ]);
  });
});
