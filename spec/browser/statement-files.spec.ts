import { readFileSync } from 'node:fs';
import { cents, eventually } from '../support/browser/app-page';
import { useApp } from '../support/browser/use-app';
import { fixturePath, readFixture } from '../support/plans';

const expected = readFixture('bank-files/expected.json');
const inPanel = (app, ref) => app.statement.locator(`[data-ref=${ref}]`);
const answer = (app, value) => app.statement.locator(`[role=alert] button[value="${value}"]`);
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
      '51-binary-workbook.xls',
      '52-east-asian-encoding.csv',
    ]) {
      await app.input('statement-file').setInputFiles(fixturePath(`bank-files/${file}`));
      await app.statement.locator(`[data-file="${file}"]`).waitFor();
      expect(cents(await app.figure('statement-spent'))).toBe(expected[file].spent);
      expect(await inPanel(app, 'assurance').innerText()).toContain("matches the bank's balance");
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
    expect(await answer(app, 'mdy').innerText()).toContain('Jan 2, 2026');
    await answer(app, 'dmy').click();
    await eventually(() => inPanel(app, 'period').innerText(), /Feb 1, 2026.*Feb 3, 2026/);
    expect(await app.page.evaluate(() => JSON.stringify(localStorage))).not.toMatch(
      /teasel|payee/i,
    );

    await app.page.reload();
    await app.chooseFile(earlyDays('03'), 'march.csv', 'statement-file');
    await eventually(() => inPanel(app, 'period').innerText(), /Mar 1, 2026.*Mar 3, 2026/);
    expect(await app.statement.innerText()).toContain('“Day first”, as you chose');
  });

  it('shows a payment under each answer about its signs, and tells of a row that it left out', async () => {
    const app = await open();
    const choose = (file) =>
      app.input('statement-file').setInputFiles(fixturePath(`bank-files/${file}`));
    await choose('41-unknown-direction-word.csv');
    const answers = app.statement.getByRole('alert').getByRole('listitem');
    await eventually(() => answers.first().innerText(), /4\.40[^]*Osto KAHVILA TIKLINEN/);
    expect(await answers.nth(1).innerText()).toMatch(/9\.90[^]*Palautus KIRJAPUOTI/);
    await answers.first().getByRole('button').click();
    await eventually(() => app.figure('statement-spent'), '$194.45');
    expect(await app.statement.locator(':focus').count()).toBe(1);

    await choose('59-row-without-amount.csv');
    await eventually(app.alerts, /59-row-without-amount\.csv: 1 /);
    expect(await app.figure('statement-spent')).toBe('$144.00');
  });

  it('reaches the worker as bytes that are handed over, and is dropped if it is forgotten', async () => {
    const app = await open();
    await app.page.evaluate(() => {
      const post = Worker.prototype.postMessage;
      window.sent = [];
      Worker.prototype.postMessage = function (message, handedOver) {
        post.call(this, message, handedOver);
        const [file] = message.input.files ?? [];
        if (!file) return;
        window.sent.push([Object.keys(file), file.bytes.length]);
        queueMicrotask(() => document.querySelector('#statement-view [data-ref=forget]').click());
      };
    });
    await app.chooseFile(earlyDays('02'), 'a.csv', 'statement-file');
    await eventually(
      () => app.page.evaluate('sent'),
      [[['name', 'bytes', 'choices', 'password'], 0]],
    );
    await app.statement.locator('[name=statement-file]:focus').waitFor({ state: 'attached' });
    expect(await app.statement.getByRole('progressbar').count()).toBe(0);
  });
});
