import { violations } from '../support/browser/violations';
import { cents, eventually } from '../support/browser/app-page';
import { useApp } from '../support/browser/use-app';
import { fixturePath, readFixture } from '../support/plans';

const samples = readFixture('habits/expected.json');
const choose = (app, name) =>
  app.input('statement-file').setInputFiles(fixturePath(`habits/${name}`));
const merchant = (app, name) => app.statement.locator(`[data-merchant="${name}"]`);

/** A statement of [day of the month, description, cents] in each of some months. */
function statementOf(months, payments) {
  const lines = months.flatMap((month) =>
    payments.map(
      ([day, text, amount]) =>
        `${month}-${String(day).padStart(2, '0')},${text},${(-amount / 100).toFixed(2)}`,
    ),
  );
  return ['Date,Description,Amount', ...lines].join('\n');
}
const on = (days, text, amount) => days.map((day) => [day, text, amount]);

const ESSENTIALS = [
  [1, 'LARKSPUR APARTMENTS RENT', 120000],
  ...on([6, 13, 20, 28], 'KROGER #0412', 4200),
];
const AUTUMN = statementOf(
  ['2026-10', '2026-11', '2026-12'],
  [
    ...ESSENTIALS,
    ...on([2, 3, 5, 8, 9, 12, 15, 16, 19, 22, 23, 26], 'STARBUCKS STORE 10482', 600),
    ...on([4, 10, 18, 25], 'DD *DOORDASH THAI KITCHEN', 3100),
    [14, 'NETFLIX.COM', 1549],
  ],
);
const JANUARY = statementOf(
  ['2027-01'],
  [
    ...ESSENTIALS,
    ...on([2, 9, 16, 23], 'STARBUCKS 800-782-7282 WA', 600),
    ...on([10, 18], 'DOORDASH*WENDYS', 3100),
    [14, 'NETFLIX.COM', 1549],
    ...on([7, 12, 19, 26], 'SQ *PIPKIN BAGELS', 750),
  ],
);

async function answerGoal(app, { amount, months }) {
  await app.statement.getByLabel('How much?').fill(String(amount));
  await app.type(app.statement, 'In how many months?', String(months));
  await app.press('See what to change');
}

describe('In a browser, a bank file', () => {
  const open = useApp();

  it('leads to a followed, on-time plan in eight steps, and a later one shows how it went', async () => {
    const app = await open();
    const steps = [
      () => app.chooseFile(AUTUMN, 'autumn.csv', 'statement-file'),
      () => app.action('add-habits').click(),
      () => app.page.keyboard.type('A bike'),
      () => app.statement.getByLabel('How much?').fill('700'),
      () => app.type(app.statement, 'In how many months?', '6'),
      () => app.page.keyboard.press('Enter'),
      () => app.advice.locator('[aria-busy=false] [data-action=try-advice]').first().click(),
      () => app.action('follow-selected').click(),
    ];
    for (const step of steps) await step();
    await app.today.waitFor();
    expect(await app.figure('verdict')).toBe('on-time');
    const before = await app.exportedPlan();
    expect([before.goal.name, before.goal.amount, before.habits.length]).toEqual([
      'A bike',
      70000,
      3,
    ]);

    await app.visitOn('2027-02-01');
    const chooser = app.page.waitForEvent('filechooser');
    await app.press('Check a bank statement');
    await (
      await chooser
    ).setFiles({ name: 'january.csv', mimeType: 'text/csv', buffer: Buffer.from(JANUARY) });
    const review = app.statement.locator('.review');
    await eventually(
      () => review.innerText(),
      /Jan 5, 2027 to Jan 28, 2027[^]*At this pace[^]*Pipkin Bagels/,
    );
    // The coffee of 2 January was before the start.
    const spent = await review.locator('[data-habit] [data-figure=actual-spend]').allTextContents();
    expect(spent.map(cents)).toEqual([6200, 1800, 1549]);
    expect(await violations(app.page)).toEqual([]);
    const { y } = await review.boundingBox();
    expect(y > 0 && y < 600)
      .withContext('scrolled into view')
      .toBeTrue();

    await merchant(app, 'Pipkin Bagels').getByRole('checkbox').check();
    await app.press('Add 1 habit');
    expect((await app.exportedPlan()).habits.slice(0, 3)).toEqual(before.habits);
  });

  it('remembers a join and a split after a reload', async () => {
    const app = await open();
    const payments = (name) => merchant(app, name).locator('[data-figure=payments]').textContent();
    await choose(app, 'one-company-two-services.csv');
    await app.press('Edit Uber Eats');
    await app.press('Join to another row');
    await app.statement.getByLabel('Same merchant as').selectOption({ label: 'Uber' });
    await app.press('Join the two rows');
    await eventually(() => payments('Uber'), '27');

    await app.page.reload();
    await choose(app, 'one-company-two-services.csv');
    expect(await payments('Uber')).toBe('27');
    await app.press('Edit Uber');
    await app.press('Split off Uber Eats (12 payments)');
    expect([await payments('Uber Eats'), await payments('Uber')]).toEqual(['12', '15']);
  });

  for (const [file, { currency, locale, goal, adviceMustNotSay }] of Object.entries(samples)) {
    if (!goal) continue;
    it(`gets advice that suits what each merchant is: ${file}`, async () => {
      const app = await open({ locale });
      await app.input('currency').selectOption(currency);
      await choose(app, file);
      await app.action('add-habits').click();
      expect(await violations(app.page)).toEqual([]);
      await answerGoal(app, goal);
      await app.advice.locator('[aria-busy=false] [data-action=try-advice]').first().waitFor();
      const advice = await app.advice.textContent();
      for (const pattern of adviceMustNotSay) expect(advice).not.toMatch(new RegExp(pattern, 'i'));
    });
  }
});
