import { cents, eventually } from '../support/browser/app-page';
import { useApp } from '../support/browser/use-app';
import { fixturePath, readFixture } from '../support/plans';

const expected = readFixture('statements/expected.json');
const choose = (app, ...names) =>
  app.input('statement-file').setInputFiles(names.map((name) => fixturePath(`statements/${name}`)));
const inPanel = (app, ref) => app.statement.locator(`[data-ref=${ref}]`);
const answer = (app, value) => app.statement.locator(`[role=alert] button[value="${value}"]`);
const merchant = (app, name) => app.statement.locator('[data-merchant]', { hasText: name });

describe('In a browser, a statement', () => {
  const open = useApp();

  it('gives the expected figures for every sample', async () => {
    const app = await open();
    for (const file of expected.files) {
      await choose(app, file);
      await app.statement.locator(`[data-file="${file}"]`).waitFor();
      expect(await app.figure('statement-payments'))
        .withContext(file)
        .toBe(String(expected.payments));
      expect(cents(await app.figure('statement-spent')))
        .withContext(file)
        .toBe(expected.spent);
      for (const [name, { payments, spent }] of Object.entries(expected.merchants)) {
        const figures = await merchant(app, name).locator('.hint [data-figure]').allTextContents();
        expect(figures.map(cents)).withContext(`${file}: ${name}`).toEqual([payments, spent]);
      }
    }
  });

  it('counts overlapping exports once, and says when the currency differs', async () => {
    const app = await open();
    await choose(app, 'signed-amounts.csv', 'version-1.ofx');
    await eventually(() => app.figure('statement-payments'), String(expected.payments));
    await app.input('currency').selectOption('GBP');
    await eventually(app.alerts, /USD.*GBP/);
  });

  it('becomes habits with Undo, saves no transaction, and updates on a second import', async () => {
    const app = await open();
    await choose(app, 'signed-amounts.csv');
    const cafe = merchant(app, 'Juniper');
    await cafe.locator('[data-ref=edit]').click();
    await cafe.locator('[data-ref=group]').fill('Drinks');
    await merchant(app, 'Streamly').getByRole('checkbox').uncheck();
    await app.action('add-habits').click();
    await app.undo();
    expect(await app.figure('current-cost-per-week')).toBe('$21.70');
    await app.action('add-habits').click();
    expect(await app.stored()).not.toMatch(/streamly|\brent\b/i);

    await app.page.reload();
    expect(await app.figure('statement-payments')).toMatch(/^\D+$/);
    await choose(app, 'month-first.qif');
    await eventually(() => app.action('add-habits').innerText(), /1.*3/);
    await app.action('add-habits').click();
    const { habits, prices } = await app.exportedPlan();
    expect(habits.length).toBe(4);
    expect(prices.items.find(({ name }) => name === 'Juniper Coffee')).toEqual(
      jasmine.objectContaining({
        group: 'Drinks',
        sizes: [jasmine.objectContaining({ price: 486 })],
      }),
    );
  });

  it('asks about an unsettled date order, and lets the answer be corrected', async () => {
    const app = await open();
    await app.drop(
      app.statement,
      'short.txt',
      'Date,Payee,Amount\n01/02/2026,Tea,-3.00\n03/04/2026,Tea,-3.00\n',
    );
    await answer(app, 'dmy').click();
    await eventually(() => inPanel(app, 'period').innerText(), /Feb 1, 2026.*Apr 3, 2026/);
    await app.statement.locator('[data-file] summary').click();
    await app.statement.locator('[data-setting=dateOrder]').selectOption('mdy');
    await eventually(() => inPanel(app, 'period').innerText(), /Jan 2, 2026.*Mar 4, 2026/);
  });

  it('is refused with the cause if it is a PDF, and the example needs one click', async () => {
    const app = await open();
    await app.chooseFile('%PDF-1.7\n', 'june.pdf', 'statement-file');
    await eventually(app.alerts, /june\.pdf.*PDF.*CSV/);
    await inPanel(app, 'forget').click();
    await app.input('statement-file').hover();
    await inPanel(app, 'example').click();
    await eventually(() => merchant(app, 'Streamly').innerText(), /monthly, \$15\.49/);
  });
});
