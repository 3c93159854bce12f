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

  it('gives the two ways out when nothing is enough, and says when nothing is needed', async () => {
    const app = await open();
    const words = () => app.advice.innerText();
    await app.input('goal-amount').fill('1200');
    // 200.00 a month is needed, and all the lattes cost 94.36.
    await eventually(
      words,
      /Changing habits is not enough.*earliest possible date is Jan 27, 2028.*\$105\.64 a month/s,
    );
    expect(await app.action('try-advice').count()).toBe(0);
    await app.unfold(app.goal, 'Paydays');
    await app.type(app.goal, 'Other monthly deposit', '200');
    await eventually(words, /No change is needed/);
  });

  it('leaves a kept habit alone, and the mark is saved', async () => {
    const app = await open();
    await app.openPlan(threeHabits());
    await app.unfold(app.advice, 'How much each habit matters');
    await app.pick(app.advice.getByRole('group', { name: /Latte/ }), 'Keep');
    await app.page.reload();
    await app.action('try-advice').first().click();
    const { habits, scenarios } = await app.exportedPlan();
    expect(habits[0].attachment).toBe('keep');
    expect(Object.keys(scenarios[3].changes)).not.toContain('h1');
  });
});
