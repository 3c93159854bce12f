import { readFixture } from '../plans';

/** Puts every view and template on the page: a full plan, a statement, errors and messages. */
export async function unfoldEverything(app) {
  await app.openPlan(readFixture('version-1/plan.json'));
  await app.input('goal-months').fill('30');
  await app
    .input('statement-file')
    .setInputFiles('spec/fixtures/statements/german-with-pending.csv');
  await app.statement.locator('[data-merchant]').first().waitFor();
  await app.statement.getByLabel('Add another file').setInputFiles([
    { name: 'a.pdf', mimeType: 'text/plain', buffer: Buffer.from('%PDF-1.7') },
    {
      name: 'b.csv',
      mimeType: 'text/plain',
      buffer: Buffer.from('Date,Payee,Amount\n01/02/2026,Tea,-3.00\n03/04/2026,Tea,-3.00'),
    },
  ]);
  await app.statement.getByRole('button', { name: /^Day first/ }).waitFor();
  await app.unfold(app.pricing, 'Price list');
  await app.press('Reset to example prices');
  await app.press('Use fields instead');
  await app.press('Add habit');
  await app.page.evaluate(() => {
    for (const details of document.querySelectorAll('details')) details.open = true;
    for (const toggle of document.querySelectorAll('[aria-expanded=false]')) toggle.click();
  });
  await app.advice.locator('[aria-busy=false]').waitFor();
  await app.shareLink();
  await app.chooseFile('{');
  await app.page.getByText('was not opened').waitFor();
  await app.page.waitForFunction(() => !document.getAnimations().length);
}
