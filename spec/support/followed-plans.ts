import { firstVisit } from './plans';

export const on = (date, dollars) => ({ date, balance: Math.round(100 * dollars) });

export const withFee = (price) => ({
  prices: {
    extraShot: 0,
    items: [
      {
        id: 'gym',
        name: 'Gym',
        group: '',
        takesShots: false,
        sizes: [{ id: 's', name: '', price }],
      },
    ],
  },
});

/** $1,200 from 2027-01-04 to 2028-01-04. A cancelled $100 fee is moved on each 4th. */
export const trip = ({ goal = {}, ...more } = {}) => ({
  ...firstVisit(),
  version: 2,
  goal: { ...firstVisit().goal, name: 'Trip', amount: 120000, months: 12, ...goal },
  ...withFee(10000),
  habits: [{ id: 'h', item: 'gym', size: 's', extraShots: 0, perDay: 1, days: 1, per: 'month' }],
  scenarios: [{ id: 's', name: 'No gym', oneOffCost: 0, changes: { h: [] } }],
  following: 's',
  paydays: { per: 'month', days: [4] },
  ...more,
});

/** Trip, $600 by 4 October, and Phone, $300 by 4 January, with $600 saved. */
export const tripAndPhone = () =>
  trip({
    goal: { amount: 60000, months: 9 },
    moreGoals: [{ id: 'phone', name: 'Phone', amount: 30000, deadline: '2028-01-04' }],
    checkIns: [on('2027-07-04', 600)],
  });
