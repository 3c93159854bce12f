import { read, reasons, totals, transactionsOf } from './reading';

const mt940 = (...lines) => [':20:1', ':25:00001234', ':60F:C260801USD100,', ...lines];
const DEBIT = ':61:260813D4,75NMSCNONREF';

describe('an MT940 file', () => {
  const NAMED = {
    'numbered subfields': [DEBIT, ':86:106?00KARTE?20SVWZ+Danke?32JUNIPER CO', 'F?33FEE'],
    'a shop behind a processor': [DEBIT, ':86:106?20SVWZ+JUNIPER COFFEE//LEEDS/GB?32CARD SERVICES'],
    'subfields with another mark': [DEBIT, ':86:020~00B150', '~20Faktura 7', '~32JUNIPER COFFEE'],
    'a purpose and no name': [DEBIT, ':86:000>100000001234', '>20JUNIPER CO>21FFEE'],
    'keys between slashes': [DEBIT, ':86:/EREF/7/BENM//NAME/JUNIPER CO', 'FFEE/REMI/Order 7'],
    'a counterparty between slashes': [DEBIT, ':86:/CNTP/NL00X1/BANKNL2A/JUNIPER COFFEE/DELFT/'],
    'a word before the name': [DEBIT, ':86:ORDER 7', 'REK: NL00X1/NAAM: JUNIPER COFFEE'],
    'a card terminal': [DEBIT, ':86:BEA   NR:AB12   13.08.26/08.15 JUNIPER COFFEE,PAS123'],
    'an account number': [DEBIT, ':86:0000001234 JUNIPER COFFEE'],
    'the name after the reference': [
      `${DEBIT}          JUNIPER COFFEE`,
      ':86:Pasnr. 1',
      ':86:8:15',
    ],
    'the non-SWIFT field': [':61:2608130813DD4,75S   X', ':NS:01Order 7', '15JUNIPER COF', '16FEE'],
    'only a second line': [DEBIT, 'JUNIPER COFFEE'],
    'a time broken across lines': [
      DEBIT,
      ':86:106?20SVWZ+2026-08-13T08',
      ':20:15?32JUNIPER COFFEE',
    ],
  };
  for (const [dialect, lines] of Object.entries(NAMED)) {
    it(`gives the payee with ${dialect}`, () => {
      const report = read(mt940(...lines, ':62F:C260831USD95,25', ':86:D000001C000000', '-'));
      expect(report.sample).toEqual([
        { date: '2026-08-13', description: 'JUNIPER COFFEE', amount: 475 },
      ]);
      expect(report.balance.matches).toBeTrue();
    });
  }

  it('takes reversals the other way, and amounts with few or no decimals', () => {
    const marks = ['D9,N192', 'DR11,8NSTO', 'RD2,NRTI', 'RCR0000003,50NTRF', 'C500NTRF'];
    const found = transactionsOf(mt940(...marks.map((rest) => `:61:260813${rest}NONREF`)));
    expect(found.map(({ amount, type }) => [amount, type])).toEqual([
      [-900, null],
      [-1180, 'standing-order'],
      [200, 'refund'],
      [-350, 'transfer'],
      [50000, 'transfer'],
    ]);
  });

  it('takes the earlier of its two dates, across New Year and on 30 February', () => {
    const dates = ['2701021231', '2612310102', '2702300301'];
    const { sample } = read(mt940(...dates.map((digits) => `:61:${digits}D1,NMSC`)));
    expect(sample.map(({ date }) => date)).toEqual(['2026-12-31', '2026-12-31', '2027-02-28']);
  });

  it('joins statements in their envelopes, and says where the balances part', () => {
    const day = (opening, closing) =>
      `{1:F01BANK}{2:I940}{4:\n:20:1\n:25:1234\n:60M:${opening}\n${DEBIT}\n\n:62M:${closing}\n-}{5:}`;
    const report = read([
      day('C260801USD1,', 'D260813USD3,75'),
      day('D260813USD3,75', 'D260820USD9,'),
    ]);
    expect(totals(report)).toEqual([2, 950]);
    expect(report.period).toEqual({ from: '2026-08-01', to: '2026-08-20' });
    expect(report.balance.text).toContain('by $0.50, first near line 13');
  });

  it('leaves out expected entries, and the interim report that follows a statement', () => {
    const interim = [':20:2', ':25:00001234', ':34F:USD0,', DEBIT];
    const report = read(
      mt940(DEBIT, ':61:260814ED1,NMSC', ':62F:C260831USD95,25', '-', ...interim),
    );
    expect(totals(report)).toEqual([1, 475]);
    expect(reasons(report)).toEqual([
      [5, 'Not booked: Expected'],
      [11, 'Not booked: Pending'],
    ]);
    expect(totals(read(interim))).toEqual([1, 475]);
  });

  it('warns when it stops before its closing balance, or has an entry that cannot be read', () => {
    expect(read(mt940(DEBIT)).warnings).toEqual([jasmine.stringContaining('cut short')]);
    expect(read(mt940(DEBIT, ':61:torn', ':62F:C260831USD90,')).warnings).toEqual([
      jasmine.stringContaining('1 row has a date or an amount that cannot be read'),
    ]);
  });
});
