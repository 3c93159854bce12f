import { dateOn, range, read, readChoosing, reasons, totals } from './reading';

const CYCLE = [
  ['JUNIPER COFFEE', 4.75],
  ['NOODLE YARD', 11.9],
  ['JUNIPER COFFEE', 5.5],
  ['ALDER BOOKS', 1023.99],
  ['JUNIPER COFFEE', 4.75],
  ['OAKFIELD', -1200],
];
/** Five rounds of five payments, which come to 1,050.89 a round. */
const TOTALS = [25, 525445];

let running = 3000;
const ROWS = range(30).map((index) => {
  const [name, spent] = CYCLE[index % CYCLE.length];
  const iso = dateOn(index * 2);
  return {
    index,
    name,
    iso,
    dmy: iso.split('-').reverse().join('/'),
    plain: Math.abs(spent).toFixed(2),
    signed: (-spent).toFixed(2),
    balance: (running -= spent).toFixed(2),
    either: (out, into) => (spent > 0 ? out : into),
    sometimes: (text) => (index % 5 ? '' : text),
  };
});
const comma = (amount) => amount.replace('.', ',');
const split = (r, separator) => r.either(r.plain + separator, separator + r.plain);
const basic = (r) => `${r.iso},${r.name},${r.signed}`;
const file = (header, write, ...more) => [header, ...ROWS.map(write), ...more];

const SETTLED = {
  'no header, with money out, money in and a balance': file(
    '',
    (r) => `${r.dmy},${r.name},${split(r, ',')},${r.balance}`,
  ),
  'no header, with the name last': file('', (r) => `"${r.dmy}","${r.signed}","*","","${r.name}"`),
  'balances before and after the payment': file('', (r) =>
    [123456789, r.iso, (r.balance - r.signed).toFixed(2), r.balance, r.signed, r.name].join('\t'),
  ),
  'no header, under lines that hold a date': file('From,20260801\n'.repeat(5), (r) =>
    basic(r).replace(/-(..)-/, '$1'),
  ),
  'a Japanese header and dates': file(
    '日付,摘要,お引出し,お預入れ',
    (r) => `${r.iso.replace(/-(..)-(..)/, '年$1月$2日')},${r.name},${split(r, ',')}`,
  ),
  'a fee and a foreign amount': file(
    'Date,Name,Original amount,Amount,Fee',
    (r) => `${r.iso},${r.name},-9.99,${r.signed},0.50`,
  ),
  'a rarely used column of charges': file(
    'Date,Text,Value,Charges',
    (r) => `${basic(r)},${r.sometimes('0.50')}`,
  ),
  'the name in the second of two descriptions': file(
    'Date,Description 1,Description 2,CAD$',
    (r) => `${r.dmy},IDP PURCHASE - ${1000 + r.index},${r.name},${r.signed}`,
  ),
  '"CR" after money in': file(
    'Date,Text,Amount',
    (r) => `${r.iso},${r.name},${r.plain}${r.either('', ' CR')}`,
  ),
  '"CR" in a column that is otherwise blank': file(
    'Date,Text,Amount,',
    (r) => `${r.iso},${r.name},${r.plain},${r.either('', 'CR')}`,
  ),
  'the symbol "S/"': file(
    'Fecha;Texto;Monto',
    (r) => `${r.dmy};${r.name};${r.either('-', '')}S/ ${r.plain}`,
  ),
  'the symbol "C$"': file(
    'Date;Text;Amount',
    (r) => `${r.dmy};${r.name};${r.either('-', '')}C$${r.plain}`,
  ),
  'amounts padded with zeros': file(
    'Date;Text;Amount',
    (r) => `${r.iso};${r.name};${r.either('-', '+')}${comma(r.plain).padStart(12, '0')}`,
  ),
  'unquoted decimal commas': file(
    'Date,Text,Amount',
    (r) => `${r.iso},${r.name},${comma(r.signed)}`,
  ),
  'unquoted thousands': file('Date,Text,Amount', (r) => basic(r).replace(/1(\d{3}\.)/, '1,$1')),
  'an unquoted comma before a town': file(
    'Date,Text,Debit,Credit',
    (r) => `${r.iso},${r.name}${r.sometimes(', LEEDS')},${split(r, ',')}`,
  ),
  'an unquoted comma before a number': file(
    'Date,Text,Amount,Balance',
    (r) => `${r.iso},${r.name}${r.sometimes(', 12')},${r.signed},${r.balance}`,
  ),
  'a code after the last named column': file('Date,Text,Amount', (r) => `${basic(r)},12`),
  'a comma that closes each row': file('Date,Text,Amount', (r) => `${basic(r)},`),
  'an unescaped quote': file(
    'Date,Text,Amount',
    (r) => `${r.iso},"${r.name}${r.sometimes(' 120" X')}",${r.signed}`,
  ),
  'a quote that never closes': file(
    'Date,Text,Amount',
    (r) => `${r.iso},${r.sometimes('"')}${r.name},${r.signed}`,
  ),
  'each line saved as one cell': file(
    '"Date,Text,Amount"',
    (r) => `"${r.iso},""${r.name}"",${r.signed}"`,
  ),
  'only the balance to show money in': file(
    'Date,Text,Amount,Balance',
    (r) => `${r.iso},${r.name},${r.plain},${r.balance}`,
  ),
  'only a kind of payment to show money in': file(
    'Date,Text,Amount,Type',
    (r) => `${r.iso},${r.name},${r.plain},${r.either(r.sometimes('Bill') || 'Card', 'Incoming')}`,
  ),
  'the name alone on the next line': file(
    'Date,Text,Amount',
    (r) => `${r.iso},VISA DEBIT,${r.signed}\n${r.name}`,
  ),
  'the name on a third line': file(
    'Date,Text,Amount',
    (r) => `${r.iso},POS,${r.signed}\n,Card 1234,\n,${r.name},`,
  ),
  'the amount on the next line': file(
    'Date,Text,Paid out,Paid in',
    (r) => `${r.iso},${r.name},,\n,LEEDS,${split(r, ',')}`,
  ),
  'a kind of payment in a language that is not listed': file(
    'Pvm;Laji;Kuka;Määrä',
    (r) =>
      `${r.iso};${['Lähimaksu', 'Siruosto', 'Mobiilimaksu', 'Verkossa', 'Etämaksu'][r.index % 5]};${r.name};${r.signed}`,
  ),
  'the year only below the table': file(
    'Date,Text,Amount',
    (r) => `${r.dmy.slice(0, 5)},${r.name},${r.signed}`,
    'Printed 30 September 2026',
  ),
  'serial numbers for dates': file(
    'Date,Text,Amount',
    (r) => `${46235 + r.index * 2},${r.name},${r.signed}`,
  ),
  'labels that begin like a status': file(
    'Date,Text,Amount,Type,Category',
    (r) => `${basic(r)},Authorized purchase,${r.sometimes('Reservations')}`,
  ),
};

describe('a bank that nobody listed', () => {
  for (const [layout, lines] of Object.entries(SETTLED)) {
    it(`is read with ${layout}`, () => {
      const report = read(lines);
      expect(totals(report)).toEqual(TOTALS);
      expect(report.merchants.map(({ name }) => name)).toEqual([
        'Alder Books',
        'Juniper Coffee',
        'Noodle Yard',
      ]);
    });
  }

  const UNSETTLED = {
    'direction marks that are not known': [
      file(
        'Dátum;Irány;Összeg;Partner',
        (r) => `${r.iso};${r.either('T', 'J')};${r.plain};${r.name}`,
      ),
      'sign',
      /“t”/,
    ],
    'only a few words to show money in': [
      file('Date,Text,Amount', (r) => `${r.iso},${r.name}${r.either('', ' PAYROLL')},${r.plain}`),
      'sign',
      /All but/,
    ],
    'a fuller column beside "Charges"': [
      file('Date,Text,Tutar,Charges', (r) => `${basic(r)},${r.sometimes('0.50')}`),
      'amount',
      /Tutar/,
    ],
    'a status that is not known': [
      file('Date,Text,Amount,Status', (r) => `${basic(r)},Tehty`, '2026-09-30,KIOSK,-9.00,Odottaa'),
      'status',
      /odottaa/,
    ],
  };
  for (const [layout, [lines, setting, answer]] of Object.entries(UNSETTLED)) {
    it(`gets a question, and then the right figures, with ${layout}`, () => {
      expect(read(lines).question.setting).toBe(setting);
      expect(totals(readChoosing(lines, setting, answer))).toEqual(TOTALS);
    });
  }

  it('names no merchant when only a column of labels is left', () => {
    const report = read(
      file('Date,Type,Amount', (r) => `${r.iso},${r.either('DEB', 'FPI')},${r.signed}`),
    );
    expect(totals(report)).toEqual(TOTALS);
    expect(report.merchants).toEqual([]);
  });
});

describe('a row that is not spending', () => {
  const CASES = [
    ['Status', 'Completed', '2026-09-30,KIOSK,-9.00,PENDING', 'Not booked: PENDING'],
    ['Status', 'Completed', '2026-09-30,KIOSK,-9.00,Declined', 'Not booked: Declined'],
    ['State', 'COMPLETED', '2026-09-30,KIOSK,-9.00,REVERTED', 'Not booked: REVERTED'],
    [
      'Info',
      'Umsatz gebucht',
      '2026-09-30,KIOSK,-9.00,Umsatz vorgemerkt',
      'Not booked: Umsatz vorgemerkt',
    ],
    ['Pending', 'false', '2026-09-30,KIOSK,-9.00,true', 'Not booked: Pending'],
    ['Decline reason', '', '2026-09-30,KIOSK,-9.00,Wrong PIN', 'Not booked: Decline reason'],
    ['Posted', '2026-10-01', '2026-09-30,KIOSK,-9.00,', 'Not booked: pending'],
    ['Posted', '2026-10-01', '2026-09-30,KIOSK,-9.00,Pending', 'Not booked: Pending'],
    ['Note', '', '2026-09-30,KIOSK (Pending),-9.00', 'Not booked: pending'],
    ['Note', '', '2026-09-30,PENDING - KIOSK,-9.00', 'Not booked: pending'],
    ['Note', '', '2026-09-30,Closing balance,-999.00', 'Balance or total'],
    ['Type', 'Card', '2026-09-30,,-999.00,Closing balance', 'Balance or total'],
    ['Note', '', '2026-09-30,Total spent,-999.00', 'Balance or total'],
    ['Note', '', '2026-09-31,KIOSK,-9.00', 'No date that can be read'],
    ['Note', '', '2026-09-30,KIOSK,#VALUE!', 'The amount cannot be read'],
    ['Note', '', '2026-09-30,KIOSK,0.00', 'No amount'],
    ['Note', '', '2026-09-30,KIOSK,9.00', 'Money in'],
  ];
  for (const [column, usual, row, reason] of CASES) {
    it(`is left out with its reason: ${row}`, () => {
      const report = read(file(`Date,Text,Amount,${column}`, (r) => `${basic(r)},${usual}`, row));
      expect(totals(report)).toEqual(TOTALS);
      expect(reasons(report).at(-1)).toEqual([32, reason]);
    });
  }

  it('is left out under a heading that says pending, up to the next heading', () => {
    const top =
      'Date,Text,Amount\nPending transactions\n2026-09-30,KIOSK,-9.00\nPosted transactions';
    const report = read(file(top, basic));
    expect(totals(report)).toEqual(TOTALS);
    expect(reasons(report)).toContain([3, 'Not booked: pending']);
  });

  it('is told from merchants with such words in their names', () => {
    const rows = ['TOTAL', 'NEW BALANCE', 'BALANCE YOGA', 'PENDING LANE CAFE'].map(
      (name) => `2026-08-01,${name},-1.00`,
    );
    expect(totals(read(file(['Date,Text,Amount', ...rows].join('\n'), basic)))).toEqual([
      29, 525845,
    ]);
  });
});

describe('A table that names nobody', () => {
  it('is counted, and says why it gives no habits', () => {
    const rows = (name) => range(5).map((day) => `${dateOn(day)},${name}-3.90`);
    for (const lines of [
      ['Date,Amount', ...rows('')],
      ['Date,Description,Amount', ...rows(',')],
    ]) {
      const report = read(lines);
      expect(totals(report)).toEqual([5, 1950]);
      expect(report.warnings).toEqual([jasmine.stringContaining('No column says who was paid')]);
    }
    expect(read(['Date,Description,Amount', ...rows('KIOSK,')]).warnings).toEqual([]);
  });
});
