import { readFixture } from '../plans';

/** Puts every view and template on the page: a full plan, a statement, errors and messages. */
export async function unfoldEverything(app) {
  await app.openPlan(readFixture('version-1/plan.json'));
  await app.unfoldMaking();
  await app.input('goal-months').fill('30');
  await app
    .input('statement-file')
    .setInputFiles('spec/fixtures/statements/german-with-pending.csv');
  await app.statement.locator('[data-merchant]').first().waitFor();
  await app.ref('moreFiles').setInputFiles([
    { name: 'a.png', mimeType: 'text/plain', buffer: Buffer.from('\x89PNG\r\n\x1a\n', 'latin1') },
    {
      name: 'b.csv',
      mimeType: 'text/plain',
      buffer: Buffer.from('Date,Payee,Amount\n01/02/2026,Tea,-3.00\n03/04/2026,Tea,-3.00'),
    },
  ]);
  await app.statement.locator('[role=alert] button').first().waitFor();
  await app.enter('habit-line', 'biweekly 3-4');
  await app.everyDetail(0);
  await app.page.evaluate(() => {
    for (const details of document.querySelectorAll('main details')) details.open = true;
    for (const toggle of document.querySelectorAll('[aria-expanded=false]')) toggle.click();
  });
  await app.ref('showFullEditor', app.habit(1)).click();
  await app.ref('reset', app.pricing).click();
  await app.advised();
  await app.chooseFile('{');
  await app.page.locator('#messages-view [role=alert]').waitFor();
  await app.still();
}
