import Papa from 'papaparse';
import { forecastCsv } from '../../src/text/forecast-csv';
import { moneyFormat } from '../../src/text/money-format';
import { threeHabits } from '../support/plans';

const rowsOf = (plan, locale, delimiter) =>
  Papa.parse(forecastCsv(plan, moneyFormat(locale, 'USD')), { delimiter }).data;

describe('The forecast as CSV', () => {
  it('writes numbers as the locale’s spreadsheets read them', () => {
    expect(rowsOf(threeHabits(), 'en-US', ',')).toContain([
      '12',
      '2028-01-04',
      '1581.77',
      '1727.71',
      '1684.53',
    ]);
    expect(rowsOf(threeHabits(), 'de-DE', ';')).toContain([
      'Variance per month',
      'USD',
      '-17,85',
      '-5,91',
      '-9,44',
    ]);
  });

  it('keeps names as text', () => {
    const written = (name) => {
      const plan = threeHabits();
      plan.scenarios[0].name = name;
      return rowsOf(plan, 'en-US', ',')[0][2];
    };
    for (const name of ['=1+1', '+1', '-A1', '@SUM(A1)', ' =1', '＝1', '1/2', '007'])
      expect(written(name)).toBe(`'${name}`);
    for (const name of ['Café, "strong"', 'Two\nlines']) expect(written(name)).toBe(name);
  });
});
