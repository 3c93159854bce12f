import { cents } from '../support/browser/app-page';
import { useApp } from '../support/browser/use-app';
import {
  caseNamed,
  firstVisit,
  forecastCases,
  realLifeCases,
  threeHabits,
  withGoal,
} from '../support/plans';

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
    await app.unfold(app.goal, 'More options');
    await app.type(app.goal, 'Already saved', '200');
    await app.type(app.goal, 'Interest (APY, %)', '4.25');

    await app.pick(app.current, 'Venti');
    await app.pick(app.current, 'Mon-Fri');
    await app.type(app.current, 'Extra shots', '1');
    await app.type(app.current, 'Drinks per day', '2');
    const lunch = await app.addHabit('Lunch', '12.50');
    await app.pick(lunch, 'Other');
    await app.type(lunch, 'Days', '3');
    const streaming = await app.addHabit('Streaming', '15.49');
    await app.pick(streaming, 'Other');
    await streaming.getByLabel('Days, weeks, months or years').selectOption('month');
    await app.type(streaming, 'Days', '1');

    await app.unfold(app.column(0), 'More');
    await app.type(app.column(0), 'Scenario name', 'Buy a machine');
    await app.type(app.column(0), 'One-off cost', '249');
    const coffee = await app.row(app.column(0), 'Regular');
    await app.press('Split by days', coffee);
    const [first, second] = await coffee.locator('.line').all();
    await app.pick(first, 'Latte');
    await app.pick(first, 'Venti');
    await app.type(first, 'Days', '1');
    await app.pick(second, 'Home-brewed');
    await app.type(second, 'Days', '4');
    await app.type(second, 'Drinks per day', '2');

    await app.press('Add a scenario');
    await app.type(app.column(1), 'Scenario name', 'Pack lunch');
    await app.type(await app.row(app.column(1), 'Lunch'), 'Days', '1');
    await app.press('Drop it', await app.row(app.column(1), 'Streaming'));
    expect(await app.column(1).locator('.badge').allTextContents()).toEqual([
      'Same',
      'Changed',
      'Dropped',
    ]);

    await app.press('Add a scenario');
    const espresso = await app.row(app.column(2), 'Latte');
    await app.pick(espresso, 'Espresso');
    await app.type(espresso, 'Extra shots', '0');
    await app.type(espresso, 'Drinks per day', '1');

    await expectFigures(app, caseNamed('three habits, three scenarios').expected, 'built by hand');
    expect(
      await app.forecast.getByRole('columnheader', { name: 'Soonest' }).textContent(),
    ).toContain('Pack lunch');
    expect(await app.verdict()).toMatch(
      /^Pack lunch gets you.*Scenario 3, which you are editing: 29 days late/s,
    );
    expect(await app.figure('payback', 0)).toBe('1.9 months');
  });

  it('undoes the removal of a habit, a scenario and an item', async () => {
    const app = await open();
    await app.openPlan(threeHabits());
    await app.press('Remove habit', await app.row(app.current, 'Lunch'));
    await app.unfold(app.column(0), 'More');
    await app.press('Remove scenario');
    await app.unfold(app.pricing, 'Price list');
    await app.press('Edit Lunch');
    await app.press('Remove item');
    expect(await app.price('lunch/one').count()).toBe(0);
    for (let removals = 3; removals; removals--) await app.press('Undo');
    expect(await app.exportedPlan()).toEqual(threeHabits());
  });

  it('says where an item is used instead of removing it', async () => {
    const app = await open();
    await app.openPlan(threeHabits());
    await app.unfold(app.pricing, 'Price list');
    await app.press('Edit Latte');
    await app.press('Remove item');
    expect(await app.alerts()).toContain('your current habits and “Buy a machine”');
    expect(await app.exportedPlan()).toEqual(threeHabits());
  });

  it('reads the chart by keys and by pointer, with the same numbers as the table', async () => {
    const app = await open();
    const chart = app.forecast.getByRole('slider');
    await chart.press('ArrowLeft');
    expect(await chart.getAttribute('aria-valuetext')).toBe('Jun 4, 2027: Proposed change $258.75');
    await chart.hover({ position: { x: 2, y: 100 } });
    expect(await chart.getAttribute('aria-valuetext')).toBe('Jan 4, 2027: Proposed change $0.00');
    await app.unfold(app.forecast, 'Month by month');
    await app.forecast.getByRole('row', { name: 'Jun 4, 2027 $258.75' }).waitFor();
    await app.unfold(app.forecast, 'What it grows to');
    await app.forecast.getByRole('row', { name: '5 years $3,105.00 $0.00 interest' }).waitFor();
    await app.unfold(app.forecast, 'Where the money goes');
    expect(await app.forecast.locator('.bars li').innerText()).toContain('$1,132.28 a year');
  });

  it('keeps every line and label inside the chart, whatever the plan and the width', async () => {
    const app = await open();
    const hard = [
      caseNamed('a dearer habit never arrives').plan,
      withGoal(threeHabits(), { months: 600 }),
      withGoal(firstVisit(), { amount: 1e12 }),
    ];
    for (const [index, plan] of hard.entries()) {
      await app.openPlan(plan);
      await app.page.setViewportSize({ width: index % 2 ? 320 : 1200, height: 800 });
      await app.page.waitForFunction(() => {
        const chart = document.querySelector('.chart');
        return chart.firstElementChild.viewBox.baseVal.width === chart.clientWidth;
      });
      const outside = await app.forecast.locator('.chart svg').evaluate((svg) =>
        [...svg.children]
          .filter((shape) => {
            const { x, y, width, height } = shape.getBBox();
            const box = svg.viewBox.baseVal;
            return (
              /NaN/.test(shape.outerHTML) ||
              x < -3 ||
              y < -3 ||
              x + width > box.width + 8 ||
              y + height > box.height + 3
            );
          })
          .map((shape) => shape.outerHTML),
      );
      expect(outside).toEqual([]);
      expect(await app.forecast.locator('.chart .line').count()).toBe(plan.scenarios.length);
    }
  });
});
