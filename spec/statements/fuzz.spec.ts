import fc from 'fast-check';
import { strFromU8, unzipSync } from 'fflate';
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { madeUpRows } from '../../bench/statement-data';
import { WRITERS } from '../../bench/statement-formats';
import { fixturePath, readFixture } from '../support/plans';
import { read } from './reading';
import { zip } from './workbooks';

const ROWS = madeUpRows(12);
const PIECES = [
  ...['\n', '\r', ',', ';', '"', '<', '>', '</', '&', '&#xFFFFF;', '^', '?', '-', ' ', '\0', 'é'],
  ...['0', '1e99', '99999999999999999999', '-4.75', '2026-02-30', '__proto__', 'constructor'],
  ...['<![CDATA[', '<!--', '<Ntry>', '<STMTTRN>', '<td colspan=999999>', '<c r="ZZZZZZ9">', ':61:'],
];
const anyEdit = fc.tuple(fc.nat(), fc.nat(20), fc.constantFrom('', ...PIECES));
const edited = (text, edits) =>
  edits.reduce((result, [place, length, piece]) => {
    const at = place % (result.length + 1);
    return result.slice(0, at) + piece + result.slice(at + length);
  }, text);

/** A workbook is damaged inside, since a damaged archive never reaches the reader of its sheets. */
function damaged(content, edits) {
  if (typeof content === 'string') return edited(content, edits);
  const parts = Object.entries(unzipSync(content)).map(([name, bytes], index) => [
    name,
    edited(
      strFromU8(bytes),
      edits.filter(([place]) => place % 5 === index),
    ),
  ]);
  return zip(Object.fromEntries(parts));
}

function checkEndsWell(report) {
  const { refusal, question, payments, spent, leftOut, merchants } = report;
  // This is the message for an error that no reader expected.
  assert.doesNotMatch(refusal ?? '', /could not be read/);
  assert.ok(refusal || question || payments || leftOut.length);
  assert.ok(Number.isSafeInteger(spent) && spent >= payments);
  assert.ok(leftOut.every(({ line, reason }) => Number.isFinite(line) && reason));
  assert.ok(merchants.every(({ costPerYear }) => Number.isFinite(costPerYear)));
  assert.doesNotMatch(`${report.balance?.text} ${report.warnings}`, /NaN|Infinity/);
}

function expectAlways(property, numRuns) {
  expect(() => fc.assert(property, { seed: 14, numRuns })).not.toThrow();
}

for (const [format, write] of Object.entries(WRITERS)) {
  describe(`a damaged file in ${format}`, () => {
    const whole = write(ROWS);

    it('ends in figures, a question or a refusal with its cause', () => {
      const check = (edits) => checkEndsWell(read(damaged(whole, edits)));
      expectAlways(fc.property(fc.array(anyEdit, { maxLength: 6 }), check), 150);
    });

    it('ends as well when it is cut short anywhere', () => {
      const check = (length) => checkEndsWell(read(whole.slice(0, length)));
      expectAlways(fc.property(fc.nat(whole.length), check), 40);
    });

    it('has every row either counted or listed, whatever its fields hold', () => {
      const anyFault = fc.oneof(
        fc.record({ date: fc.constantFrom('2026-02-31', '0000-00-00', '2026-13-01') }),
        fc.record({ amount: fc.constantFrom(0, NaN, 1e19, 1) }),
        fc.record({ description: fc.constantFrom('', 'TOTAL', 'Closing balance', '12', '-') }),
      );
      const faults = fc.array(fc.tuple(fc.integer({ min: 1, max: 10 }), anyFault), {
        maxLength: 3,
      });
      const check = (changes) => {
        const rows = changes.reduce(
          (all, [at, fault]) => all.with(at, { ...all[at], ...fault }),
          ROWS,
        );
        const report = read(write(rows));
        checkEndsWell(report);
        assert.ok(report.question || report.payments + report.leftOut.length === ROWS.length);
      };
      expectAlways(fc.property(faults, check), 40);
    });
  });
}

describe('a damaged export of any kind', () => {
  it('ends in figures, a question or a refusal with its cause', () => {
    const files = Object.keys(readFixture('bank-files/expected.json')).map((name) =>
      readFileSync(fixturePath(`bank-files/${name}`), 'latin1'),
    );
    const check = (text, edits) => checkEndsWell(read(Buffer.from(edited(text, edits), 'latin1')));
    expectAlways(
      fc.property(fc.constantFrom(...files), fc.array(anyEdit, { maxLength: 8 }), check),
      300,
    );
  });
});
