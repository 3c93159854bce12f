import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { Key } from 'selenium-webdriver';
import { readAppFiles } from '../../src/cli/read-app-files';
import { servePage } from '../../src/cli/serve-page';
import { cents, eventually } from '../support/browser/app-page';
import { fixturePath, readFixture } from '../support/plans';
import { startDriver } from './driver';

const FROM_DISK = pathToFileURL('dist/index.html').href;
const daysAgo = (days) => new Date(Date.now() - days * 86_400_000).toISOString().slice(0, 10);

describe('In WebKit', () => {
  let driver;
  let hosted;
  let app;

  beforeAll(async () => {
    driver = await startDriver();
    hosted = await servePage(
      readFileSync('dist/index.html'),
      0,
      readAppFiles(pathToFileURL('dist/')),
    );
  });
  afterAll(() => driver?.stop());
  beforeEach(async () => {
    app = await driver.open();
    await app.browser.manage().window().setRect({ width: 1280, height: 900 });
  });
  afterEach(() => app?.browser.quit());

  it('a first visit has the example’s answer, suggestions and a line for each way', async () => {
    await app.visit(hosted);
    await app.find('[data-action=try-advice]');
    expect([await app.figure('verdict'), await app.figure('savings-per-month')]).toEqual([
      'late',
      '$51.75',
    ]);
    const counts =
      'return ["[data-way]", "[data-line]"].map((part) => document.querySelectorAll(part).length)';
    await eventually(() => app.run(counts), [3, 3]);
    expect(await app.run('return document.documentElement.scrollWidth <= innerWidth')).toBeTrue();
  });

  it('a drag moves the figures, keeps the date in view on a narrow screen, and is one Undo', async () => {
    await app.browser.manage().window().setRect({ width: 450, height: 740 });
    await app.visit(hosted);
    await app.find('[data-action=try-advice]');
    const origin = await app.reach('[name=how-often]');
    const { width } = await origin.getRect();
    const at = (days) => ({ origin, x: Math.round((days / 7 - 0.5) * (width - 26)), duration: 0 });
    await app.browser.actions().move(at(0)).press().move(at(1)).move(at(2)).release().perform();
    // Five days at $1.70 less
    await eventually(() => app.figure('savings-per-week'), '$8.50');
    expect(await (await app.find('#dock-view[data-shown] time')).isDisplayed()).toBeTrue();
    await app.browser.actions().keyDown(Key.CONTROL).sendKeys('z').keyUp(Key.CONTROL).perform();
    await eventually(() => app.figure('savings-per-week'), '$11.90');
  });

  it('a typed plan is followed, and a return visit asks about its transfers', async () => {
    await app.visit(hosted);
    await app.type('goal-amount', '600');
    await app.type('habit-line', 'Netflix 120 a month', Key.ENTER);
    await app.run(
      'const start = document.querySelector("[name=goal-start]"); start.value = arguments[0]; start.dispatchEvent(new Event("input"))',
      daysAgo(70),
    );
    await app.press('[name=keep][value=cancel]');
    await app.press('[data-action=follow-selected]');
    await app.visit(hosted);
    // Two month ends have passed.
    expect(await app.figure('due-balance')).toMatch(/^\$240(\.00)?$/);
    await app.press('[data-action=confirm-transfer]');
    await eventually(() => app.figure('ahead-by'), '$0.00');
    expect(await app.figure('verdict')).toBe('on-time');
  });

  it('a link brings its plan to another browser', async () => {
    await app.visit(hosted);
    await app.type('goal-amount', '1,200');
    await app.press('[data-action=share]');
    const input = await app.find('[name=share-link]');
    await eventually(() => input.getAttribute('value'), /#plan=/);
    const link = await input.getAttribute('value');
    await app.browser.quit();
    app = await driver.open();
    await app.visit(link);
    await eventually(() => app.figure('target-per-month'), '$200.00');
  });

  const statements = [
    ['statements/signed-amounts.csv', readFixture('statements/expected.json').spent],
    [
      'pdf/02-sections-across-new-year.pdf',
      readFixture('pdf/expected.json')['02-sections-across-new-year.pdf'].spent,
    ],
  ];
  for (const [file, spent] of statements) {
    for (const place of ['a host', 'disk']) {
      it(`${file} is read from ${place}`, async () => {
        await app.visit(place === 'disk' ? FROM_DISK : hosted);
        await (await app.find('[name=statement-file]')).sendKeys(resolve(fixturePath(file)));
        await eventually(async () => cents(await app.figure('statement-spent')), spent);
      });
    }
  }
});
