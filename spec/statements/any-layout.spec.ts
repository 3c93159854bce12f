import fc from 'fast-check';
import assert from 'node:assert/strict';
import Papa from 'papaparse';
import { LANGUAGES } from './languages';
import { dateOn, range, totalsOfAnswers } from './reading';

const ENGLISH = {
  heading: {
    date: 'Date',
    text: 'Description',
    amount: 'Amount',
    balance: 'Balance',
    kind: 'Type',
  },
  shops: ['WICKERBY COFFEE', 'ODDMERE BOOKS', 'THORNLEA GROCERS'],
  kinds: ['Sale'],
  employer: 'FERNGATE PAYROLL',
  refund: 'Refund',
  repayment: 'AUTOPAY',
  reward: 'CASHBACK REWARD',
};
const PRICES = [390, 1150, 2870];
const PAYERS = ['OAKFIELD', 'HALLOWFIELD', 'VELDMARK', 'ORMSKILL'];

/** Twenty purchases, which are the same in every layout. */
const PURCHASES = range(20).map((at) => {
  const shop = [0, 1, 0, 2, 0, 0, 2, 1, 0, 2][at % 10];
  return { day: at * 2, shop, cents: -(PRICES[shop] + 27 * at) };
});
const SPENT = [20, 10 * 390 + 4 * 1150 + 6 * 2870 + 27 * 190];

const CREDITS = {
  pay: (words, at) => [words.employer, 164000 + at],
  repayments: (words, at) => [words.repayment, 9000 + 1300 * at],
  rewards: (words, at) => [words.reward, 8 + ((at * 17) % 50)],
  refunds: (words, at) => [`${words.refund} ${words.shops[at % 3]}`, 45 + 11 * (at % 9)],
  friends: (_, at) => [PAYERS[at % 4], 650 + ((at * 370) % 2100)],
};

const AMOUNTS = {
  signed: (cents, write) => ({ amount: write(cents) }),
  turned: (cents, write) => ({ amount: write(-cents) }),
  plusAndMinus: (cents, write) => ({ amount: (cents > 0 ? '+' : '') + write(cents) }),
  twoColumns: (cents, write) => ({
    out: cents < 0 ? write(-cents) : '',
    in: cents > 0 ? write(cents) : '',
  }),
  knownMarks: (cents, write) => ({ amount: write(Math.abs(cents)), kind: cents < 0 ? 'Dr' : 'Cr' }),
  unknownMarks: (cents, write) => ({
    amount: write(Math.abs(cents)),
    kind: cents < 0 ? 'Ki' : 'Be',
  }),
  firstWord: (cents, write, name) => ({
    amount: write(Math.abs(cents)),
    text: `${cents < 0 ? 'Osto' : 'Hyvite'} ${name}`,
  }),
};

const NUMBERS = {
  point: (cents) => (cents / 100).toFixed(2),
  comma: (cents) => (cents / 100).toFixed(2).replace('.', ','),
  cents: (cents) => `${cents}`,
};

const oneOf = (...values) => fc.constantFrom(...values);
const COLUMNS = ['date', 'text', 'amount', 'out', 'in', 'kind', 'balance'];

const anyLayout = fc
  .record({
    words: oneOf(ENGLISH, ...LANGUAGES),
    headings: oneOf('own', 'unknown', 'none'),
    order: fc.shuffledSubarray(COLUMNS, { minLength: COLUMNS.length }),
    amounts: oneOf(...Object.keys(AMOUNTS)),
    numbers: oneOf('point', 'point', 'comma', 'comma', 'cents'),
    balance: oneOf(0, 0, 1, -1),
    delimiter: oneOf(',', ';', '\t', '|'),
    newestFirst: fc.boolean(),
    credits: fc.subarray(Object.keys(CREDITS), { minLength: 1, maxLength: 3 }),
    creditRows: fc.integer({ min: 1, max: 45 }),
  })
  // Nobody's friends pay into a credit card. It would mirror an account exactly, balance and all.
  .filter(({ balance, credits }) => balance >= 0 || !credits.includes('friends'));

function write({ words, headings, order, credits, creditRows, ...layout }) {
  const moneyIn = range(creditRows).map((at) => {
    const [name, cents] = CREDITS[credits[at % credits.length]](words, at);
    return { day: 1 + Math.floor((at * 37) / creditRows), name, cents };
  });
  const ledger = [...PURCHASES.map((row) => ({ ...row, name: words.shops[row.shop] })), ...moneyIn];
  const number = NUMBERS[layout.numbers];
  let balance = 250000;
  const rows = ledger
    .sort((a, b) => a.day - b.day)
    .map(({ day, name, cents }) => ({
      date: dateOn(day),
      text: name,
      ...AMOUNTS[layout.amounts](cents, number, name),
      ...(layout.balance && { balance: number((balance += cents * layout.balance)) }),
    }));
  const columns = order.filter((column) => column in rows[0]);
  const header = columns.map(
    (column, at) => (headings === 'own' && words.heading[column]) || `Veld ${'PQRSTUV'[at]}`,
  );
  const body = rows.map((row) => columns.map((column) => row[column]));
  if (layout.newestFirst) body.reverse();
  return Papa.unparse(headings === 'none' ? body : [header, ...body], {
    delimiter: layout.delimiter,
  });
}

describe('one ledger in any layout', () => {
  it('gives its total, or a question with an answer that does, and never another total', () => {
    const property = fc.property(anyLayout, (layout) => {
      const text = write(layout);
      const found = totalsOfAnswers(text);
      assert.ok(
        found.some((totals) => `${totals}` === `${SPENT}`),
        `${found.join(' or ')} from\n${text}`,
      );
    });
    expect(() => fc.assert(property, { numRuns: 200 })).not.toThrow();
  });
});
