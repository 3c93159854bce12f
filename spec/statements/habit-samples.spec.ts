import { readFileSync } from 'node:fs';
import { planProblem } from '../../src/domain/check-plan';
import { settleEdit } from '../../src/domain/living/settle-edit';
import { addHabits } from '../../src/statements/habits/add-habits';
import { moneyFormat } from '../../src/format/money-format';
import { firstVisit, fixturePath, readFixture } from '../support/plans';
import { read } from './reading';

for (const [file, expected] of Object.entries(readFixture('habits/expected.json'))) {
  const { currency, locale } = expected;
  const merchantsOf = () =>
    read(readFileSync(fixturePath(`habits/${file}`)), {}, moneyFormat(locale, currency)).merchants;

  function planWithTicked() {
    const before = { ...firstVisit(), currency };
    const ticked = merchantsOf().filter(({ suggested }) => suggested);
    const chosen = ticked.map((merchant) => ({ ...merchant, merchant, group: '' }));
    return settleEdit(before, { ...before, ...addHabits(before, chosen, true).changes });
  }

  describe(`${file}: ${expected.why}`, () => {
    it('has a row for each merchant', () => {
      const merchants = merchantsOf();
      for (const { name, payments, spent, ticked, costPerYear } of expected.merchants) {
        const row = merchants.find(
          (merchant) => merchant.name.toLowerCase().includes(name) && merchant.spent === spent,
        );
        expect(row?.payments).withContext(name).toBe(payments);
        if (ticked !== undefined) expect(row.suggested).withContext(name).toBe(ticked);
        if (costPerYear) {
          expect(Math.abs(row.costPerYear / costPerYear - 1))
            .withContext(name)
            .toBeLessThan(0.1);
        }
      }
    });

    it('gives habits that a plan can hold', () => {
      expect(planProblem(planWithTicked())).toBeUndefined();
    });
  });
}
