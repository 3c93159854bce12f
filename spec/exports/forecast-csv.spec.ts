import Papa from 'papaparse';
import { forecastCsv } from '../../src/exports/forecast-csv';
import { moneyFormat } from '../../src/format/money-format';
import { realLife, threeHabits } from '../support/plans';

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

  it('holds other goals, dated money, paydays and the figures from a check-in', () => {
    const rowsFor = (name) => rowsOf(realLife(name), 'en-US', ',');
    expect(rowsFor('two goals share one pot')).toEqual(
      jasmine.arrayContaining([
        ['Goal date: Phone', 'date', '2027-05-25'],
        ['Goal paid: Phone', '2027-06-01', '-700.00'],
      ]),
    );
    expect(rowsFor('a tax refund arrives')).toContain(['Event: Refund', '2027-04-15', '250.00']);
    expect(rowsFor('no payday before the deadline')).toEqual(
      jasmine.arrayContaining([
        ['Transfer per payday', 'USD', '51.75'],
        ['Needed per payday', 'USD', ''],
      ]),
    );
    expect(rowsFor('behind halfway')).toEqual(
      jasmine.arrayContaining([
        ['Status', '', 'on-time'],
        ['Status (from now)', '', 'late'],
        ['Needed per month (from now)', 'USD', '183.34'],
        ['6', '2027-03-21', '350.00'],
      ]),
    );
  });

  it('holds no formula, whichever separator a spreadsheet splits on', () => {
    for (const name of ['a;=1+1', 'a,=1+1', 'a\t=1+1', 'a\n=1+1', 'a; "@SUM(A1)', '=1;+2,-3']) {
      const plan = {
        ...realLife('two goals share one pot'),
        events: [{ id: 'e', name, date: '2027-02-01', amount: 1 }],
      };
      plan.scenarios[0].name = plan.moreGoals[0].name = name;
      for (const locale of ['en-US', 'de-DE']) {
        const pieces = forecastCsv(plan, moneyFormat(locale, 'USD')).split(/[,;\t\r\n]/);
        const formulas = pieces.filter(
          (piece) => /^[\s"]*[=+\-@]/.test(piece) && !/^-\d+(\.\d\d)?$/.test(piece),
        );
        expect(formulas).withContext(name).toEqual([]);
      }
    }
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
