import { read, reasons, shown, totals, transactionsOf } from './reading';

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
