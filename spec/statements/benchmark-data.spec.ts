import { statementCsv } from '../../bench/statement-data';
import { read, totals } from './reading';

describe('the benchmark’s statement', () => {
  it('has the rows asked for, and is read whole with no question', () => {
    const text = statementCsv(2000);
    const spent = [...text.matchAll(/,Posted,-(\d+)\.(\d\d),/g)].map(([, whole, cents]) =>
      Number(whole + cents),
    );
    const report = read(text);
    expect(totals(report)).toEqual([spent.length, spent.reduce((total, cents) => total + cents)]);
    expect(report.payments + report.leftOut.length).toBe(2000);
  });
});
