import { readStatements } from '../../src/statements/read-statements';
import { dollars, fileOf, plainCsv, range, read, readAll, reasons, totals } from './reading';

const coffees = (days) => plainCsv(days.map((day) => [day, 'JUNIPER COFFEE', 475]));

describe('several exports', () => {
  it('count shared days once, and say which rows were repeats', () => {
    const report = readAll(coffees(range(20)), coffees(range(12, 18)));
    expect(totals(report)).toEqual([30, 30 * 475]);
    expect(report.period).toEqual({ from: '2026-08-01', to: '2026-08-30' });
    expect(reasons(report.files[1])).toEqual(
      [2, 3].map((line) => [line, 'Already in another file']),
    );
  });

  it('keep two real coffees on one day as two', () => {
    const twice = coffees([0, 1, 1, 2]);
    expect(read(twice).payments).toBe(4);
    expect(readAll(twice, twice, twice).payments).toBe(4);
  });

  it('keep the second coffee of a day that one export cut short, in either order', () => {
    const files = [coffees([0, 1]), coffees([1, 1, 2])];
    expect(readAll(...files).payments).toBe(4);
    expect(readAll(...files.reverse()).payments).toBe(4);
  });

  it('count once when one has the day of purchase and the other the day of posting', () => {
    const lagging = (lag, name) => plainCsv(range(20).map((day) => [day + lag, name, 300 + day]));
    expect(readAll(lagging(0, 'KIOSK'), lagging(2, 'KSK 0417')).payments).toBe(20);
  });

  it('count all of two accounts that agree on a payment by chance', () => {
    const account = (name, cents) =>
      plainCsv([...range(9).map((day) => [day, name, cents]), [4, 'KIOSK', 200]]);
    expect(readAll(account('JUNIPER COFFEE', 475), account('NOODLE YARD', 1190)).payments).toBe(20);
  });

  it('can be told that they are two accounts', () => {
    const lines = coffees(range(10));
    const files = [fileOf(lines), fileOf(lines, { overlap: 'all' })];
    expect(readStatements(files, dollars).payments).toBe(20);
  });
});
