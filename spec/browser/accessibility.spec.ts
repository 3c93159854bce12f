import { eventually } from '../support/browser/app-page';
import { crowdedPlan } from '../support/crowded-plan';
import { cutOff } from '../support/browser/measure';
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
        await app.still();
        expect(await violations(app.page)).toEqual([]);
        await unfoldEverything(app);
        await app.page.evaluate(() => scrollTo(0, 0));
        expect(await violations(app.page)).toEqual([]);
        expect(await cutOff(app.page)).toEqual([]);
        expect(
          await app.page.evaluate(() => document.documentElement.scrollWidth),
        ).toBeLessThanOrEqual(width);
        await app.unfold(app.plans);
        await app.still();
        expect(await violations(app.page, '#plans-view')).toEqual([]);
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
        await app.advised();
        await app.still();
        expect(await violations(app.page))
          .withContext(when)
          .toEqual([]);
      };
      await app.openPlan({ ...crowdedPlan(), following: null, paydays: undefined });
      await app.action('follow-selected').click();
      await app.ref('pattern', app.today).selectOption('month-2');
      await expectNone('asked about paydays');
      await app.visitOn('2028-01-10');
      await app.unfoldMaking();
      for (const fold of ['showPaydays', 'showEvents', 'showGoals']) await app.expand(fold);
      await app.page.evaluate(() => scrollTo(0, 0));
      await expectNone('after a deadline');
      await app.enter('check-in-balance', '1900');
      await expectNone('with a goal reached');
    });
  }

  it('puts the focus somewhere sensible after adding and removing, by keyboard', async () => {
    const app = await open();
    const { keyboard } = app.page;
    const afterEnter = async (control) => (await control.press('Enter'), app.focusedName());
    expect(await afterEnter(app.ref('more', app.now(0)))).toBe('name');
    expect(await afterEnter(app.ref('remove', app.now(0)))).toBe('H2');
    await keyboard.press('ControlOrMeta+z');
    expect(await app.figure('current-cost-per-week')).toBe('$21.70');

    await app.advised();
    expect(await afterEnter(app.action('try-advice').first())).toBe('select');
    expect(await afterEnter(await app.wayField('removeWay'))).toBe('H2');
    expect(await afterEnter(app.ref('undo'))).toBe('H2');
    await app.unfold(app.pricing);
    expect(await afterEnter(app.ref('addItem'))).toBe('name');
    expect(await afterEnter(app.ref('removeItem'))).toBe('addItem');
    await app.unfold(app.plans);
    await keyboard.press('Escape');
    expect([await app.focusedName(), await app.action('export-plan').isVisible()]).toEqual([
      'SUMMARY',
      false,
    ]);
  });

  it('leaves an unfinished habit behind with its plan', async () => {
    const app = await open();
    await app.enter('habit-line', 'lunch');
    expect(await app.habits.getByRole('alert').count()).toBe(1);
    await app.useMenu('create');
    expect(await app.habits.getByRole('alert').count()).toBe(0);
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
    expect(await app.page.evaluate('window.said')).toEqual([jasmine.stringContaining('$300')]);
  });
});
