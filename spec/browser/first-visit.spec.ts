import { readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { eventually } from '../support/browser/app-page';
import { useApp } from '../support/browser/use-app';
import { firstVisit } from '../support/plans';

describe('In a browser, the main journey', () => {
  const open = useApp();

  it('shows the example’s forecast before anything is touched', async () => {
    const app = await open();
    expect(await app.figure('current-cost-per-week')).toBe('$21.70');
    expect(await app.figure('deadline')).toBe('2027-07-04');
    expect(await app.figure('target-per-month')).toBe('$83.34');
    expect(await app.column(0).locator('[data-figure]').allTextContents()).toEqual([
      '$9.80',
      '$11.90',
    ]);
    expect(await app.figure('savings-per-month', 0)).toBe('$51.75');
    expect(await app.figure('variance-per-month', 0)).toBe('-$31.59');
    expect(await app.figure('months-to-goal', 0)).toBe('9.7');
    expect(await app.verdict()).toContain(
      'Proposed change gets you to $500 on Oct 25, 2027, 3.7 months late.',
    );
    expect(await app.exportedPlan()).toEqual(firstVisit());
  });

  it('follows the month length and the duration', async () => {
    const app = await open();
    await app.input('goal-months').fill('7');
    expect(await app.figure('target-per-month')).toBe('$71.43');
    await app.unfold(app.goal, 'More options');
    await app.pick(app.goal, 'Four weeks');
    expect(await app.figure('savings-per-month', 0)).toBe('$47.60');
    expect(await app.figure('months-to-goal', 0)).toBe('10.5');
  });

  it('takes a person’s own habit and prices, and has them after an instant reload', async () => {
    const app = await open();
    await app.pick(app.current, 'Venti');
    await app.pick(app.current, 'Mon-Fri');
    await app.type(app.current, 'Extra shots', '2');
    await app.setPrice('regular/tall', '2');
    await app.price('latte/venti').selectText();
    await app.page.keyboard.type('5.5');
    await app.page.reload();
    // (5.50 + 2 x 0.25) x 5, and 2.00 x 7
    expect(await app.figure('current-cost-per-week')).toBe('$30.00');
    expect(await app.figure('cost-per-week', 0)).toBe('$14.00');
    expect(await app.price('latte/venti').inputValue()).toBe('5.50');
  });

  it('disables what does not apply, and brings the size back', async () => {
    const app = await open();
    const days = app.current.getByLabel('Days', { exact: true });
    await app.pick(app.current, 'Espresso');
    expect(await app.current.getByRole('radio', { name: 'Grande' }).isDisabled()).toBeTrue();
    await app.pick(app.current, 'Regular');
    expect(await app.current.getByRole('radio', { name: 'Grande' }).isChecked()).toBeTrue();
    expect(await days.isDisabled()).toBeTrue();
    await app.pick(app.current, 'Other');
    await days.fill('3');
    await days.blur();
    await days.fill('12');
    expect(await app.problemOf(days)).toBe('Enter 0 to 7 days a week. Still using 3.');
    expect(await days.inputValue()).toBe('12');
    expect(await app.figure('current-cost-per-week')).toBe('$4.80');
  });

  it('says "never" for a dearer habit', async () => {
    const app = await open();
    await app.pick(app.column(0), 'Latte');
    await app.pick(app.column(0), 'Venti');
    expect(await app.verdict()).toContain('never gets you to $500');
    expect(await app.figure('status', 0)).toBe('never');
    expect(await app.figure('months-to-goal', 0)).toBe('Never');
    expect(await app.figure('goal-date', 0)).toBe('Never');
  });

  it('resets prices with Undo, and relabels amounts in another currency', async () => {
    const app = await open();
    await app.setPrice('latte/grande', '4');
    await app.press('Reset to example prices');
    expect(await app.price('latte/grande').inputValue()).toBe('3.10');
    await app.press('Undo');
    expect(await app.price('latte/grande').inputValue()).toBe('4');
    await app.input('currency').selectOption('JPY');
    expect(await app.figure('current-cost-per-week')).toBe('¥28');
    expect(await app.toast()).toMatch(/not converted\. Some were rounded/);
  });

  for (const [reducedMotion, glows] of [
    ['no-preference', 1],
    ['reduce', 0],
  ]) {
    it(`gives a changed figure ${glows} glow with the motion setting "${reducedMotion}"`, async () => {
      const app = await open({ reducedMotion });
      const running = await app.page.evaluate(async () => {
        const months = document.querySelector('[name=goal-months]');
        for (const value of ['7', '8', '9']) {
          months.value = value;
          months.dispatchEvent(new Event('input'));
          await new Promise(requestAnimationFrame);
        }
        return document.querySelector('[data-figure=target-per-month]').getAnimations().length;
      });
      expect(running).toBe(glows);
      await eventually(() => app.page.evaluate(() => document.getAnimations().length), 0);
    });
  }

  it('works from a file, with advice and storage, and offers the plan in place of a link', async () => {
    const app = await open({ url: pathToFileURL('dist/index.html').href });
    await app.input('goal-amount').fill('300');
    await app.page.reload();
    expect(await app.figure('target-per-month')).toBe('$50.00');
    await app.action('try-advice').first().waitFor();
    await app.action('share').click();
    await eventually(app.alerts, /a link would not work.*Download the plan/s);
  });

  it('allows only its own script, and no eval', () => {
    const [, policy] = /Content-Security-Policy" content="(.*?)"/.exec(
      readFileSync('dist/index.html', 'utf8'),
    );
    expect(policy).toMatch(/^default-src 'none'; script-src( 'sha256-[^']+')+;/);
    expect(policy).not.toContain('unsafe');
  });

  it('says how to start when the source page is opened', async () => {
    const { page } = await open();
    const source = await page.context().newPage();
    await source.goto(pathToFileURL('index.html').href);
    expect(await source.locator('body').innerText()).toContain('run npm start');
  });
});
