import { readFileSync } from 'node:fs';
import { moneyFormat } from '../../src/format/money-format';
import { readStatements } from '../../src/statements/read-statements';
import { fixturePath, readFixture } from '../support/plans';
import { fileOf, totals } from './reading';

/** These give a running balance, or an opening and a closing one. */
const WITH_BALANCES = /^(0[1-479]|1[01478]|29|3[0-2458]|43|5[12568])-/;

describe('a made-up export of each kind that banks give', () => {
  for (const [name, expected] of Object.entries(readFixture('bank-files/expected.json'))) {
    it(`is read right: ${expected.why}`, () => {
      const read = (choices) => {
        const files = [name, expected.with ?? []]
          .flat()
          .map((each) => fileOf(readFileSync(fixturePath(`bank-files/${each}`)), choices));
        const whole = readStatements(files, moneyFormat('en', expected.currency));
        return { ...whole.files[0], ...whole };
      };
      const report = read({});
      if (expected.mayAsk && report.question) {
        const { setting, options } = report.question;
        const answers = options.map(({ value }) => totals(read({ [setting]: value })));
        expect(answers).toContain(totals(expected));
        return;
      }
      expect([report.refusal, report.question, report.currencyNote]).toEqual([null, null, null]);
      expect(totals(report)).toEqual(totals(expected));
      expect(report.warnings).toEqual(expected.warns ? [jasmine.stringContaining('left out')] : []);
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
