import { pdfOf } from '../../../bench/write-pdf';
import { MOST_PAGES } from '../../../src/statements/pdf/text/pdf-text';
import { readFixture } from '../../support/plans';
import { totals } from '../reading';
import { readTexts, samplePdf, textOf } from './reading';

const EXPECTED = readFixture('pdf/expected.json');
const refusalOf = async (bytes, password) => readTexts([await textOf(bytes, password)]).refusal;

describe('a made-up PDF statement of each kind', () => {
  for (const [name, expected] of Object.entries(EXPECTED).filter(([, { refused }]) => !refused)) {
    it(`is read and proven: ${expected.why}`, async () => {
      const report = readTexts(
        [await textOf(samplePdf(name), expected.password)],
        expected.currency,
      );
      const { refusal, question, confirmation, currencyNote, warnings } = report;
      expect([refusal, question, confirmation, currencyNote, warnings]).toEqual([
        null,
        null,
        undefined,
        null,
        [],
      ]);
      expect(totals(report)).toEqual(totals(expected));
      expect(report.balance.text).toBe("This matches the bank's balance.");
      for (const wanted of expected.merchants) {
        const found = report.merchants.find(({ name }) => name.toUpperCase().includes(wanted.name));
        expect(totals(found ?? {}))
          .withContext(wanted.name)
          .toEqual(totals(wanted));
      }
    });
  }

  it('gives dates with no year the years of its period', async () => {
    const text = await textOf(samplePdf('02-sections-across-new-year.pdf'));
    expect(readTexts([text], 'USD').period).toEqual({ from: '2025-12-16', to: '2026-01-15' });
  });

  it('counts once if it is chosen twice, and tells of each page as it is read', async () => {
    const shares = [];
    const text = await textOf(samplePdf('05-carried-forward.pdf'), undefined, (share) =>
      shares.push(share),
    );
    expect(totals(readTexts([text, text], 'AUD'))).toEqual(
      totals(EXPECTED['05-carried-forward.pdf']),
    );
    expect(shares).toEqual([0.25, 0.5, 0.75, 1]);
  });

  it('is not proven with any page of rows missing', async () => {
    const { pages } = await textOf(samplePdf('05-carried-forward.pdf'));
    for (const lost of [1, 2]) {
      const report = readTexts([{ pages: pages.toSpliced(lost, 1) }], 'AUD');
      expect([report.spent, report.balance.matches, report.confirmation.isGiven]).toEqual([
        0,
        false,
        false,
      ]);
    }
  });
});

describe('a PDF that cannot be read', () => {
  it('asks for its password, and says when that is wrong', async () => {
    expect(await refusalOf(samplePdf('09-password.pdf'))).toMatch(/locked.*password/);
    expect(await refusalOf(samplePdf('09-password.pdf'), 'asha')).toMatch(/does not open/);
  });

  it('is refused as a scan, with what to ask for', async () => {
    expect(await refusalOf(samplePdf('10-scan.pdf'))).toMatch(/scan.*Ask your bank for a CSV/);
  });

  it('is refused as damaged wherever it is cut, and if it holds nonsense', async () => {
    const whole = samplePdf('05-carried-forward.pdf');
    const cut = [9, 500, 3000, whole.length - 30].map((end) => whole.subarray(0, end));
    for (const bytes of [...cut, Buffer.from('%PDF-1.7\nnonsense\n%%EOF')]) {
      expect(await refusalOf(bytes)).toMatch(/damaged.*Download it again/);
    }
  });

  it('is refused past the limit of pages', async () => {
    const pages = Array.from({ length: MOST_PAGES + 1 }, () => []);
    expect(await refusalOf(pdfOf(pages))).toMatch(/more than 500 pages/);
  });

  it('is refused if it is a letter', async () => {
    const text = 'Dear customer, from 1 May 2026 the fee for your account will be 4.00 a month.';
    expect(await refusalOf(pdfOf([[{ text, x: 40, y: 100, size: 9 }]]))).toMatch(/No transactions/);
  });
});
