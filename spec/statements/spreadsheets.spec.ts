import { randomBytes } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { fixturePath } from '../support/plans';
import { read, readChoosing, reasons, shown, totals } from './reading';
import { sheetXml, styled, workbook, zip } from './workbooks';

const HEADER = ['Date', 'Payee', 'Amount'];
/** Day 46,235 of the usual system is 1 August 2026. */
const payment = (day, name, amount) => [styled(1, 46234 + day), name, amount];
const AUGUST = [HEADER, payment(1, 'KIOSK', -4.75), payment(2, 'NOODLE YARD', -12)];

describe('a workbook', () => {
  it('has real dates in either system, whatever their format and time of day', () => {
    const rows = (serial) => [HEADER, [styled(2, serial), 'KIOSK', styled(3, -4.75)]];
    const from1904 = { settings: '<workbookPr date1904="1"/>' };
    const expected = [{ date: '2026-08-01', description: 'KIOSK', amount: 475 }];
    expect(read(workbook({ A: rows(46235.99) })).sample).toEqual(expected);
    expect(read(workbook({ A: rows(44773) }, from1904)).sample).toEqual(expected);
  });

  it('has numbers as they were typed, with no question about their decimal mark', () => {
    const amounts = ['-3.8999999999999999', '-1.255', '-1.2E3'].map((text) => styled(0, text));
    const report = read(
      workbook({ A: [HEADER, ...amounts.map((cell) => payment(1, 'KIOSK', cell))] }),
    );
    expect(report.sample.map(({ amount }) => amount)).toEqual([390, 126, 120000]);
  });

  it('may have text in runs, gaps between cells, formulas, and dates and amounts as text', () => {
    const strings = '<si><r><t>FIG &amp;</t></r><r><t> THIMBLE</t></r><rPh><t>fig</t></rPh></si>';
    const rows = [
      [null, 'Datum', null, 'Name', 'Betrag'],
      [null, '13.08.2026', null, { xml: 't="s"><v>0</v>' }, '-1.204,75'],
      [null, '14.08.2026', null, 'KIOSK', { xml: '><f>E2*0-2.5</f><v>-2.5</v>' }],
    ];
    const prefixed = sheetXml(rows).replace(/<(\/?)/g, '<$1x:');
    for (const sheet of [rows, prefixed]) {
      expect(shown(read(workbook({ A: sheet }, { strings })))).toEqual([
        ['FIG & THIMBLE', 120475],
        ['KIOSK', 250],
      ]);
    }
  });

  it('is read from the sheet that holds the transactions, and another can be chosen', () => {
    const rates = [
      ['Date', 'Rate'],
      ...[1, 2, 3, 4, 5].map((day) => [styled(1, 46234 + day), 1.16]),
    ];
    const pending = [HEADER, payment(3, 'ALDER BOOKS', -9)];
    const bytes = workbook({
      Cover: [['Your statement']],
      Rates: rates,
      Pending: pending,
      Account: AUGUST,
    });
    expect(totals(read(bytes))).toEqual([2, 1675]);
    expect(totals(readChoosing(bytes, 'sheet', /Pending/))).toEqual([1, 900]);
  });

  it('adds up a sheet for each month, but not one that repeats rows of another', () => {
    const september = [HEADER, payment(32, 'KIOSK', -5)];
    const bytes = workbook({ August: AUGUST, Kiosk: AUGUST.slice(0, 2), September: september });
    expect(totals(read(bytes))).toEqual([3, 2175]);
  });

  it('tells of another sheet of payments that it did not read', () => {
    const card = [['Day', 'Shop', 'Charge'], ...[...'ABC'].map((name) => payment(3, name, -1))];
    const more = [payment(4, 'ALDER BOOKS', -1), payment(5, 'STREAMLY', -1)];
    expect(read(workbook({ Account: [...AUGUST, ...more], Card: card })).warnings).toEqual([
      'The sheet “Card” also has dated amounts, and was not read.',
    ]);
  });

  it('may hold the lines of a CSV file in its first column', () => {
    const bytes = workbook({ A: [['Date;Text;Amount'], ['2026-08-13;KIOSK;-4,75']] });
    expect(shown(read(bytes))).toEqual([['KIOSK', 475]]);
  });

  it('may be in the XML of Excel 2003', () => {
    const cell = (type, text, more = '') =>
      `<Cell${more}><Data ss:Type="${type}">${text}</Data></Cell>`;
    const report = read([
      '<?xml version="1.0"?><Workbook><Worksheet ss:Name="A"><Table>',
      `<Row>${['Date', 'Note', 'Payee', 'Amount'].map((name) => cell('String', name)).join('')}</Row>`,
      `<Row>${cell('DateTime', '2026-08-01T00:00:00.000')}${cell('String', 'KIOSK', ' ss:Index="3"')}`,
      `${cell('Number', '-4.75')}</Row></Table></Worksheet></Workbook>`,
    ]);
    expect(report.sample).toEqual([{ date: '2026-08-01', description: 'KIOSK', amount: 475 }]);
  });
});

describe('a workbook’s parts', () => {
  it('may be anywhere that its relationships say', () => {
    const link = (type, target) =>
      `<Relationship Id="${type}" Type="http://x/${type}" Target="${target}"/>`;
    const rows = [HEADER, ['2026-08-13', { xml: 't="s"><v>0</v>' }, -4.75]];
    const bytes = zip({
      '_rels/.rels': `<Relationships>${link('officeDocument', 'Book/Main.xml')}</Relationships>`,
      'Book/Main.xml': '<workbook><sheets><sheet name="A" r:id="worksheet"/></sheets></workbook>',
      'Book/_rels/Main.xml.rels': `<Relationships>${link('worksheet', '../data/my%20sheet.xml')}${link('sharedStrings', './words.xml')}</Relationships>`,
      'data/my sheet.xml': sheetXml(rows),
      'Book/words.xml': '<sst><si><t>KIOSK</t></si></sst>',
    });
    expect(shown(read(bytes))).toEqual([['KIOSK', 475]]);
  });
});

describe('an old binary workbook', () => {
  const bytes = readFileSync(fixturePath('bank-files/51-binary-workbook.xls'));

  it('may have a line end after it, as some servers add', () => {
    expect(totals(read(Buffer.concat([bytes, Buffer.from('\r\n')])))).toEqual([14, 17394]);
  });

  it('is refused wherever it is cut short, unless only padding is lost', () => {
    for (let length = 64; length < bytes.length; length += 64) {
      const report = read(bytes.subarray(0, length));
      expect(report.refusal ?? `${totals(report)}`)
        .withContext(`${length}`)
        .toMatch(/damaged|^14,17394$/);
    }
  });
});

describe('a workbook that cannot be read', () => {
  /** Overwrites the unpacked size that the archive's list gives for its first part. */
  function declaring(size) {
    const bytes = Buffer.from(workbook({ A: randomBytes(3e5).toString('hex') }));
    bytes.writeUInt32LE(size, bytes.indexOf('PK\x01\x02', 0, 'latin1') + 24);
    return bytes;
  }
  const container = Buffer.of(0xd0, 0xcf, 0x11, 0xe0, 0xa1, 0xb1, 0x1a, 0xe1);
  const CASES = {
    'unpacks to more than 200 MB': declaring(200 * 2 ** 20),
    'unpacks to more than it says': declaring(10),
    'cut short or damaged': workbook({ A: AUGUST }).subarray(0, 400),
    'old .xls format': container,
    'locked with a password': Buffer.concat([
      container,
      Buffer.from('EncryptedPackage', 'utf16le'),
    ]),
    'until it is saved as .xlsx': zip({ 'content.xml': '<document/>' }),
    'unpack it': zip({ 'august.csv': 'Date,Text,Amount' }),
    'more than 64 levels': workbook({ A: '<a>'.repeat(65) }),
    'declares entities': workbook({ A: `<!DOCTYPE a [<!ENTITY b "c">]>${sheetXml(AUGUST)}` }),
  };
  for (const [cause, bytes] of Object.entries(CASES)) {
    it(`is refused with the cause, ${cause}, and what to export`, () => {
      expect(read(bytes).refusal).toMatch(`${cause}.*Export .*CSV`);
    });
  }
});

describe('a web page named as a workbook', () => {
  it('may leave its tags open, and have scripts, entities and cells that span', () => {
    const report = read([
      '<HTML><script>if (a<b) write("<td>1</td>")</script><!-- <tr><td>2026-08-01<td>X<td>-9 -->',
      '<TABLE><TR><TH>Date<TH colspan=2>Payee<TH>Amount',
      '<TR><TD rowspan="2">2026-08-13<TD>CAF&Eacute;<br><b>M&Ouml;WE</b><TD><TD>&minus;4.75',
      '<TR><TD>KIOSK<TD><TD>-1.00',
      '<TR><TD>2026-08-14<TD colspan="2">NOODLE\n  YARD<TD><span>-1,200</span>.00&nbsp;',
    ]);
    expect(shown(report)).toEqual([
      ['CAFÉ MÖWE', 475],
      ['KIOSK', 100],
      ['NOODLE YARD', 120000],
    ]);
  });

  it('leaves out a table under the heading of pending transactions', () => {
    const table = (row) =>
      `<table><tr><th>Date<th>Payee<th>Amount<tr><td>${row.join('<td>')}</table>`;
    const report = read([
      '<h2>Pending transactions</h2>',
      table(['2026-08-14', 'KIOSK', '-9.00']),
      '<h2>Posted transactions</h2>',
      table(['2026-08-13', 'KIOSK', '-4.75']),
    ]);
    expect(totals(report)).toEqual([1, 475]);
    expect(reasons(report).map(([, reason]) => reason)).toContain('Not booked: pending');
  });
});
