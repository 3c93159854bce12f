import fc from 'fast-check';
import { readFixture } from '../support/plans';
import { anyHistory, anyLayout, writeStatement } from './any-statement';
import { byMerchant, read, readAll, sampleBytes, totals } from './reading';
import assert from 'node:assert/strict';

const booked = (history) => history.filter(({ state, cents }) => state === 'Posted' && cents > 0);
const totalOf = (rows) => rows.reduce((total, { cents }) => total + cents, 0);

function repeatedIn(payments) {
  const entries = payments.map(({ merchant }) => [
    merchant,
    payments.filter((payment) => payment.merchant === merchant),
  ]);
  return Object.fromEntries(
    entries
      .filter(([, rows]) => rows.some(({ date }) => date !== rows[0].date))
      .map(([merchant, rows]) => [merchant, { payments: rows.length, spent: totalOf(rows) }]),
  );
}

/** The check throws, so that fast-check can shrink a failure. */
function expectAlways(...parts) {
  expect(() => fc.assert(fc.property(...parts))).not.toThrow();
}

describe('any history in any layout', () => {
  it('is read back exactly, with no question', () => {
    expectAlways(anyHistory, anyLayout, (history, layout) => {
      const payments = booked(history);
      const report = read(writeStatement(history, layout));
      assert.equal(report.refusal ?? report.question, null);
      assert.deepEqual(totals(report), [payments.length, totalOf(payments)]);
      assert.deepEqual(report.period, { from: history[0].date, to: payments.at(-1).date });
      assert.deepEqual(byMerchant(report), repeatedIn(payments));
      const shown = layout.format === 'csv' && layout.newestFirst ? payments.reverse() : payments;
      assert.deepEqual(
        report.sample,
        shown
          .slice(0, 5)
          .map(({ date, text, cents }) => ({ date, description: text, amount: cents })),
      );
    });
  });

  it('counts once when two exports overlap, whatever their layouts', () => {
    const cut = fc.double({ min: 0, max: 1, noNaN: true });
    expectAlways(anyHistory, anyLayout, cut, (history, layout, share) => {
      const { date } = history[Math.floor(share * (history.length - 1))];
      const dated = { ...layout, format: 'ofx1' };
      const part = writeStatement(
        history.filter((row) => row.date >= date),
        dated,
      );
      const payments = booked(history);
      const report = readAll(part, writeStatement(history, layout));
      assert.deepEqual(totals(report), [payments.length, totalOf(payments)]);
    });
  });
});

describe('a file that is no statement', () => {
  function checkEndsWell(bytes) {
    const { refusal, question, payments, spent, leftOut, merchants } = read(bytes);
    assert.ok(refusal || question || payments || leftOut.length);
    assert.doesNotMatch(refusal ?? '', /could not be read/);
    assert.ok(Number.isSafeInteger(spent) && spent >= payments);
    assert.ok(merchants.every(({ costPerYear }) => Number.isFinite(costPerYear)));
  }

  it('ends in a refusal when it is arbitrary bytes', () => {
    expectAlways(fc.uint8Array({ maxLength: 5000, size: 'max' }), (bytes) => {
      assert.match(read(bytes).refusal, /^(No|This) .* CSV, OFX or QIF\.$/);
    });
  });

  it('is accounted for when it is a jumble of pieces of statements', () => {
    const piece = fc.constantFrom(
      ...['2026-08-13', '01/02/03', '-4.75', '1,450', '1e99', 'SQ *', 'Pending', 'Amount', 'CR'],
      ...[',', ',', ';', '\n', '\n', '"', ' ', '^', 'D', 'T', '!Type:Bank', '__proto__'],
      ...['<OFX>', '<STMTTRN>', '<TRNAMT>', '<DTPOSTED>', '<![CDATA[', '&#xFFFFF;', '\ud800'],
    );
    expectAlways(fc.array(piece, { size: 'medium' }), (pieces) => checkEndsWell(pieces.join('')));
  });

  it('is accounted for when it is a sample, damaged and cut short', () => {
    const samples = readFixture('statements/expected.json').files.map(sampleBytes);
    const damage = fc.array(fc.tuple(fc.nat(2000), fc.nat(255)), { size: 'medium' });
    expectAlways(fc.nat(samples.length - 1), damage, fc.nat(2000), (index, changes, length) => {
      const bytes = Uint8Array.from(samples[index].subarray(0, length));
      for (const [at, byte] of changes) bytes[at] = byte;
      checkEndsWell(bytes);
    });
  });

  it('is refused when it repeats one awkward piece at length', () => {
    for (const piece of ['"', '"a" ', ',"', ' ', '1', '1,', '\n', '<OFX><', '<![CDATA[', '^\n']) {
      expect(read(piece.repeat(20_000)).refusal)
        .withContext(piece)
        .toContain('CSV, OFX or QIF');
    }
  });
});
