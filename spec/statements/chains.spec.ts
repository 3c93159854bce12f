import fc from 'fast-check';
import { moneyFormat } from '../../src/format/money-format';
import { readFixture } from '../support/plans';
import { plainCsv, read } from './reading';

/** Each description is paid three times at a price of its own, by which its row is found. */
function rowsOf(descriptions, currency = 'USD') {
  const priceOf = (index) => 300 + 700 * index;
  const payments = descriptions.flatMap((text, index) =>
    [0, 3, 12].map((day) => [14 + ((index + day) % 15), text, priceOf(index)]),
  );
  const money = moneyFormat('en-US', currency);
  const { merchants } = read(plainCsv(payments), {}, money);
  const inMinorUnits = (cents) => (cents * 10 ** money.decimals) / 100;
  return descriptions.map((_, index) =>
    merchants.find(({ history }) => history.amounts.includes(inMinorUnits(priceOf(index)))),
  );
}

describe('card descriptions as banks write them (model-labelled)', () => {
  for (const [currency, merchants] of Object.entries(readFixture('descriptions.json'))) {
    it(`give one row and the right trade for each merchant paid in ${currency}`, () => {
      const rows = rowsOf(
        merchants.flatMap(({ descriptions }) => descriptions),
        currency,
      );
      for (const { name, trade, descriptions } of merchants) {
        const found = new Set(rows.splice(0, descriptions.length));
        expect([...found].map((row) => [row.name.toLowerCase(), row.trade, row.payments]))
          .withContext(name)
          .toEqual([
            [jasmine.stringContaining(name.toLowerCase()), trade, descriptions.length * 3],
          ]);
      }
    });
  }
});

describe('a chain’s name', () => {
  it('means what it means where the currency is spent', () => {
    expect(rowsOf(['PRICELINE 0712'], 'AUD')[0].kind).toBe('essential');
    expect(rowsOf(['PRICELINE 0712'], 'USD')[0].kind).not.toBe('essential');
  });

  it('does not swallow a local business that opens with the same word', () => {
    const names = [
      'Shell Beach Cafe',
      'Target Archery Club Bar',
      'Apple Tree Bakery',
      'Total Nails',
      'Fennick Barbers',
      'Pioneer Barbers',
      'Paul Tavern',
      'Ultramarinos Alisar',
      'Decathlonista',
      'Audiblend Audio',
    ];
    expect(rowsOf(names).map(({ name }) => name)).toEqual(names);
  });
});

describe('any description', () => {
  const OTHER = [15, 16].map((day) => [day, 'MAPLE BOOKS', 999]);

  it('is read without a fault, and its payments are counted at most once', () => {
    const piece = fc.oneof(
      fc.constantFrom(
        'TESCO',
        'UBER',
        'EATS',
        'SQ',
        '*',
        '#',
        '4417',
        'CAFE',
        '-',
        '.COM',
        'FUEL',
        ' ',
      ),
      fc.string({ unit: 'grapheme', maxLength: 4 }).map((text) => text.replace(/["\r\n]/g, '')),
    );
    const description = fc
      .array(piece, { maxLength: 6 })
      .map((pieces) => `Ash ${pieces.join(' ')}`);
    const addsUp = (descriptions) => {
      const payments = descriptions.flatMap((text) => [14, 20, 29].map((day) => [day, text, 450]));
      const { merchants, spent } = read(plainCsv([...payments, ...OTHER]));
      const keys = merchants.map(({ key }) => key);
      const listed = merchants.reduce((total, merchant) => total + merchant.spent, 0);
      return listed === spent && new Set(keys).size === keys.length;
    };
    const descriptions = fc.array(description, { minLength: 1, maxLength: 6 });
    expect(() => fc.assert(fc.property(descriptions, addsUp), { numRuns: 100 })).not.toThrow();
  });
});
