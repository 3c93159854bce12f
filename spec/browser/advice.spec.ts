import { LIFELIKE_PLANS } from '../domain/advice/lifelike-plans';
import { eventually } from '../support/browser/app-page';
import { useApp } from '../support/browser/use-app';
import { threeHabits } from '../support/plans';

describe('In a browser, advice', () => {
  const open = useApp();

  it('becomes an on-time scenario, until there are six', async () => {
    const app = await open();
    await app.openPlan(threeHabits());
    for (const scenario of [3, 4, 5]) {
      await app
        .action('try-advice')
        .nth(scenario % 2)
        .click();
      expect(await app.figure('status', scenario)).toBe('on-time');
      expect(await app.column(scenario).isVisible()).toBeTrue();
    }
    await app.action('try-advice').first().click();
    expect(await app.toast()).toContain('6 scenarios is the limit');
    expect((await app.exportedPlan()).scenarios.slice(0, 3)).toEqual(threeHabits().scenarios);
  });

  it('cannot be applied while it is stale', async () => {
    const app = await open();
    await app.action('try-advice').first().waitFor();
    await app.page.evaluate(() => {
      const months = document.querySelector('[name=goal-months]');
      months.value = '24';
      months.dispatchEvent(new Event('input'));
      document.querySelector('[data-action=try-advice]').click();
    });
    expect((await app.exportedPlan()).scenarios.length).toBe(1);
    await app.action('try-advice').first().click();
    expect(await app.figure('status', 1)).toBe('on-time');
  });

  it('offers a larger deposit when nothing is enough, and says when nothing is needed', async () => {
    const app = await open();
    const words = () => app.advice.innerText();
    await app.input('goal-amount').fill('1200');
    // 200.00 a month is needed, and all the lattes cost 94.36.
    await eventually(
      words,
      /Changing habits is not enough.*\$105\.64 a month short.*earliest possible date is Jan 27, 2028/s,
    );
    expect(await app.action('try-advice').count()).toBe(0);
    await app.press('Raise the deposit', app.advice);
    await eventually(() => app.figure('status', 0), 'on-time');
    await app.input('goal-amount').fill('600');
    await eventually(words, /No change is needed/);
  });

  it('moves the deadline to the day that the scenario meets', async () => {
    const app = await open();
    await app.press('Move the deadline', app.advice);
    await eventually(() => app.figure('deadline'), '2027-10-25');
    expect(await app.figure('status', 0)).toBe('on-time');
  });

  it('is followed in one press, stand-in and all, with paydays, goals and a check-in', async () => {
    const app = await open();
    await app.openPlan({
      ...LIFELIKE_PLANS.twoGoals,
      checkIns: [{ date: '2027-01-04', balance: 0 }],
    });
    const card = app.advice.locator('li', { hasText: 'Bring lunch from home' }).first();
    const estimate = card.getByLabel('Estimate for Packed lunch');
    await estimate.fill('2.5');
    await eventually(() => card.innerText(), /about \$2\.50 each/);
    expect(await app.focused()).toBe('Estimate for Packed lunch');
    await card.locator('[data-action=follow]').click();
    await eventually(() => app.advice.innerText(), /No change is needed: keep up “Least change”/);
    const { scenarios, following, prices } = await app.exportedPlan();
    expect(following).toBe(scenarios[0].id);
    expect(prices.items.at(-1).sizes[0].price).toBe(250);
  });

  it('is worked out again after “Not this one”, keeps the focus, and can be undone', async () => {
    const app = await open();
    const words = () => app.advice.innerText();
    await app.openPlan(LIFELIKE_PLANS.twoGoals);
    await app.advice.getByRole('button', { name: 'Not this one: Lunch' }).first().press('Enter');
    await eventually(words, /^(?!.*lunch).*Flat white/is);
    await eventually(() => app.advice.locator(':focus').count(), 1);
    await app.press('Undo');
    await eventually(words, /Bring lunch from home/);
  });

  it('fits a first visit on a phone in 700 px', async () => {
    const app = await open({
      viewport: { width: 375, height: 740 },
      hasTouch: true,
      isMobile: true,
    });
    await app.action('try-advice').first().waitFor();
    expect((await app.advice.boundingBox()).height).toBeLessThanOrEqual(700);
  });

  it('leaves a kept habit alone, and the mark is saved', async () => {
    const app = await open();
    await app.openPlan(threeHabits());
    await app.unfold(app.advice, 'How much each habit matters');
    await app.pick(app.advice.getByRole('group', { name: /Latte/ }), 'Keep');
    await app.input('goal-amount').fill('1000');
    await app.page.reload();
    await app.action('try-advice').first().click();
    const { habits, scenarios } = await app.exportedPlan();
    expect(habits[0].attachment).toBe('keep');
    expect(Object.keys(scenarios[3].changes)).not.toContain('h1');
  });
});
