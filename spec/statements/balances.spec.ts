import fc from 'fast-check';
import assert from 'node:assert/strict';
import { dateOn, range, read, readChoosing, reasons, totals } from './reading';

const NAMES = ['KIOSK', 'NOODLE YARD', 'ALDER BOOKS'];
const units = (cents) => (cents / 100).toFixed(2);

/** Two rows a day, with no word that shows their direction. */
function history(amounts) {
  let balance = 100000;
  return amounts.map((cents, at) => ({
    date: dateOn(at >> 1),
    name: cents < 0 ? NAMES[at % 3] : 'OAKFIELD',
    cents,
    balance: (balance += cents),
    endsDay: at % 2 === 1 || at === amounts.length - 1,
  }));
}
const AMOUNTS = [-475, -1190, 30000, -2399, -550, -1240, -390, 1500, -820, -475];
const ROWS = history(AMOUNTS);
const TOTALS = [8, 7539];
const plain = ({ date, name, cents, balance }) =>
  `${date},${name},${units(cents)},${units(balance)}`;
const HEADER = 'Date,Text,Amount,Balance';

describe('a running balance', () => {
  const SPELLINGS = {
    signed: (cents) => [units(cents)],
    turned: (cents) => [units(-cents)],
    unsigned: (cents) => [units(Math.abs(cents))],
    outAndIn: (cents) => (cents < 0 ? [units(-cents), ''] : ['', units(cents)]),
    inAndOut: (cents) => (cents < 0 ? ['0', units(-cents)] : [units(cents), '0']),
  };

  it('settles the amounts and their signs with no header or known word', () => {
    const more = fc.array(fc.oneof(fc.integer({ min: -9000, max: -1 }), fc.constant(-475)), {
      maxLength: 30,
    });
    const spelling = fc.constantFrom(...Object.keys(SPELLINGS));
    const property = fc.property(
      more,
      spelling,
      fc.boolean(),
      fc.boolean(),
      fc.boolean(),
      (amounts, spell, isDaily, newestFirst, balanceFirst) => {
        const rows = history([...AMOUNTS, ...amounts]);
        const lines = rows.map(({ date, name, cents, balance, endsDay }) => {
          const figures = [SPELLINGS[spell](cents), isDaily && !endsDay ? '' : units(balance)];
          return [date, name, ...(balanceFirst ? figures.reverse() : figures).flat()].join(';');
        });
        const report = read(newestFirst ? lines.reverse() : lines);
        const spent = amounts.reduce((total, cents) => total - cents, TOTALS[1]);
        assert.deepEqual(totals(report), [TOTALS[0] + amounts.length, spent]);
        assert.ok(report.balance.matches);
      },
    );
    expect(() => fc.assert(property, { seed: 14 })).not.toThrow();
  });

  it('says by how much and where the rows differ from it', () => {
    const report = read([HEADER, ...ROWS.filter((_, at) => at !== 5).map(plain)]);
    expect(report.balance).toEqual({
      matches: false,
      difference: 1240,
      text: jasmine.stringContaining('by $12.40, first near line 7'),
    });
  });

  it('does not vouch for an oldest row that cannot be read', () => {
    for (const fault of [{ date: 'soon' }, { cents: NaN }]) {
      const report = read([HEADER, ...ROWS.with(0, { ...ROWS[0], ...fault }).map(plain)]);
      expect(report.warnings).toEqual([jasmine.stringContaining('1 row has')]);
    }
  });

  it('may be that of the day’s end on every row, or have each day’s rows the other way', () => {
    const daily = ROWS.map((row, at) => plain({ ...row, balance: ROWS[at | 1].balance }));
    const newestDayFirst = range(5).flatMap((day) =>
      ROWS.slice(8 - day * 2, 10 - day * 2).map(plain),
    );
    for (const lines of [daily, newestDayFirst]) {
      const report = read([HEADER, ...lines]);
      expect([...totals(report), report.balance.matches]).toEqual([...TOTALS, true]);
    }
  });

  it('may be what is owed on a card', () => {
    const owed = ROWS.map(({ name, cents, balance, date }) =>
      plain({
        date,
        name: cents > 0 ? 'PAYMENT - THANK YOU' : name,
        cents: -cents,
        balance: 2e5 - balance,
      }),
    );
    expect(totals(read([HEADER, ...owed]))).toEqual(TOTALS);
  });

  it('settles the decimal mark', () => {
    const lines = [
      'Date;Text;Amount;Balance',
      '2026-08-13;KIOSK;-1.450;8.550,00',
      '2026-08-14;KIOSK;-2.300;6.250,00',
    ];
    expect(read(lines).spent).toBe(375000);
  });

  it('counts a row that moved it, whatever the row is called or however it is dated', () => {
    const renamed = ROWS.map((row, at) => ({
      ...row,
      name: ['BALANCE', 'TOTAL'][at - 8] ?? row.name,
    }));
    const datedOnce = ROWS.map((row) => ({ ...row, date: row.endsDay ? '' : row.date }));
    for (const rows of [renamed, datedOnce]) {
      expect(totals(read([HEADER, ...rows.map(plain)]))).toEqual(TOTALS);
    }
  });

  it('leaves out a row that did not move it, unless the person says otherwise', () => {
    const lines = [HEADER, ...ROWS.map(plain)].toSpliced(4, 0, '2026-08-02,KIOSK,-9.00,');
    expect(totals(read(lines))).toEqual(TOTALS);
    expect(reasons(read(lines))).toContain([5, 'Does not change the balance']);
    expect(readChoosing(lines, 'booked', /Whatever/).balance.difference).toBe(900);
  });

  it('tells of fees that it includes and the amounts do not', () => {
    const lines = ROWS.map(
      (row, at) =>
        `${plain({ ...row, balance: row.balance - (at > 3 ? 40 : 0) })},${at === 4 ? '0.40' : '0'}`,
    );
    expect(read([`${HEADER},Fee`, ...lines]).balance.text).toContain('apart from $0.40 of fees');
  });

  it('is followed for each account of a file', () => {
    const lines = ROWS.flatMap((row) => [
      `${plain(row)},Everyday`,
      `${plain({ ...row, balance: row.balance + 7e4 })},Joint`,
    ]);
    const report = read([`${HEADER},Account`, ...lines]);
    expect([...totals(report), report.balance.matches]).toEqual([16, 15078, true]);
  });

  it('is not seen in two columns that agree once by chance', () => {
    const lines = [
      'No.,Date,Text,Amount,Local amount',
      '1,2026-08-13,KIOSK,-5.00,-5.00',
      '5,2026-08-14,KIOSK,-10.00,-10.00',
    ];
    expect([...totals(read(lines)), read(lines).balance]).toEqual([2, 1500, null]);
  });
});

describe('an opening and a closing balance', () => {
  const between = (header, write, closing = '1239.61') => [
    'Opening balance,1000.00',
    header,
    ...ROWS.map(write),
    `Closing balance,${closing}`,
  ];
  const bare = ({ date, name, cents }) => `${date},${name},${units(cents)}`;

  it('confirm the rows, or say by how much they differ', () => {
    expect(read(between('Date,Text,Amount', bare)).balance.matches).toBeTrue();
    expect(read(between('Date,Text,Amount', bare, '1230.00')).balance.difference).toBe(961);
  });

  it('answer a question about the amount, the direction or the status', () => {
    const files = [
      between(
        'Date,Text,A,B',
        (row) => `${row.date},${row.name},${units(row.cents * 2)},${units(row.cents)}`,
      ),
      between(
        'Date,Text,Amount,Irány',
        (row) => `${bare({ ...row, cents: Math.abs(row.cents) })},${row.cents < 0 ? 'T' : 'J'}`,
      ),
      between('Date,Text,Amount,Status', (row) => `${bare(row)},Tehty`).toSpliced(
        4,
        0,
        '2026-08-02,KIOSK,-9.00,Odottaa',
      ),
    ];
    for (const lines of files) expect(totals(read(lines))).toEqual(TOTALS);
  });

  it('are known by their sums among dated rows, as is the turnover, in any language', () => {
    const row = (name, cents) => bare({ date: '2026-08-05', name, cents });
    const report = read([
      'Date,Text,Amount',
      row('Nyitó', 100000),
      ...ROWS.map(bare),
      row('Terhelések', -7539),
      row('Jóváírások', 31500),
      row('Záró', 123961),
    ]);
    expect([...totals(report), report.balance.matches]).toEqual([...TOTALS, true]);
  });
});
