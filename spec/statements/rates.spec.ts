import { readStatements } from '../../src/statements/read-statements';
import { dollars, fileOf, plainCsv, range, read } from './reading';

/** Two one-off purchases make the statement last its whole length. */
const statementOf = (payments, length = 184) =>
  plainCsv([[0, 'ALDER HARDWARE', 999], [length - 1, 'MAPLE BOOKS', 999], ...payments]);
const paid = (name, days, cents) => days.map((day, at) => [day, name, [cents].flat()[at] ?? cents]);
const found = (...given) => read(statementOf(...given)).merchants;
/** The 9th of August to January, as days from 1 August. */
const MONTHLY = [8, 39, 69, 100, 130, 161];

describe('the price of now', () => {
  it('is the latest after a rise, even of the last bill alone, and the rise is pointed out', () => {
    const [merchant] = found(paid('TUNEBOX', MONTHLY, [999, 999, 999, 999, 999, 1199]));
    expect([merchant.kind, merchant.costPerYear]).toEqual(['subscription', 12 * 1199]);
    expect(merchant.rise).toEqual({ from: 999, day: Date.UTC(2027, 0, 9) / 86_400_000 });
  });

  it('is the full price of a subscription that began with an offer', () => {
    const merchants = found(paid('TUNEBOX', MONTHLY, [199, 199, 199, 1099, 1099, 1099]));
    expect(merchants.map(({ payments, habitPrice }) => [payments, habitPrice])).toEqual([
      [6, 1099],
    ]);
  });

  it('follows a café’s rise too, but not a varied order', () => {
    const days = range(26).map((week) => week * 7 + (week % 3));
    const risen = found(
      paid(
        'HERON CAFE',
        days,
        days.map((day) => (day < 120 ? 310 : 340)),
      ),
    );
    expect([risen[0].habitPrice, risen[0].rise.from]).toEqual([340, 310]);
    const varied = found(
      paid(
        'HERON CAFE',
        days,
        days.map((_, at) => (at % 2 ? 300 : 400)),
      ),
    );
    expect([varied[0].habitPrice, varied[0].rise]).toEqual([350, null]);
  });

  it('is not moved by an app bought from a subscription’s payee', () => {
    const [apple] = found([...paid('APPLE.COM/BILL', MONTHLY, 299), [170, 'APPLE.COM/BILL', 4999]]);
    expect([apple.payments, apple.costPerYear, apple.oneOff]).toEqual([7, 12 * 299, 4999]);
  });

  it('nets a part refund, but not pay from the same company', () => {
    const orders = paid('MARLPIT', [5, 22, 60, 71, 110, 150], [2000, 3000, 2500, 1500, 4000, 2000]);
    const [merchant] = found([...orders, [115, 'MARLPIT', -1800], [120, 'MARLPIT', -250000]]);
    expect([merchant.spent, merchant.refunded, merchant.habitPrice]).toEqual([15000, 1800, 2200]);
  });
});

describe('the rhythm of now', () => {
  it('tells thirteen payments a year from twelve', () => {
    const [gym] = found(paid('HERON GYM', [3, 31, 59, 87, 115, 143, 171], 2800));
    expect([gym.rhythm, gym.costPerYear]).toEqual(['every 4 weeks, $28.00', 36525]);
  });

  it('gives a quarterly bill its next date', () => {
    const [merchant] = found(paid('TUNEBOX', [14, 106, 198], 4500), 210);
    expect(merchant.frequency).toEqual({
      perDay: 1,
      days: 1,
      per: 'month',
      every: 3,
      renews: '2027-05-15',
    });
  });

  it('lists a known subscription that was paid once, unticked', () => {
    const [merchant] = found([[20, 'NETFLIX.COM', 1549]], 30);
    expect([merchant.rhythm, merchant.suggested]).toEqual(['monthly, $15.49', false]);
  });

  it('does not take a last week’s holiday for a daily habit', () => {
    const [cafe] = found(paid('HERON CAFE', range(6, 178), 500));
    expect(cafe.costPerYear).toBeLessThan(7000);
  });

  it('keeps two subscriptions apart through a rise in one', () => {
    const later = MONTHLY.map((day) => day + 12);
    const merchants = found([
      ...paid('APPLE.COM/BILL', MONTHLY, 299),
      ...paid('APPLE.COM/BILL', later, [1099, 1099, 1099, 1099, 1199, 1199]),
    ]);
    expect(merchants.map(({ payments, costPerYear }) => [payments, costPerYear])).toEqual([
      [6, 12 * 1199],
      [6, 12 * 299],
    ]);
  });
});

describe('a key that a plan has stored', () => {
  const claimed = (keys, payments) =>
    readStatements([fileOf(statementOf(payments))], dollars, undefined, { keys, moves: [] })
      .merchants.filter(({ savedKeys }) => savedKeys.length)
      .map(({ name, payments, savedKeys }) => [name, payments, savedKeys]);
  const twice = (...texts) => texts.flatMap((text, at) => paid(text, [20, 31], 400 + 37 * at));

  // These are the keys that the first release made of these descriptions.
  const FIRST_RELEASE = [
    ['starbuckscoff', 'STARBUCKS COFF', 'Starbucks'],
    ['amznmktpus', 'AMZN Mktp US*2K4LM0QR2', 'Amazon'],
    ['ubereatshelpuber', 'UBER *EATS HELP.UBER.COM', 'Uber Eats'],
    ['sainsburyssmkts', 'SAINSBURYS S/MKTS', "Sainsbury's"],
    ['boosterjuicelimited', 'BOOSTER JUICE LIMITED', 'Booster Juice'],
    ['tescoxpress', 'TESCO EXPRESS', 'Tesco'],
  ];
  for (const [key, text, name] of FIRST_RELEASE) {
    it(`finds ${name} by "${key}"`, () => {
      expect(claimed([key], twice(text, 'JUNIPER COFFEE'))).toEqual([[name, 2, [key]]]);
    });
  }

  it('finds a chain in another town, and a name that is now cut shorter', () => {
    expect(claimed(['starbucksleeds'], twice('STARBUCKS YORK'))[0][0]).toBe('Starbucks');
    expect(claimed(['marlpitespressob'], twice('MARLPIT ESPRES'))[0][0]).toBe('Marlpit Espres');
  });

  it('is not taken over by another merchant when its own is absent', () => {
    const others = twice('UBER EATS', 'KROGER #12', 'JUNIPER BOOKS', 'AMAZON PRIME');
    expect(claimed(['uber', 'krogerfuel', 'juniper', 'amazon'], others)).toEqual([]);
  });

  it('finds each of two subscriptions in a single month, one at a new price', () => {
    const month = [...paid('APPLE.COM/BILL', [8], 299), ...paid('APPLE.COM/BILL', [20], 1899)];
    expect(claimed(['apple@299', 'apple@1699'], month)).toEqual([
      ['Apple ($18.99)', 1, ['apple@1699']],
      ['Apple ($2.99)', 1, ['apple@299']],
    ]);
  });
});
