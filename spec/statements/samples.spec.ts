import Papa from 'papaparse';
import { readFixture } from '../support/plans';
import { byMerchant, DATE_SPELLINGS, ENCODERS, read, readAll } from './reading';
import { reasons, sampleBytes, totals } from './reading';

const expected = readFixture('statements/expected.json');
const IN_WINDOWS_1252 = ['debit-and-credit-columns.csv', 'version-1.ofx'];
const textOf = (name) =>
  sampleBytes(name)
    .toString(IN_WINDOWS_1252.includes(name) ? 'latin1' : 'utf8')
    .replace(/^\ufeff/, '');

const DATES = {
  'debit-and-credit-columns.csv': /^(?<d>\d\d)\/(?<m>\d\d)\/20(?<y>\d\d)$/,
  'german-with-pending.csv': /^(?<d>\d\d)\.(?<m>\d\d)\.(?<y>\d\d)$/,
  'dutch-direction-column.csv': /^20(?<y>\d\d)(?<m>\d\d)(?<d>\d\d)$/,
};
const MONTH_FIRST = /^(?<m>\d\d)\/(?<d>\d\d)\/20(?<y>\d\d)$/;

function expectTheSample(content, context) {
  const report = read(content);
  expect({ ...report, merchants: byMerchant(report) })
    .withContext(context)
    .toEqual(
      jasmine.objectContaining({
        refusal: null,
        question: null,
        payments: expected.payments,
        spent: expected.spent,
        period: { from: '2026-08-01', to: '2026-10-31' },
        merchants: jasmine.objectContaining(expected.merchants),
      }),
    );
}

for (const name of expected.files) {
  describe(`the sample ${name}`, () => {
    it('gives the expected figures with no question', () => {
      expectTheSample(sampleBytes(name), name);
    });

    it('reads the same in other encodings, line ends and letter cases', () => {
      const text = textOf(name);
      for (const [encoding, encode] of Object.entries(ENCODERS)) {
        expectTheSample(encode(text), encoding);
      }
      expectTheSample(text.replace(/\r?\n/g, '\r'), 'carriage returns');
      expectTheSample(text.toLowerCase(), 'lower case');
      expectTheSample(text.toUpperCase(), 'upper case');
    });

    if (!name.endsWith('.csv')) return;
    const delimiter = /german|dutch/.test(name) ? ';' : ',';
    const rows = () => Papa.parse(textOf(name), { delimiter }).data;

    it('reads the same with other separators', () => {
      for (const other of ',;\t|') {
        expectTheSample(Papa.unparse(rows(), { delimiter: other }), other);
      }
    });

    it('reads the same with other date spellings', () => {
      for (const [spelling, spell] of Object.entries(DATE_SPELLINGS)) {
        const respell = (cell) => {
          const parts = (DATES[name] ?? MONTH_FIRST).exec(cell)?.groups;
          return parts ? spell(`20${parts.y}-${parts.m}-${parts.d}`) : cell;
        };
        const respelt = rows().map((cells) => cells.map(respell));
        expectTheSample(Papa.unparse(respelt, { delimiter }), spelling);
      }
    });
  });
}

describe('the samples', () => {
  it('count once when all are read together', () => {
    const report = readAll(...expected.files.map(sampleBytes));
    expect(totals(report)).toEqual([expected.payments, expected.spent]);
    expect(byMerchant(report)).toEqual(jasmine.objectContaining(expected.merchants));
  });

  it('show rows as read, and the lines and reasons of rows left out', () => {
    const report = read(sampleBytes('german-with-pending.csv'));
    expect(report.sample[0]).toEqual({ date: '2026-10-31', description: 'CAFÉ MÖWE', amount: 390 });
    expect(reasons(report).slice(0, 4)).toEqual([
      [1, 'Above the table'],
      [3, 'Above the table'],
      [6, 'Not booked: Vorgemerkt'],
      [13, 'Money in'],
    ]);
  });

  it('list the habits by cost a year, with rent unticked and no one-off purchase', () => {
    const { merchants } = read(sampleBytes('signed-amounts.csv'));
    expect(merchants.map(({ name, rhythm, suggested }) => [name, rhythm, suggested])).toEqual([
      ['Oakfield Lettings Rent', 'monthly, $1,450.00', false],
      ['Noodle Yard', 'about 2 days a week at $12.60', true],
      ['Juniper Coffee', 'about 4 days a week at $4.86', true],
      ['Café Möwe', 'about once a week at $3.90', true],
      ['Streamly', 'monthly, $15.49', true],
    ]);
  });
});
