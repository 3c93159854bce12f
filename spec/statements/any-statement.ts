import fc from 'fast-check';
import Papa from 'papaparse';
import { DATE_SPELLINGS, dateOn, ENCODERS } from './reading';

const MERCHANTS = ['Juniper Coffee', 'Juniper Books', 'Café Möwe', 'Noodle Yard', 'Streamly'];
const oneOf = (...values) => fc.constantFrom(...values);

const anyPayment = fc.record({
  merchant: oneOf(...MERCHANTS),
  prefix: oneOf('', '', 'SQ *', 'TST* ', 'PAYPAL *', 'AplPay SQ *', 'CHECKCARD 0803 '),
  suffix: oneOf('', '', ' 0417', ' #22', ' P65150928', ' 503-555-0100 OR', ' 0417 PORTLAND OR'),
  cents: fc.oneof(fc.integer({ min: 1, max: 3000 }), fc.integer({ min: 1, max: 2e6 })),
  day: fc.nat(89),
  state: oneOf('Posted', 'Posted', 'Posted', 'Posted', 'Pending', 'Declined'),
});

/** Every history has pay, days past the 12th and cents, which is what settles a layout. */
export const anyHistory = fc
  .record({
    first: fc.integer({ min: -2000, max: 2000 }),
    rows: fc.array(anyPayment, { size: 'medium' }),
  })
  .map(({ first, rows }) => {
    const regular = [0, 11, 23, 34, 47, 58, 71, 89].map((day, index) => ({
      merchant: MERCHANTS[index % MERCHANTS.length],
      cents: 475 + 110 * index,
      day,
    }));
    const pay = [20, 50].map((day) => ({ merchant: 'Example Payroll', cents: -287050, day }));
    return [...regular, ...pay, ...rows]
      .sort((a, b) => a.day - b.day)
      .map(({ merchant, prefix = '', suffix = '', cents, day, state = 'Posted' }) => ({
        merchant,
        text: prefix + merchant.toUpperCase() + suffix,
        date: dateOn(first + day),
        posted: dateOn(first + day + 2),
        cents,
        state,
      }));
  });

const HEADERS = {
  date: ['Transaction Date', 'Datum', 'Päivä'],
  posted: ['Post Date', 'Wertstellung', 'Arvopäivä'],
  text: ['Description', 'Empfänger', 'Saaja'],
  amount: ['Amount', 'Betrag', 'Määrä'],
  out: ['Paid out', 'Soll', 'Otto'],
  in: ['Paid in', 'Haben', 'Pano'],
  direction: ['Type', 'S/H', 'Laji'],
  balance: ['Balance', 'Saldo', 'Jäljellä'],
  account: ['Account', 'Konto', 'Tili'],
  reference: ['Reference', 'Referenz', 'Viite'],
  state: ['Status', 'Status', 'Tila'],
};
const AMOUNT_COLUMNS = {
  signed: ['amount'],
  purchasesPositive: ['amount'],
  twoColumns: ['out', 'in'],
  direction: ['amount', 'direction'],
};

export const anyLayout = fc.record({
  format: oneOf('csv', 'csv', 'csv', 'csv', 'csv', 'csv', 'ofx1', 'ofx2', 'qif'),
  encoding: oneOf(...Object.keys(ENCODERS)),
  dates: oneOf(...Object.keys(DATE_SPELLINGS)),
  newline: oneOf('\n', '\r\n'),
  delimiter: oneOf(',', ';', '\t', '|'),
  quotes: fc.boolean(),
  language: oneOf(0, 1, 2, 'no header'),
  preamble: fc.nat(12),
  footer: fc.boolean(),
  newestFirst: fc.boolean(),
  amounts: oneOf(...Object.keys(AMOUNT_COLUMNS)),
  directions: oneOf(['Debit', 'Credit'], ['D', 'C'], ['Af', 'Bij'], ['S', 'H']),
  marks: oneOf(['', '.'], [',', '.'], ["'", '.'], ['', ','], ['.', ','], ['\u00a0', ',']),
  minus: oneOf('-#', '#-', '(#)'),
  unit: oneOf('#', '$#', '# €', '# EUR'),
  dropsZeros: fc.boolean(),
  extras: fc.subarray(['posted', 'balance', 'account', 'reference', 'state']),
  order: fc.shuffledSubarray(Object.keys(HEADERS), { minLength: Object.keys(HEADERS).length }),
});

function writeAmount(cents, { marks: [group, decimal], minus, unit, dropsZeros }) {
  const [whole, fraction] = (Math.abs(cents) / 100).toFixed(2).split('.');
  const kept = dropsZeros ? fraction.replace(/0+$/, '') : fraction;
  const digits = whole.replace(/\B(?=(\d{3})+$)/g, group) + (kept && decimal + kept);
  const text = unit.replace('#', () => digits);
  return cents < 0 ? minus.replace('#', () => text) : text;
}

function writeCsv(rows, layout) {
  const { amounts, extras, language, delimiter, quotes } = layout;
  const wanted = ['date', 'text', ...AMOUNT_COLUMNS[amounts], ...extras];
  const columns = layout.order.filter((column) => wanted.includes(column));
  const spell = DATE_SPELLINGS[layout.dates];
  const money = (cents) => writeAmount(cents, layout);
  let balance = 421055;
  const body = rows.map(({ date, posted, text, cents, state }, index) => {
    if (state === 'Posted') balance -= cents;
    const cells = {
      date: spell(date),
      posted: spell(posted),
      text,
      amount: money({ signed: -cents, purchasesPositive: cents }[amounts] ?? Math.abs(cents)),
      out: cents > 0 ? money(cents) : '',
      in: cents < 0 ? money(-cents) : '',
      direction: layout.directions[Number(cents < 0)],
      balance: money(balance),
      account: '00123456',
      reference: 3202213 + 7 * index,
      state,
    };
    return columns.map((column) => cells[column]);
  });
  const preamble = [['Account', '00123456'], ['From', spell(rows[0].date)], [''], ['Statement']];
  const lines = [
    ...Array.from({ length: layout.preamble }, (_, index) => preamble[index % preamble.length]),
    ...(language === 'no header' ? [] : [columns.map((column) => HEADERS[column][language])]),
    ...(layout.newestFirst ? body.reverse() : body),
    ...(layout.footer ? [['Closing balance', money(balance)]] : []),
  ];
  return Papa.unparse(lines, { delimiter, quotes, newline: '\n' });
}

function writeOfx(rows, { format, marks }) {
  const tag = (name, value) => `<${name}>${value}${format === 'ofx2' ? `</${name}>` : '\n'}`;
  const entries = rows.map(({ date, text, cents }) => {
    const fields = [
      tag('DTPOSTED', `${date.replaceAll('-', '')}230000[-5:EST]`),
      tag('TRNAMT', (-cents / 100).toFixed(2).replace('.', marks[1])),
      tag('NAME', text),
    ];
    return `<STMTTRN>${fields.join('')}</STMTTRN>`;
  });
  const head = format === 'ofx2' ? '<?xml version="1.0"?>' : 'OFXHEADER:100';
  return `${head}\n<OFX><BANKTRANLIST>${entries.join('')}</BANKTRANLIST></OFX>`;
}

function writeQif(rows, layout) {
  const plain = { ...layout, minus: '-#', unit: '#' };
  const entries = rows.map(
    ({ date, text, cents }) =>
      `D${DATE_SPELLINGS[layout.dates](date)}\nT${writeAmount(-cents, plain)}\nP${text}\n^`,
  );
  return ['!Type:Bank', ...entries].join('\n');
}

/** Rows that were not booked are written only where the layout can mark them. */
export function writeStatement(history, layout) {
  const hasState = layout.format === 'csv' && layout.extras.includes('state');
  const rows = history.filter(({ state }) => hasState || state === 'Posted');
  const write = { csv: writeCsv, qif: writeQif }[layout.format] ?? writeOfx;
  return ENCODERS[layout.encoding](write(rows, layout).replaceAll('\n', layout.newline));
}
