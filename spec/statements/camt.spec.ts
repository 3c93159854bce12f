import { execFileSync } from 'node:child_process';
import { read, readAll, reasons, shown, totals, transactionsOf } from './reading';

const money = (value) =>
  `<Amt Ccy="USD">${Math.abs(value)}</Amt><CdtDbtInd>${value < 0 ? 'DBIT' : 'CRDT'}</CdtDbtInd>`;
const balance = (kind, value, date) =>
  `<Bal><Tp><CdOrPrtry><Cd>${kind}</Cd></CdOrPrtry></Tp>${money(value)}<Dt><Dt>${date}</Dt></Dt></Bal>`;
const party = (role, name) => `<${role}><Pty><Nm>${name}</Nm></Pty></${role}>`;
const details = (parties, more = '') => `<TxDtls>${more}<RltdPties>${parties}</RltdPties></TxDtls>`;
const entry = (value, inner = '', more = '<Sts><Cd>BOOK</Cd></Sts>') =>
  `<Ntry>${money(value)}${more}<BookgDt><DtTm>2026-08-13T23:30:00-05:00</DtTm></BookgDt><NtryDtls>${inner}</NtryDtls></Ntry>`;
const statement = (...parts) =>
  `<Stmt><Acct><Id><IBAN>XX001234</IBAN></Id></Acct>\n${parts.join('\n')}</Stmt>`;
const camt = (...statements) =>
  `<?xml version="1.0"?>\n<Document\n  xmlns="urn:camt"><BkToCstmrStmt>${statements.join('')}</BkToCstmrStmt></Document>`;
const kiosk = details(party('Dbtr', 'HOLDER') + party('Cdtr', 'KIOSK'));

describe('a CAMT file', () => {
  it('is read in later versions and with prefixes, with the lines of what is left out', () => {
    const text = camt(statement(entry(-4.75, kiosk), entry(-9, kiosk, '<Sts><Cd>PDNG</Cd></Sts>')));
    for (const report of [read(text), read(text.replace(/<(\/?)(?=\w)/g, '<$1ns2:'))]) {
      expect(report.sample).toEqual([{ date: '2026-08-13', description: 'KIOSK', amount: 475 }]);
      expect(reasons(report)).toEqual([[5, 'Not booked: Pending']]);
    }
  });

  it('names the shop behind a processor, or else gives the purpose, but never the holder', () => {
    const processed = details(party('Cdtr', 'CARD SERVICES') + party('UltmtCdtr', 'KIOSK'));
    const unnamed = details(party('Dbtr', 'HOLDER'), '<RmtInf><Ustrd>NOODLE YARD</Ustrd></RmtInf>');
    expect(shown(read(camt(statement(entry(-1, processed), entry(-2, unnamed)))))).toEqual([
      ['KIOSK', 100],
      ['NOODLE YARD', 200],
    ]);
  });

  it('counts a batch as its parts only if they add up', () => {
    const parts = [-3, -7].map((value) => details(party('Cdtr', 'KIOSK'), money(value))).join('');
    expect(totals(read(camt(statement(entry(-10, parts)))))).toEqual([2, 1000]);
    expect(totals(read(camt(statement(entry(-11, parts)))))).toEqual([1, 1100]);
  });

  it('gives a reversed debit as a refund from the same payee', () => {
    expect(transactionsOf(camt(statement(entry(4.75, kiosk, '<RvslInd>true</RvslInd>'))))).toEqual([
      jasmine.objectContaining({ amount: 475, payee: 'KIOSK', type: 'refund' }),
    ]);
  });

  it('is checked against its booked balances, and covers their days', () => {
    const closing = (value) =>
      read(
        camt(
          statement(
            balance('PRCD', 2, '2026-07-31'),
            balance('CLBD', value, '2026-08-31'),
            balance('CLAV', 99, '2026-09-01'),
            entry(-4.75, kiosk),
          ),
        ),
      );
    expect(closing(-2.75).balance.text).toBe("This matches the bank's balance.");
    expect(closing(-2.75).period).toEqual({ from: '2026-08-01', to: '2026-08-31' });
    expect(closing(-12.75).balance.text).toContain("differ from the bank's balance by $10.00");
  });

  it('counts once an entry that two of its statements repeat', () => {
    const day = statement(entry(-4.75, kiosk, '<AcctSvcrRef>77</AcctSvcrRef>'));
    expect(totals(read(camt(day, day)))).toEqual([1, 475]);
  });

  it('counts a batch once, as its parts, beside a notification that lists them', () => {
    const reference = '<AcctSvcrRef>77</AcctSvcrRef>';
    const part = (value, name) => details(party('Cdtr', name), money(value));
    const summed = camt(statement(entry(-4.75, kiosk), entry(-10, '', reference)));
    const notifications = [
      camt(statement(entry(-10, part(-3, 'GYM') + part(-7, 'WATER'), reference))),
      camt(
        statement(entry(-3, part(-3, 'GYM'), reference), entry(-7, part(-7, 'WATER'), reference)),
      ),
    ];
    for (const listed of notifications) {
      expect(totals(readAll(summed, listed))).toEqual([3, 1475]);
      expect(totals(readAll(listed, summed))).toEqual([3, 1475]);
      expect(totals(readAll(summed, listed.replace('XX001234', 'XX005678')))).toEqual([4, 2475]);
    }
  });

  it('is read at 151 MB without its text staying in memory', () => {
    const [head, tail] = camt(statement('@')).split('@');
    // The dash makes the text take two bytes a letter, which is 302 MB if it is kept.
    const shop = details(
      party('Cdtr', 'JUNIPER COFFEE – MAIN STREET'),
      `<Refs>${'x'.repeat(9000)}</Refs>`,
    );
    const one = entry(-4.75, shop, '<AcctSvcrRef>20260813000000000077</AcctSvcrRef>');
    const count = Math.ceil(151e6 / one.length);
    const entries = Buffer.alloc(count * Buffer.byteLength(one), one);
    const script = `import { readFileSync } from 'node:fs';
      import { read } from '${new URL('./reading.ts', import.meta.url)}';
      console.log(read(readFileSync(0)).spent);`;
    const flags = ['--max-old-space-size=128', '--import=tsx', '--input-type=module'];
    const input = Buffer.concat([Buffer.from(head), entries, Buffer.from(tail)]);
    const printed = execFileSync(process.execPath, [...flags, '-e', script], { input });
    expect(Number(printed)).toBe(count * 475);
  });

  it('is refused at the stated limit if its 151 MB hold more entries than fit in memory', () => {
    const [head, tail] = camt(statement('@')).split('@');
    const one = entry(-4.75, kiosk);
    const entries = Buffer.alloc(Math.ceil(151e6 / one.length) * one.length, one);
    const { refusal } = read(Buffer.concat([Buffer.from(head), entries, Buffer.from(tail)]));
    expect(refusal).toMatch(/more than 250,000 entries.*shorter period/);
  });

  it('is refused if it is cut short, nested too deeply or declares entities', () => {
    const whole = camt(statement(entry(-4.75, kiosk), entry(-1, kiosk)));
    const nested = (levels) =>
      camt(statement(entry(-1, kiosk), '<a>'.repeat(levels), '</a>'.repeat(levels)));
    expect(read(whole.slice(0, -200)).refusal).toContain('cut short or damaged near line 5');
    expect(read(nested(61)).payments).toBe(1);
    expect(read(nested(62)).refusal).toContain('more than 64 levels');
    const entities = '?><!DOCTYPE d [<!ENTITY a "b"><!ENTITY c "&a;&a;">]>';
    expect(read(whole.replace('?>', entities)).refusal).toContain('declares entities');
  });
});
