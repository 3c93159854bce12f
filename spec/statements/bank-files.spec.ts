import { readFileSync } from 'node:fs';
import { moneyFormat } from '../../src/format/money-format';
import { fixturePath, readFixture } from '../support/plans';
import { read, totals } from './reading';

/** These give a running balance, or an opening and a closing one. */
const WITH_BALANCES = /^(0[1-479]|1[01478]|29|3[0-2458])-/;

describe('a made-up export of each kind that banks give', () => {
  for (const [name, expected] of Object.entries(readFixture('bank-files/expected.json'))) {
    it(`is read with no question: ${expected.why}`, () => {
      const bytes = readFileSync(fixturePath(`bank-files/${name}`));
      const report = read(bytes, {}, moneyFormat('en', expected.currency));
      expect([report.refusal, report.question, report.currencyNote]).toEqual([null, null, null]);
      expect(totals(report)).toEqual(totals(expected));
      expect(report.warnings).toEqual([]);
      expect(report.balance?.matches).toBe(WITH_BALANCES.test(name) || undefined);

      for (const wanted of expected.merchants ?? []) {
        const found = report.merchants.find((merchant) =>
          merchant.name.toLowerCase().includes(wanted.name.toLowerCase()),
        );
        if (wanted.ticked !== undefined) {
          expect(!!found?.suggested).withContext(wanted.name).toBe(wanted.ticked);
        }
        if (wanted.ticked === false && !found) continue;
        expect(totals(found)).withContext(wanted.name).toEqual(totals(wanted));
        if (wanted.costPerYear) {
          expect(Math.abs(found.costPerYear / wanted.costPerYear - 1)).toBeLessThan(0.1);
        }
      }
    });
  }
});
