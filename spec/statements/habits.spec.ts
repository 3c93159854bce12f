import fc from 'fast-check';
import { exampleStatement } from '../../src/statements/example-statement';
import { anyDate } from '../support/plans';
import { plainCsv, range, read, readAll } from './reading';

/** Two one-off purchases make the statement last its whole length. */
function habitOf(days, cents = 475, { name = 'KIOSK', length = 91 } = {}) {
  const payments = days.map((day, index) => [day, name, [cents].flat()[index] ?? cents]);
  const ends = [
    [0, 'ALDER HARDWARE', 999],
    [length - 1, 'MAPLE BOOKS', 999],
  ];
  return read(plainCsv([...ends, ...payments])).merchants[0];
}
const weekly = (days, length = 91) => range(length).filter((day) => day % 7 < days);

describe('a habit', () => {
  it('has its rhythm in words', () => {
    expect(habitOf(weekly(4), 486).rhythm).toBe('about 4 days a week at $4.86');
    expect(habitOf(weekly(7)).rhythm).toBe('about every day at $4.75');
    expect(habitOf([...weekly(5), ...weekly(5)]).rhythm).toBe(
      'about 5 days a week, twice a day, at $4.75',
    );
    expect(habitOf([3, 17, 31, 45, 59, 73]).rhythm).toBe('every 2 weeks, $4.75');
    expect(habitOf([8, 39, 69], 1549).rhythm).toBe('monthly, $15.49');
  });

  it('is monthly when five weeks hold two payments of a subscription', () => {
    const { frequency, costPerYear, suggested } = habitOf([1, 32], 1549, { length: 35 });
    expect(frequency).toEqual({ perDay: 1, days: 1, per: 'month' });
    expect([costPerYear, suggested]).toEqual([12 * 1549, true]);
  });

  it('costs four payments a year when it is quarterly', () => {
    const { rhythm, habitPrice, costPerYear } = habitOf([5, 97, 189, 278], 3000, { length: 365 });
    expect([rhythm, habitPrice, costPerYear]).toEqual(['every 3 months, $30.00', 3000, 12000]);
  });

  it('is not made from one day’s purchases', () => {
    expect(habitOf([40, 40, 40])).toBeUndefined();
  });

  it('keeps its average price, and its monthly cost within 10% at four or more a month', () => {
    // Prices this close hold no one-off, and a payment every few days is no new or regular habit.
    const payment = fc.tuple(fc.nat(999), fc.integer({ min: 1100, max: 5000 }));
    const payments = fc.array(payment, { minLength: 24, maxLength: 300, size: 'max' });
    const isClose = (length, given) => {
      const used = given.slice(0, Math.max(Math.ceil((length * 4) / 30), given.length - 24));
      const days = used.map(([day], index) =>
        index % 4 ? (day + index) % length : index % length,
      );
      const prices = used.map(([, cents], index) => cents - (cents % 3) + (index % 3));
      const spent = prices.reduce((total, cents) => total + cents);
      const { habitPrice, frequency } = habitOf(days, prices, { length });
      const times =
        frequency.perDay * frequency.days * (frequency.per === 'week' ? 30.4375 / 7 : 1);
      const ownMonthly = (spent / length) * 30.4375;
      return (
        Math.abs(habitPrice - spent / used.length) <= 0.5 &&
        Math.abs((habitPrice * times) / ownMonthly - 1) <= 0.1
      );
    };
    expect(() =>
      fc.assert(fc.property(fc.integer({ min: 28, max: 180 }), payments, isClose)),
    ).not.toThrow();
  });
});

describe('a habit across several files', () => {
  const daily = (name, days) => plainCsv(days.map((day) => [day, name, name.length * 100]));
  const rhythmOf = (...files) =>
    readAll(...files).merchants.find(({ name }) => name === 'Kiosk').rhythm;

  it('is not thinned by a gap between them', () => {
    expect(rhythmOf(daily('KIOSK', range(30)), daily('KIOSK', range(30, 120)))).toBe(
      'about every day at $5.00',
    );
  });

  it('is not thinned by a longer export of another account', () => {
    expect(rhythmOf(daily('NOODLE YARD', range(365)), daily('KIOSK', range(30, 100)))).toBe(
      'about every day at $5.00',
    );
  });

  it('is thinned by a following month without it', () => {
    expect(rhythmOf(daily('KIOSK', range(30)), daily('NOODLE YARD', range(30, 30)))).toBe(
      'about 15 days a month at $5.00',
    );
  });
});

describe('the ticks', () => {
  const monthly = [8, 39, 69];

  it('leave out bills, transfers, large payments and weak evidence, and say why', () => {
    const CASES = [
      [habitOf(monthly, 5000, { name: 'ONLINE TRANSFER TO SAVINGS' }), /bill or a transfer/],
      [habitOf(monthly, 2500, { name: 'ALDER INSURANCE' }), /bill or a transfer/],
      [habitOf(monthly, 145000, { name: 'OAKFIELD' }), /large payment/],
      [habitOf(weekly(1), 8410, { name: 'GREENWAY' }), /weekly shop/],
      [habitOf(weekly(1), 1800, { name: 'ALDER PHARMACY' }), /essential/],
      [habitOf(monthly, 3500, { name: 'OVERDRAFT FEE' }), /a fee/],
      [habitOf([60, 70]), /Only two/],
      [habitOf(range(20)), /stopped/],
    ];
    for (const [{ suggested, note }, why] of CASES) {
      expect(suggested).toBeFalse();
      expect(note).toMatch(why);
    }
  });

  it('do not take a card’s wrapper for a cheque or a cash machine', () => {
    for (const wrapper of ['CHECK CARD PURCHASE', 'POS WITHDRAWAL', 'CREDIT CARD PURCHASE']) {
      expect(habitOf(weekly(2), 475, { name: `${wrapper} KIOSK` }).note).toBeNull();
    }
  });

  it('stop at the fifteen dearest', () => {
    const payments = [...'ABCDEFGHIJKLMNOPQ'].flatMap((letter, index) =>
      monthly.map((day) => [day, `${letter}SHOP`, 2000 - index]),
    );
    const unticked = read(plainCsv(payments)).merchants.filter(({ suggested }) => !suggested);
    expect(unticked.map(({ name }) => name)).toEqual(['Pshop', 'Qshop']);
  });
});

describe('the example statement', () => {
  it('gives four habits and an unticked rent on any day, with no question', () => {
    for (const today of fc.sample(anyDate, 60)) {
      const { merchants, period } = read(exampleStatement(today));
      expect(period.to < today).toBeTrue();
      expect(merchants.map(({ name, rhythm, suggested }) => [name, rhythm, suggested]))
        .withContext(today)
        .toEqual([
          ['Oakfield Lettings Rent', 'monthly, $1,450.00', false],
          ['Noodle Yard', jasmine.stringContaining('about 2 days a week'), true],
          ['Juniper Coffee', jasmine.stringContaining('about 4 days a week'), true],
          ['Café Möwe', 'about once a week at $3.90', true],
          ['Streamly', 'monthly, $15.49', true],
        ]);
    }
  });
});
