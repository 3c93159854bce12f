import { readFileSync } from 'node:fs';
import { cents, eventually } from '../support/browser/app-page';
import { useApp } from '../support/browser/use-app';
import { fixturePath, readFixture } from '../support/plans';

const expected = readFixture('bank-files/expected.json');
const earlyDays = (month) =>
  `Date,Payee,Amount\n01/${month}/2026,Teasel,-3.00\n03/${month}/2026,Teasel,-3.00\n`;

describe('In a browser, a bank’s file', () => {
  const open = useApp();

  it('is read as a workbook, a web page, CAMT or MT940, and said to match the balance', async () => {
    const app = await open();
    for (const file of [
      '29-workbook.xlsx',
      '30-camt053.xml',
      '31-mt940.sta',
      '32-html-table.xls',
    ]) {
      await app.input('statement-file').setInputFiles(fixturePath(`bank-files/${file}`));
      await app.statement.getByText(`How ${file} was read`).waitFor();
      expect(cents(await app.figure('statement-spent'))).toBe(expected[file].spent);
      expect(await app.statement.innerText()).toContain("matches the bank's balance");
    }
  });

  it('may be dropped anywhere, and warns if it does not add up', async () => {
    const app = await open();
    const text = readFileSync(fixturePath('bank-files/31-mt940.sta'), 'utf8');
    for (const [name, closing, gap] of [
      ['a.sta', '3530,13', '10.00'],
      ['b.txt', '3540,00', '0.13'],
    ]) {
      await app.drop(app.page.locator('h1'), name, text.replace('3540,13', closing));
      await eventually(app.alerts, new RegExp(`${name}: .*balance by \\$${gap}`));
    }
  });

  it('shows a row read both ways, and keeps the answer but no row for next month', async () => {
    const app = await open();
    await app.chooseFile(earlyDays('02'), 'february.csv', 'statement-file');
    await eventually(app.alerts, /Line 2: 01\/02\/2026 · Teasel/);
    await app.press('Day first: $3.00 spent on 1 February 2026');
    await app.statement.getByText('Feb 1, 2026 to Feb 3, 2026').waitFor();
    expect(await app.page.evaluate(() => JSON.stringify(localStorage))).not.toMatch(
      /teasel|payee/i,
    );

    await app.page.reload();
    await app.chooseFile(earlyDays('03'), 'march.csv', 'statement-file');
    await app.statement.getByText('Mar 1, 2026 to Mar 3, 2026').waitFor();
    expect(await app.statement.innerText()).toContain('“Day first”, as you chose');
  });
});
