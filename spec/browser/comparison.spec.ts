import { cents } from '../support/browser/app-page';
import { useApp } from '../support/browser/use-app';
import { caseNamed, forecastCases, realLifeCases, threeHabits } from '../support/plans';

async function expectFigures(app, { scenarios, progress = {}, ...ofPlan }, context) {
  const scopes = [[undefined, { ...ofPlan, ...progress }], ...scenarios.entries()];
  for (const [scenario, figures] of scopes) {
    for (const [name, expected] of Object.entries(figures)) {
      const text = await app.figure(name, scenario);
      const check = (value) => expect(value).withContext(`${context}: ${name}`);
      if (expected === null) check(text).toMatch(/^\D+$/);
      else if (typeof expected === 'string') check(text).toBe(expected);
      else check(name === 'months-to-goal' ? Number(text) : cents(text)).toBe(expected);
    }
  }
}

async function removeItem(app, price) {
  await app.unfold(app.pricing);
  const item = app.pricing.locator('li', { has: app.price(price) });
  await app.ref('toggle', item).click();
  await app.ref('removeItem', item).click();
}

describe('In a browser, comparing scenarios', () => {
  const open = useApp();

  for (const timezoneId of ['Pacific/Kiritimati', 'America/Los_Angeles']) {
    it(`shows every case's figures in ${timezoneId}`, async () => {
      const app = await open({ timezoneId });
      for (const { name, plan, expected } of [...forecastCases, ...realLifeCases]) {
        await app.openPlan(plan);
        await expectFigures(app, expected, name);
      }
    });
  }

  it('builds three habits and three scenarios by clicking and typing', async () => {
    const app = await open();
    await app.input('goal-name').fill('New bike');
    await app.input('goal-amount').fill('1800');
    await app.input('goal-months').fill('12');
    await app.ref('alreadySaved').fill('200');
    await app.expand('showOptions', app.goal);
    await app.ref('apy').fill('4.25');

    await app.ref('size', app.now(0)).selectOption('venti');
    await app.ref('rhythm', app.now(0)).selectOption('5/1-week');
    await app.ref('perDay', app.now(0)).selectOption('2');
    await app.ref('extraShots', await app.everyDetail(0)).fill('1');
    await app.enter('habit-line', 'lunch 12.50 3 times a week');
    await app.enter('habit-line', 'streaming 15.49 a month');

    await app.action('add-way').click();
    await app.slider(0).fill('10');
    await app.slider(1).fill('1');
    await app.habit(2).locator('[name=keep][value=cancel]').check();
    await (await app.wayField('name')).fill('Pack lunch');

    await app.way(0).getByRole('button').click();
    await app.action('add-way').click();
    const espresso = await app.fullEditor(0);
    await app.pick(espresso, 'Espresso');
    await app.ref('perDay', espresso).fill('1');

    await app.way(0).getByRole('button').click();
    await (await app.wayField('name')).fill('Buy a machine');
    await (await app.wayField('oneOffCost')).fill('249');
    await app.ref('split').click();
    const [first, second] = await app.change(0).locator('.line').all();
    await app.pick(first, 'Latte');
    await app.pick(first, 'Venti');
    await app.ref('days', first).fill('1');
    await app.ref('perDay', first).fill('1');
    await app.pick(second, 'Home-brewed');
    await app.ref('days', second).fill('4');

    await expectFigures(app, caseNamed('three habits, three scenarios').expected, 'built by hand');
    await app.unfold(app.forecast);
    expect(
      await app.forecast.locator('th:has([data-ref=soonest]:visible)').textContent(),
    ).toContain('Pack lunch');
    expect(await app.verdict()).toContain('Buy a machine');
    expect(await app.figure('payback', 0)).toBe('1.9 months');
  });

  it('undoes the removal of a habit, a scenario and an item', async () => {
    const app = await open();
    await app.openPlan(threeHabits());
    await app.expand('toggle', app.now(1));
    await app.ref('remove', app.now(1)).click();
    await (await app.wayField('removeWay')).click();
    await removeItem(app, 'lunch/one');
    expect(await app.price('lunch/one').count()).toBe(0);
    await app.undo();
    for (let removals = 2; removals; removals--) await app.page.keyboard.press('ControlOrMeta+z');
    expect(await app.exportedPlan()).toEqual(threeHabits());
  });

  it('says where an item is used instead of removing it', async () => {
    const app = await open();
    await app.openPlan(threeHabits());
    await removeItem(app, 'home-brewed/cup');
    expect(await app.alerts()).toContain('Buy a machine');
    expect(await app.exportedPlan()).toEqual(threeHabits());
  });

  it('reads the chart by keys and by pointer, with the same numbers as the table', async () => {
    const app = await open();
    const chart = app.forecast.getByRole('slider');
    await chart.press('ArrowLeft');
    expect(await chart.getAttribute('aria-valuetext')).toMatch(
      /^Jun 4, 2027: Tall Regular \$258\.75/,
    );
    await chart.hover({ position: { x: 2, y: 100 } });
    expect(await chart.getAttribute('aria-valuetext')).toMatch(
      /^Jan 4, 2027: Tall Regular \$0\.00/,
    );
    await app.unfold(app.forecast);
    await app.unfold(app.ref('monthlyFold'));
    await app.forecast.getByRole('row', { name: 'Jun 4, 2027 $258.75' }).waitFor();
    await app.unfold(app.ref('growthFold'));
    await app.forecast.getByRole('row', { name: '5 years $3,105.00 $0.00 interest' }).waitFor();
    await app.unfold(app.ref('spendingFold'));
    expect(await app.forecast.locator('.bars li').innerText()).toContain('$1,132.28 a year');
  });
});
