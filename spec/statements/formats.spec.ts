import { MOST } from '../../src/domain/plan/limits';
import { readStatements } from '../../src/statements/read-statements';
import { moneyFormat } from '../../src/format/money-format';
import { dollars, fileOf, read, readAll, reasons, sampleBytes, totals } from './reading';
import { shown, transactionsOf } from './reading';

const entry = (fields, tag = 'STMTTRN') => `<${tag}><DTPOSTED>20260813${fields}</${tag}>`;
const ofx = (...entries) => ['<?xml version="1.0"?>', '<OFX><CURDEF>USD</CURDEF>', ...entries];

describe('an OFX file', () => {
  it('may have CDATA, entities, decimal commas and a memo with no name', () => {
    const report = read(
      ofx(
        entry('<TRNAMT>-4,75</TRNAMT><NAME><![CDATA[BEAN <&> LEAF]]></NAME>'),
        entry('<TRNAMT>-3,9</TRNAMT><NAME>M&#214;WE &amp; CAF&#xC9;</NAME>'),
        entry('<TRNAMT>-12</TRNAMT><MEMO>NOODLE YARD</MEMO>'),
      ),
    );
    expect(shown(report)).toEqual([
      ['BEAN <&> LEAF', 475],
      ['MÖWE & CAFÉ', 390],
      ['NOODLE YARD', 1200],
    ]);
  });

  it('adds up its accounts, without their balances and pending entries', () => {
    const coffee = '<TRNAMT>-4.75<NAME>JUNIPER COFFEE';
    const account = `<BANKTRANLIST>${entry(coffee)}</BANKTRANLIST><LEDGERBAL><BALAMT>-99.00`;
    const report = read(ofx(account, account, entry(coffee, 'STMTTRNP')));
    expect(totals(report)).toEqual([2, 950]);
    expect(reasons(report)).toEqual([[5, 'Not booked: Pending']]);
  });

  it('goes by the type of each entry when no amount has a sign', () => {
    const report = read(
      ofx(
        entry('<TRNTYPE>DEBIT<TRNAMT>4.75<NAME>KIOSK'),
        entry('<TRNTYPE>CREDIT<TRNAMT>50.00<NAME>OAKFIELD'),
      ),
    );
    expect(shown(report)).toEqual([['KIOSK', 475]]);
  });

  it('takes a deposit at a cash machine as money in, and asks about a transfer with no direction', () => {
    const typed = (...types) =>
      read([...ofx(...types.map((type) => entry(`<TRNTYPE>${type}<TRNAMT>5`))), '</OFX>']);
    expect(typed('ATM', 'XFER').payments).toBe(0);
    expect(typed('DEBIT', 'XFER').question.options.map(({ label }) => label)).toEqual([
      'All but rows marked as money in: $5.00 spent on 13 August 2026',
      'Only rows marked as money out: $5.00 received on 13 August 2026',
    ]);
  });

  it('hands on each entry’s type, memo and id', () => {
    const fields = '<TRNTYPE>ATM<TRNAMT>-20.000<FITID>7<NAME>HARBOR<MEMO>Pier 2';
    expect(transactionsOf(ofx(entry(fields)))).toEqual([
      jasmine.objectContaining({
        amount: -2000,
        currency: 'USD',
        payee: 'HARBOR',
        memo: 'Pier 2',
        type: 'cash',
        id: '7',
      }),
    ]);
  });

  it('keeps a shop as the payee beside notes, but not a label in a language that is not listed', () => {
    const payees = (name, memos) =>
      transactionsOf(
        ofx(
          ...[...memos, ...memos].map(([memo, amount]) =>
            entry(`<TRNAMT>-${amount}<NAME>${name}<MEMO>${memo}`),
          ),
        ),
      ).map(({ payee }) => payee);
    expect(
      payees('KIOSK', [
        ['latte', 4],
        ['tea', 3],
        ['mocha', 5],
      ])[0],
    ).toBe('KIOSK');
    expect(
      payees('MAKSU', [
        ['KIOSK', 4],
        ['NOODLE YARD', 12],
        ['ALDER MARKET', 40],
      ])[0],
    ).toBe('KIOSK');
  });

  it('ignores a stated period that no statement covers', () => {
    const text = ofx('<DTSERVER>20260820<DTSTART>19700101<DTEND>20261231', entry('<TRNAMT>-1'));
    expect(read(text).period).toEqual({ from: '2026-08-13', to: '2026-08-20' });
  });

  it('is told from another account’s by its number, however alike their payments', () => {
    const account = (number) => ofx(`<STMTRS><ACCTID>${number}`, entry('<TRNAMT>-1<NAME>KIOSK'));
    expect(readAll(account(1234), account(1234)).payments).toBe(1);
    expect(readAll(account(1234), account(5678)).payments).toBe(2);
  });

  it('warns if it is cut short, and is refused with the bank’s own error', () => {
    expect(read(ofx(entry('<TRNAMT>-1'))).warnings).toEqual([
      jasmine.stringContaining('cut short'),
    ]);
    expect(read(ofx('<SEVERITY>ERROR<MESSAGE>Try later')).refusal).toContain('“Try later”');
  });

  it('is refused if it declares entities or is nested too deeply', () => {
    expect(read(ofx('<!ENTITY a "b">', entry('<TRNAMT>-1'))).refusal).toContain('entities');
    expect(read(ofx('<A>'.repeat(64), entry('<TRNAMT>-1'))).refusal).toContain('64 levels');
  });

  it('tells of an entry in another currency', () => {
    const report = read(
      ofx(
        entry('<TRNAMT>-4.75<NAME>KIOSK'),
        entry('<TRNAMT>-3.00<NAME>KIOSK<CURRENCY><CURSYM>EUR'),
      ),
    );
    expect(report.currencyNote).toContain('mixes USD and EUR');
  });
});

describe('a QIF file', () => {
  it('leaves out an opening balance, and knows a transfer by its category', () => {
    const records = [
      'T-50.00\nPOpening Balance\nL[Card]',
      'T-20.00\nPPot\nL[Savings]',
      'T-9.00\nPTOTAL',
    ];
    const text = ['!Type:CCard', ...records.map((fields) => `D2026-08-13\n${fields}\n^`)];
    expect(transactionsOf(text).map(({ payee, type }) => [payee, type])).toEqual([
      ['Pot', 'transfer'],
      ['TOTAL', null],
    ]);
  });

  it('asks about its signs if nearly all its purchases are positive', () => {
    const text = [
      '!Type:CCard',
      ...[4, 5, 6].map((amount) => `D2026-08-13\nT${amount}\nPKIOSK\n^`),
    ];
    expect(read(text).question.setting).toBe('sign');
    expect(read(text, { sign: 'positive' }).spent).toBe(1500);
  });

  it('counts a split payment once, and skips lists that are not transactions', () => {
    const report = read([
      '!Account\nNEveryday\nTBank\n^',
      "!Type:CCard\nD13/ 8' 6\nT-1,030.00\nPALDER MARKET\nSFood\n$-1,000.00\nSHome\n$-30.00\n^",
      '!Type:Memorized\nT-5.00\nPKIOSK\n^',
    ]);
    expect(report.sample).toEqual([
      { date: '2006-08-13', description: 'ALDER MARKET', amount: 103000 },
    ]);
  });
});

describe('a file that cannot be read', () => {
  const CASES = [
    ['a PDF', '%PDF-1.7\n2026-08-13,KIOSK,-4.75'],
    ['a workbook', Uint8Array.of(0x50, 0x4b, 3, 4, 20, 0)],
    ['a workbook', Uint8Array.of(0xd0, 0xcf, 0x11, 0xe0, 0xa1, 0xb1)],
    ['a picture', Uint8Array.of(0x89, 0x50, 0x4e, 0x47)],
    ['a web page', '<html><table><tr><td>2026-08-13'],
    ['is empty', ''],
    ['is empty', '\ufeff \r\n'],
    ['over 25 MB', new Uint8Array(MOST.statementBytes + 1)],
    ['No transactions', 'Date,Description,Amount'],
    ['day, month and year', 'Date,Description,Amount\n13 Aug,KIOSK,-4.75'],
    ['No amounts', 'Date,Description\n2026-08-13,KIOSK'],
  ];
  it('gets the cause and what to export instead', () => {
    for (const [cause, content] of CASES) {
      const report = read(content);
      expect(report.refusal).toMatch(`${cause}.*Export .* CSV, OFX or QIF`);
      expect([report.question, report.period, report.payments]).toEqual([null, null, 0]);
    }
  });

  it('does not stop the other files', () => {
    const report = readAll('%PDF-1.7', sampleBytes('month-first.qif'));
    expect(report.files.map(({ payments }) => payments)).toEqual([0, 106]);
  });
});

describe('the currency of a file', () => {
  const priced = (amount, header = 'Amount') => `Date;Text;${header}\n2026-08-13;KIOSK;${amount}`;

  it('is named when it differs from the plan', () => {
    const inEuros = [
      priced('-4,75 €'),
      priced('-4,75', 'Amount (EUR)'),
      priced('-4,75;EUR', 'Amount;Currency'),
      `Balance;100,00 EUR\n${priced('-4,75')}`,
    ];
    for (const content of inEuros) {
      expect(read(content).currencyNote).toBe(
        'This file is in EUR, and your plan is in USD. Amounts are not converted.',
      );
      expect(read(content, {}, moneyFormat('de', 'EUR')).currencyNote).toBeNull();
    }
  });

  it('is taken to be the plan’s when it is unnamed or any dollar', () => {
    expect(read(priced('-4.75')).currencyNote).toBeNull();
    expect(read(priced('-$4.75'), {}, moneyFormat('en', 'CAD')).currencyNote).toBeNull();
    expect(read(priced('-$4.75'), {}, moneyFormat('en', 'GBP')).currencyNote).toContain('is in $');
  });

  it('has the plan’s number of decimals', () => {
    expect(read(priced('-1,450'), {}, moneyFormat('ja', 'JPY')).spent).toBe(1450);
    expect(read(priced('-1.45'), {}, moneyFormat('en', 'KWD')).spent).toBe(1450);
  });
});

describe('progress in reading a statement', () => {
  it('rises to the whole', () => {
    const shares = [];
    const files = ['version-1.ofx', 'month-first.qif'].map((name) => fileOf(sampleBytes(name)));
    readStatements(files, dollars, (share) => shares.push(share));
    expect(shares.length).toBeGreaterThan(files.length);
    expect(shares).toEqual(shares.toSorted((a, b) => a - b));
    expect(shares.at(-1)).toBe(1);
  });
});
