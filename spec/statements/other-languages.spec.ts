import { moneyFormat } from '../../src/format/money-format';
import { encode } from '../support/encode';
import { BY_SHOP, LANGUAGES, PURCHASES, SPENT } from './languages';
import { read, totals, totalsOfAnswers } from './reading';

const units = (cents) => (cents / 100).toFixed(2);
const on = (day) => `2026-03-${`${day}`.padStart(2, '0')}`;

/** Files of each kind in one language: those that hold their evidence, and those that may not. */
function filesIn(language) {
  const { heading: h, shops, kinds, notes, cards, employer, refund, booked, pending } = language;
  const purchases = PURCHASES.map(([day, shop, cents], at) => ({
    at,
    date: on(day),
    name: shops[shop],
    cents: -cents,
    kind: kinds[(at * 2 + (at >> 2)) % 3],
    note: `${notes[at % 6]} ${notes[(at + 1 + Math.floor(at / 6)) % 6]}`,
  }));
  const credit = (day, name, cents) => ({ date: on(day), name, cents, kind: '', note: '' });
  const withCredits = (...credits) => {
    let balance = 90000;
    return [...purchases, ...credits]
      .sort((a, b) => a.date.localeCompare(b.date))
      .map((row) => ({ ...row, sum: units(row.cents), balance: units((balance += row.cents)) }));
  };
  const paid = withCredits(credit(12, employer, 164000));
  const repaid = [credit(16, language.repayment, 24000)];
  const refunds = [credit(11, shops[1], 990), credit(21, shops[2], 1865)];
  const rewards = purchases.map(({ date, cents }) => ({
    ...credit(1, language.reward, Math.round(cents / -50)),
    date,
  }));
  const size = (row) => units(Math.abs(row.cents));
  const table = (headings, rows, cellsOf) => [
    headings.join(';'),
    ...rows.map((row) => cellsOf(row).join(';')),
  ];
  const waiting = (balance) =>
    [28, 27].map((day) => ({ ...credit(day, shops[0], -410), sum: '-4.10', balance, isNew: true }));
  const withWaiting = (balance) =>
    table(
      [h.date, h.payee, h.amount, h.status, h.balance],
      [...waiting(balance), ...paid.toReversed()],
      (r) => [r.date, r.name, r.sum, r.isNew ? pending : booked, r.balance],
    );
  const plain = [h.date, h.text, h.amount];
  const word = (row) =>
    row.cents < 0 ? kinds[0].split(' ')[0] : row.name === language.repayment ? '' : refund;

  const settled = {
    'signs and pay': table(plain, paid, (r) => [r.date, r.name, r.sum]),
    'tabs before values': table(plain, paid, (r) => [r.date, `\t${r.name}`, `\t\t${r.sum}`]),
    'tabs after values': table([...plain, 'Nr'], paid, (r) => [
      `${r.date}\t`,
      r.name,
      r.sum,
      '70412300\t',
    ]),
    'pending rows with no balance': withWaiting(''),
    'pending rows with a zero balance': withWaiting('0.00'),
    'pending rows with a dash for a balance': withWaiting('-'),
    'pending rows with the last balance again': withWaiting(paid.at(-1).balance),
    'the name on the next line': table(plain, paid, (r) => [
      r.date,
      r.kind || kinds[0],
      `${r.sum}\n`,
      r.name,
      '',
    ]),
    'the name on the next line, and a remark on both': table([...plain, 'Remarks'], paid, (r) => [
      r.date,
      kinds[0],
      r.sum,
      'Checked\n',
      r.name,
      '',
      'Checked',
    ]),
    'the name alone on the next line': table(plain, paid, (r) => [
      r.date,
      kinds[0],
      `${r.sum}\n${r.name}`,
    ]),
    'a kind of payment under "description"': table(
      [h.date, h.text, h.payee, h.amount],
      paid,
      (r) => [r.date, r.kind, r.name, r.sum],
    ),
    'a column of notes': table([h.date, h.note, h.payee, h.amount], paid, (r) => [
      r.date,
      r.note,
      r.name,
      r.sum,
    ]),
    'two cards and no signs': table([h.payee, h.card, h.date, h.amount], purchases, (r) => [
      r.name,
      cards[r.at % 3 ? 0 : 1],
      r.date,
      size(r),
    ]),
    'two cards under no heading': table([], purchases, (r) => [
      r.name,
      cards[r.at % 3 ? 0 : 1],
      r.date,
      size(r),
    ]),
    'a plus on more rows than a minus': table(plain, withCredits(...rewards, ...refunds), (r) => [
      r.date,
      r.name,
      `${r.cents < 0 ? '-' : '+'} € ${size(r)}`,
    ]),
    '"in" within the amount’s heading': table(
      [h.date, h.text, 'Checked out by', 'Amount in EUR'],
      paid,
      (r) => [r.date, r.name, 3 + (r.at ?? 0), r.sum],
    ),
    'notes after amounts': table(plain, paid, (r) => [
      r.date,
      r.name,
      r.at % 3 ? r.sum : `${r.sum} (${r.note} 0.50)`,
    ]),
    'marks in two languages': table([...plain, h.kind], paid, (r) => [
      r.date,
      r.name,
      size(r),
      r.cents < 0 ? `${kinds[0]} / Debit` : `${refund} / Credit`,
    ]),
    'the dates of mandates': table([h.kind, ...plain], paid, (r) => [
      r.at % 2 ? '2019-08-14' : r.date,
      r.date,
      r.name,
      r.sum,
    ]),
  };
  const card = withCredits(...rewards, ...repaid);
  const returned = withCredits(...refunds, ...repaid);
  const open = {
    'the direction in a first word': table(plain, returned, (r) => [
      r.date,
      `${word(r)} ${r.name}`,
      size(r),
    ]),
    'the direction in a last word': table(plain, returned, (r) => [
      r.date,
      `${r.name} ${word(r)}`,
      size(r),
    ]),
    'a word on refunds alone': table(plain, withCredits(...refunds), (r) => [
      r.date,
      `${r.cents > 0 ? refund : ''} ${r.name}`,
      size(r),
    ]),
    'three directions in a column': table([...plain, h.kind], returned, (r) => [
      r.date,
      r.name,
      size(r),
      word(r) || r.name,
    ]),
    'five kinds in a column': table([...plain, h.kind], returned, (r) => [
      r.date,
      r.name,
      size(r),
      r.kind || word(r) || r.name,
    ]),
    'an unknown word beside "Debit" and "Credit"': table([...plain, h.kind], returned, (r) => [
      r.date,
      r.name,
      size(r),
      r.at > 11 ? kinds[1] : r.cents < 0 ? 'Debit' : 'Credit',
    ]),
    'pay and no signs': table(plain, paid, (r) => [r.date, r.name, size(r)]),
    'a card with more credits than purchases': table(plain, card, (r) => [
      r.date,
      r.name,
      units(-r.cents),
    ]),
    'such a card with what is owed': table([...plain, h.balance], card, (r) => [
      r.date,
      r.name,
      units(-r.cents),
      (2000 - r.balance).toFixed(2),
    ]),
    'no names and no signs': table([h.date, h.amount], paid, (r) => [r.date, size(r)]),
    'many refunds under an unknown mark': table(
      [...plain, h.kind],
      withCredits(...purchases.slice(0, 9).map(({ name, cents }) => credit(28, name, -cents - 50))),
      (r) => [r.date, r.name, size(r), word(r)],
    ),
    'a letter after each amount': table(plain, returned, (r) => [
      r.date,
      r.name,
      `${size(r)} (${r.cents < 0 ? 'B' : 'A'})`,
    ]),
    'whole cents': table(plain, paid, (r) => [r.date, r.name, r.cents]),
    'pending rows and no balance': withWaiting('').map((line) => line.replace(/;[^;]*$/, '')),
  };
  return { settled, open };
}

for (const language of LANGUAGES) {
  describe(`a file in ${language.name}`, () => {
    const { settled, open } = filesIn(language);
    for (const [kind, lines] of Object.entries(settled)) {
      it(`is read unaided, with its shops, if it has ${kind}`, () => {
        const { question, merchants, period, warnings, ...report } = read(lines);
        expect([question?.text, warnings]).toEqual([undefined, []]);
        expect([totals(report), period?.from]).toEqual([SPENT, on(2)]);
        const rowOf = (shop) =>
          merchants.find(
            ({ name }) => name.localeCompare(shop, 'en', { sensitivity: 'base' }) === 0,
          );
        expect(language.shops.map((shop) => totals(rowOf(shop) ?? {}))).toEqual(BY_SHOP);
      });
    }
    for (const [kind, lines] of Object.entries(open)) {
      it(`is read right, or after a question, if it has ${kind}`, () => {
        expect(totalsOfAnswers(lines)).toContain(SPENT);
      });
    }
  });
}

describe('a Japanese file in Shift JIS', () => {
  it('is read with its names, and its whole yen raise no question', () => {
    const { shops } = LANGUAGES.find(({ name }) => name === 'Japanese');
    const rows = PURCHASES.map(([day, shop, yen]) => `${on(day)},${shops[shop]},${yen},`);
    const bytes = encode(['日付,摘要,出金額,入金額', ...rows].join('\r\n'), 'shift_jis');
    const report = read(bytes, {}, moneyFormat('ja', 'JPY'));
    expect(totals(report)).toEqual(SPENT);
    expect(report.merchants.map(({ name }) => name)).toEqual(jasmine.arrayWithExactContents(shops));
  });
});
