import { madeUpRows } from '../../bench/statement-data';
import { WRITERS } from '../../bench/statement-formats';
import { read, totals } from './reading';

describe('the benchmark’s statement', () => {
  const rows = madeUpRows(1000);
  const spent = rows.filter(({ isBooked, amount }) => isBooked && amount < 0);

  for (const [format, write] of Object.entries(WRITERS)) {
    it(`is read whole as ${format}, with no question`, () => {
      const report = read(write(rows));
      expect(totals(report)).toEqual([
        spent.length,
        spent.reduce((sum, row) => sum - row.amount, 0),
      ]);
      expect(report.sample[0]).toEqual({
        date: spent[0].date,
        description: spent[0].description,
        amount: -spent[0].amount,
      });
      expect(report.balance?.matches).toBe(/OFX|QIF/.test(format) ? undefined : true);
    });
  }
});
