import { plainCsv, read } from './reading';

/** Each description is paid on two days, at its own price unless one is given for all. */
function merchantsIn(descriptions, price) {
  const payments = descriptions.flatMap((text, index) =>
    [2, 20].map((day) => [day, text, price ?? 300 + 113 * index]),
  );
  return read(plainCsv(payments)).merchants;
}
const namesIn = (...given) =>
  merchantsIn(...given)
    .map(({ name }) => name)
    .sort();

describe('one merchant', () => {
  const SPELLINGS = [
    'AplPay SQ *JUNIPER COFFEE 2290',
    'GglPay JUNIPER COFFEE',
    'SumUp  *Juniper Coffee',
    'TST*JUNIPER COFFEE - MAIN ST',
    'Juniper Coffee #12',
    'JUNIPER COFFEE*AB12CD34',
    'JUNIPERCOFFEE.COM',
    'JUNIPER COFFEE LTD',
    'JUNIPER COFFEE SAN MATEO CA',
    'JUNIPER COFFEE LEEDS',
    'JUNIPER COFFEE 503-555-0100 OR',
    'PURCHASE AUTHORIZED ON 08/03 JUNIPER COFFEE PORTLAND OR S386215 CARD 1234',
    'CARD PAYMENT TO JUNIPER COFFEE ON 03-08-2026',
    'DEBIT CARD PURCHASE XXXXX1234 JUNIPER COFFEE',
    'CHECK CARD PURCHASE JUNIPER COFFEE',
    'Point of Sale Withdrawal JUNIPER COFFEE',
    '1234 03AUG26 C , JUNIPER COFFEE , LEEDS GB',
    'FACTURE CARTE DU 030826 JUNIPER COFFEE CARTE 4974XXXX',
    'BEA, Apple Pay   Juniper Coffee,PAS123  NR:AB12CD',
    'UPI/6123456789/JUNIPER COFFEE/payment',
    'Card transaction of 4.75 GBP issued by Juniper Coffee',
  ];
  for (const spelling of SPELLINGS) {
    it(`is found in "${spelling}"`, () => {
      const found = merchantsIn(['JUNIPER COFFEE', spelling]);
      expect(found.map(({ name, payments }) => [name, payments])).toEqual([['Juniper Coffee', 4]]);
    });
  }

  it('is found with and without its accents', () => {
    expect(namesIn(['CAFÉ MÖWE', 'CAFE MOEWE', 'Cafe Mowe'])).toEqual(['Café Möwe']);
  });

  it('is found in two towns by its prices', () => {
    expect(namesIn(['NOODLE YARD YORK', 'NOODLE YARD LEEDS'], 1190)).toEqual(['Noodle Yard']);
  });
});

describe('different merchants', () => {
  const NEIGHBOURS = [
    ['Juniper', 'Juniper Books', 'Juniper Coffee', 'Juniper Hill'],
    ['Blue Heron', 'Blue Heron Bakery', 'Blue Heron Cycles', 'Blue Heron Yoga'],
    ['The Red Dragon', 'The Red Lion'],
    ['Cafe 21', 'Cafe 44', 'Cafe Luna', 'Cafe Sol'],
    ['Pier 17 Books', 'Pier 39 Grill'],
    ['Card Corner', 'Corner', 'Point Of View', 'View'],
  ];
  for (const names of NEIGHBOURS) {
    it(`stay apart: ${names.join(', ')}`, () => {
      expect(namesIn(names.map((name) => name.toUpperCase()))).toEqual(names);
    });
  }

  it('stay apart behind one payment prefix, even at one price', () => {
    expect(namesIn(['PAYPAL *STREAMLY', 'PAYPAL *TUNEBOX'], 999)).toEqual(['Streamly', 'Tunebox']);
  });

  it('stay apart when a number is all that names them', () => {
    const names = ['55501001', '55501002', 'Kiosk', 'Streamly'];
    expect(namesIn(names, 999)).toEqual(names);
  });

  it('are found behind a wrapper that no list knows', () => {
    const names = 'Alder Brygga Cedar Fika Heron Linden Maple Norra Pebble Willow'.split(' ');
    const wrapped = (wrapper) => names.map((name) => `${wrapper} ${name}`);
    expect(namesIn(wrapped('Kaupp 260803'), 500)).toEqual(names);
    expect(namesIn(wrapped('Pirkums ar karti'), 500)).toEqual(names);
  });
});
