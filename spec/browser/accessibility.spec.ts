import { eventually } from '../support/browser/app-page';
import { crowdedPlan } from '../support/crowded-plan';
import { unfoldEverything } from '../support/browser/unfold';
import { useApp } from '../support/browser/use-app';
import { violations } from '../support/browser/violations';

describe('In a browser, accessibility', () => {
  const open = useApp();

  for (const colorScheme of ['light', 'dark']) {
    for (const width of [320, 1440]) {
      it(`has no violation and no sideways scrolling, ${colorScheme} at ${width} px`, async () => {
        const app = await open({ colorScheme, viewport: { width, height: 800 } });
        await app.action('try-advice').first().waitFor();
        expect(await violations(app.page)).toEqual([]);
        await unfoldEverything(app);
        await app.page.evaluate(() => scrollTo(0, 0));
        expect(await violations(app.page)).toEqual([]);
        expect(
          await app.page.evaluate(() => document.documentElement.scrollWidth),
        ).toBeLessThanOrEqual(width);
      });
    }
  }

  for (const [colorScheme, width] of [
    ['light', 1440],
    ['dark', 320],
  ]) {
    it(`has no violation while a plan is lived with, ${colorScheme} at ${width} px`, async () => {
      const app = await open({ colorScheme, viewport: { width, height: 800 } });
      const expectNone = async (when) => {
        await app.advice.locator('[aria-busy=false]').waitFor();
        await app.page.waitForFunction(() => !document.getAnimations().length);
        expect(await violations(app.page))
          .withContext(when)
          .toEqual([]);
      };
      await app.openPlan({ ...crowdedPlan(), following: null, paydays: undefined });
      await app.action('follow').first().click();
      await app.today.getByLabel('How often').selectOption({ label: 'Twice a month' });
      await expectNone('asked about paydays');
      await app.visitOn('2028-01-10');
      for (const fold of ['Paydays', 'Money on a date', 'More goals'])
        await app.unfold(app.goal, fold);
      await app.page.evaluate(() => scrollTo(0, 0));
      await expectNone('after a deadline');
      await app.enter('check-in-balance', '1900');
      await expectNone('with a goal reached');
    });
  }

  it('puts the focus somewhere sensible after adding and removing, by keyboard', async () => {
    const app = await open();
    const { keyboard } = app.page;
    const enter = (name, scope = app.page) =>
      scope.getByRole('button', { name, exact: true }).press('Enter');
    await enter('Use fields instead');
    expect(await app.focused()).toBe('Name');
    await keyboard.type('Lunch');
    await keyboard.press('Enter');
    expect(await app.focused()).toBe('Price');
    await keyboard.type('9');
    await keyboard.press('Enter');
    expect(await app.focused()).toBe('Everyday');
    await keyboard.press('ArrowRight');
    await keyboard.press('Enter');
    expect(await app.focused()).toBe('Add a habit');
    await enter('Remove habit', await app.row(app.current, 'Lunch'));
    expect(await app.focused()).toBe('Current habits');
    await keyboard.press('ControlOrMeta+z');
    expect(await app.figure('current-cost-per-week')).toBe('$66.70');

    await enter('Add a scenario');
    expect(await app.focused()).toBe('Scenario 2');
    await enter('Remove scenario');
    expect(await app.focused()).toBe('Add a scenario');
    await enter('Undo');
    expect(await app.focused()).toBe('Add a scenario');
    await app.unfold(app.pricing, 'Price list');
    await enter('Add an item');
    expect(await app.focused()).toBe('Item name');
    await enter('Remove item');
    expect(await app.focused()).toBe('Add an item');
  });

  it('leaves an unfinished habit behind with its plan', async () => {
    const app = await open();
    await app.press('Use fields instead');
    expect(await app.page.getByRole('form', { name: 'New habit' }).count()).toBe(1);
    await app.press('New plan');
    expect(await app.page.getByRole('form', { name: 'New habit' }).count()).toBe(0);
  });

  it('says the verdict once after a run of keystrokes, and nothing else', async () => {
    const app = await open();
    await app.page.evaluate(() => {
      window.said = [];
      for (const region of document.querySelectorAll('[role=status], [aria-live]')) {
        new MutationObserver(() => window.said.push(region.textContent)).observe(region, {
          subtree: true,
          childList: true,
          characterData: true,
        });
      }
    });
    await app.page.evaluate(async () => {
      const amount = document.querySelector('[name=goal-amount]');
      for (const value of ['3', '30', '300']) {
        amount.value = value;
        amount.dispatchEvent(new Event('input'));
        await new Promise(requestAnimationFrame);
      }
    });
    await eventually(() => app.page.evaluate('window.said.length > 0'), true);
    expect(await app.page.evaluate('window.said')).toEqual([
      jasmine.stringContaining('gets you to $300'),
    ]);
  });
});
