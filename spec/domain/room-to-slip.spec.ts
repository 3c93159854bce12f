import fc from 'fast-check';
import { forecastScenario } from '../../src/domain/forecast/forecast';
import { everyWeeks, item, monthly, planOf, weekly } from './advice/lifelike-plans';

/** The forecast of some changes, with a goal that leaves just so much to spare each month. */
function roomWith(spare, habits, changes, prices?) {
  const forecastFor = (amount) =>
    forecastScenario(planOf({ amount, months: 1 }, habits, prices), { oneOffCost: 0, changes });
  return forecastFor(forecastFor(1).savingsPerMonth - spare).roomToSlip;
}

const lunch = weekly('lunch out', 'each', 5);
const packed = (days) => weekly('packed lunch', 'each', days);

describe('Room to slip', () => {
  it('counts the days that the spare money buys, and not calendar days', () => {
    // Five days cost $51.90, and four $41.52.
    const prices = { items: [item('Latte', '', { Each: 519 })] };
    const habits = [weekly('latte', 'each', 5, { perDay: 2 })];
    const rooms = [4151, 4233, 5189, 5190].map((spare) =>
      roomWith(spare, habits, { h1: [] }, prices),
    );
    expect(rooms).toEqual([3, 4, 4, 5]);
  });

  it('charges a day only what it costs beyond its stand-in', () => {
    // Lunch out is $8 more than a packed one.
    expect(roomWith(2400, [lunch], { h1: [packed(3), { ...lunch, days: 2 }] })).toBe(3);
    // On a day with no lunch at all, it is the whole $11.50.
    expect(roomWith(2400, [lunch], { h1: [packed(3)] })).toBe(2);
  });

  it('replaces both lines of a day that has two', () => {
    // A second latte is $2.80 more than the cup from home.
    const latte = weekly('latte', 'grande', 7);
    const changes = { h1: [latte, weekly('home-brewed', 'cup', 7)] };
    expect(roomWith(1200, [{ ...latte, perDay: 2 }], changes)).toBe(4);
  });

  it('adds up the habits of a day, and leaves a cancelled subscription cancelled', () => {
    // $8 for lunch and $2.50 for snacks.
    const habits = [lunch, weekly('snacks', 'each', 5), monthly('gym', 'each', 1)];
    expect(roomWith(3200, habits, { h1: [packed(5)], h2: [], h3: [] })).toBe(3);
  });

  it('counts rarer habits when only they have changed', () => {
    expect(roomWith(1500, [everyWeeks('cinema', 2)], { h1: [] })).toBe(1);
  });

  it('is the most whole days that fit, at any price and rhythm', () => {
    const anyCase = fc.record({
      price: fc.integer({ min: 50, max: 5000 }),
      days: fc.integer({ min: 1, max: 7 }),
      share: fc.double({ min: 0, max: 0.95, noNaN: true }),
    });
    fc.assert(
      fc.property(anyCase, ({ price, days, share }) => {
        const spare = Math.floor(share * price * days * 4);
        const prices = { items: [item('Treat', '', { Each: price })] };
        const room = roomWith(spare, [weekly('treat', 'each', days)], { h1: [] }, prices);
        expect(room).toBe(Math.floor(spare / price));
      }),
    );
  });
});
