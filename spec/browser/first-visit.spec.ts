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
    expect(await app.habits.locator('[data-scenario="0"] [data-figure]').allTextContents()).toEqual(
      ['$9.80', '$11.90'],
    );
    expect(await app.figure('savings-per-month', 0)).toBe('$51.75');
    expect(await app.figure('variance-per-month', 0)).toBe('-$31.59');
    expect(await app.figure('months-to-goal', 0)).toBe('9.7');
    expect(await app.ref('verdict').locator('time').getAttribute('datetime')).toBe('2027-10-25');
    expect(await app.figure('verdict')).toBe('late');
    expect(await app.exportedPlan()).toEqual(firstVisit());
  });

  it('follows the month length and the duration', async () => {
    const app = await open();
    await app.input('goal-months').fill('7');
    expect(await app.figure('target-per-month')).toBe('$71.43');
    await app.expand('showOptions', app.goal);
    await app.goal.locator('[type=radio][value=four-weeks]').check();
    expect(await app.figure('savings-per-month', 0)).toBe('$47.60');
    expect(await app.figure('months-to-goal', 0)).toBe('10.5');
  });

  it('takes a person’s own habit and prices, and has them after an instant reload', async () => {
    const app = await open();
    await app.ref('size', app.now(0)).selectOption('venti');
    await app.ref('rhythm', app.now(0)).selectOption('5/1-week');
    await app.ref('extraShots', await app.everyDetail(0)).fill('2');
    await app.setPrice('regular/tall', '2');
    await app.price('latte/venti').selectText();
    await app.page.keyboard.type('5.5');
    await app.page.reload();
    // (5.50 + 2 x 0.25) x 5, and 2.00 on the same five days
    expect(await app.figure('current-cost-per-week')).toBe('$30.00');
    expect(await app.figure('cost-per-week', 0)).toBe('$10.00');
    expect(await app.price('latte/venti').inputValue()).toBe('5.50');
  });

  it('disables what does not apply, and brings the size back', async () => {
    const app = await open();
    const now = await app.everyDetail(0);
    const days = app.ref('days', now);
    await app.pick(now, 'Espresso');
    expect(await now.getByRole('radio', { name: 'Grande' }).isDisabled()).toBeTrue();
    await app.pick(now, 'Regular');
    expect(await now.getByRole('radio', { name: 'Grande' }).isChecked()).toBeTrue();
    expect(await days.isDisabled()).toBeTrue();
    await now.locator('[type=radio][value=other]').check();
    await days.fill('3');
    await days.blur();
    await days.fill('12');
    expect(await app.problemOf(days)).toBe('Enter 0 to 7 days a week. Still using 3.');
    expect(await days.inputValue()).toBe('12');
    expect(await app.figure('current-cost-per-week')).toBe('$4.80');
  });

  it('says "never" for a dearer habit', async () => {
    const app = await open();
    await app.pick(app.change(0), 'Latte');
    await app.pick(app.change(0), 'Venti');
    expect([await app.figure('verdict'), await app.way(0).locator('time').count()]).toEqual([
      'never',
      0,
    ]);
    expect(await app.figure('status', 0)).toBe('never');
    expect(await app.figure('months-to-goal', 0)).toBe('Never');
    expect(await app.figure('goal-date', 0)).toBe('Never');
  });

  it('resets prices with Undo, and relabels amounts in another currency', async () => {
    const app = await open();
    await app.setPrice('latte/grande', '4');
    await app.ref('reset').click();
    expect(await app.price('latte/grande').inputValue()).toBe('3.10');
    await app.undo();
    expect(await app.price('latte/grande').inputValue()).toBe('4');
    await app.input('goal-amount').fill('700');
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
      await app.unfold(app.forecast);
      const running = await app.page.evaluate(async () => {
        const months = document.querySelector('[name=goal-months]');
        for (const value of ['7', '8', '9']) {
          months.value = value;
          months.dispatchEvent(new Event('input'));
          await new Promise(requestAnimationFrame);
        }
        return document.querySelector('[data-figure=needed-per-month]').getAnimations().length;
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
    expect(policy).toMatch(/^default-src 'none'; script-src( 'sha256-[^']+')+ file:;/);
    expect(policy).not.toContain('unsafe');
  });

  it('says in one sentence that a browser is too old', async () => {
    const { page } = await open();
    const old = await page.context().newPage();
    await old.addInitScript('delete Array.prototype.findLast');
    await old.goto(page.url());
    expect(await old.locator('body').innerText()).toMatch(/^This browser is too old[^.]*\.$/);
  });

  it('says how to start when the source page is opened', async () => {
    const { page } = await open();
    const source = await page.context().newPage();
    await source.goto(pathToFileURL('index.html').href);
    expect(await source.locator('body').innerText()).toContain('run npm start');
  });
});
