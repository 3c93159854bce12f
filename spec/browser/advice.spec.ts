import { LIFELIKE_PLANS } from '../domain/advice/lifelike-plans';
import { eventually } from '../support/browser/app-page';
import { useApp } from '../support/browser/use-app';
import { threeHabits } from '../support/plans';

describe('In a browser, advice', () => {
  const open = useApp();
  const steps = async (app) => (await app.advised(), app.advice.textContent());

  it('becomes the selected way in the same place, and the rows show its steps', async () => {
    const app = await open();
    await app.advised();
    await app.still();
    const { x, y } = await app.way(2).boundingBox();
    await app.action('try-advice').nth(1).click();
    const selected = app.ways.locator('[data-way]:has([aria-pressed=true])');
    await eventually(
      async () => [(await selected.boundingBox()).x, (await selected.boundingBox()).y],
      [x, y],
    );
    expect([await app.figure('status', 1), await app.figure('verdict')]).toEqual([
      'on-time',
      'on-time',
    ]);
    expect([
      await app.slider(0).inputValue(),
      await app.ways.locator('[data-way]').count(),
    ]).toEqual(['0', 3]);
    expect(await app.change(0).getByRole('radio').first().isChecked()).toBeTrue();
  });

  it('is added as an on-time scenario, until there are six', async () => {
    const app = await open();
    await app.openPlan(threeHabits());
    await app.action('add-way').click();
    await app.action('add-way').click();
    await app.action('try-advice').first().click();
    expect([
      await app.figure('status', 5),
      await app.change(0).getAttribute('data-scenario'),
    ]).toEqual(['on-time', '5']);
    await app.action('try-advice').first().click();
    expect(await app.toast()).toContain('is the limit');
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

  it('shows the furthest way when nothing is enough, and no remedy once on time', async () => {
    const app = await open();
    await app.input('goal-amount').fill('1200');
    // 200.00 a month is needed, and all the lattes cost 94.36.
    await eventually(() => steps(app), /Jan 27, 2028.*\$105\.64/s);
    expect(await app.action('try-advice').count()).toBe(0);
    await app.ref('putInMore').click();
    await eventually(() => app.figure('status', 0), 'on-time');
    expect(await app.forecast.locator('.levers :visible').count()).toBe(0);
    await app.input('goal-amount').fill('600');
    await eventually(() => app.advice.locator('[data-way]').count(), 0);
  });

  it('moves the deadline to the day that the selected way meets', async () => {
    const app = await open();
    await app.input('goal-name').fill('Tent');
    await app.ref('moveDeadline').click();
    await eventually(() => app.figure('deadline'), '2027-10-25');
    expect(await app.figure('status', 0)).toBe('on-time');
  });

  it('is followed from its steps, stand-in and all, with paydays, goals and a check-in', async () => {
    const app = await open();
    await app.openPlan({
      ...LIFELIKE_PLANS.twoGoals,
      checkIns: [{ date: '2027-01-04', balance: 0 }],
    });
    await app.advised();
    await app.unfold(app.advice);
    await app.advice.locator('[data-action=follow]').first().click();
    await eventually(() => app.figure('verdict'), 'on-time');
    const { scenarios, following, prices } = await app.exportedPlan();
    expect([following, prices.items.at(-1).name]).toEqual([scenarios[0].id, 'Packed lunch']);
  });

  it('is worked out again after a step is refused, keeps the focus, and can be undone', async () => {
    const app = await open();
    await app.openPlan(LIFELIKE_PLANS.twoGoals);
    await app.advised();
    await app.unfold(app.advice);
    await app.ref('refuse').first().press('Enter');
    await eventually(() => steps(app), /^(?!.*lunch).*Flat white/is);
    expect(await app.ways.locator(':focus').count()).toBe(1);
    await app.undo();
    await eventually(() => steps(app), /lunch/);
  });

  it('leaves a kept habit alone, and the mark is saved', async () => {
    const app = await open();
    await app.openPlan(threeHabits());
    await app.ref('attachment', await app.everyDetail(0)).selectOption('keep');
    await app.input('goal-amount').fill('1000');
    await app.page.reload();
    await app.action('try-advice').first().click();
    const { habits, scenarios } = await app.exportedPlan();
    expect(habits[0].attachment).toBe('keep');
    expect(Object.keys(scenarios[3].changes)).not.toContain('h1');
  });
});
