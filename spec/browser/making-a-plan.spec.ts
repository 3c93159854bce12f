import { eventually } from '../support/browser/app-page';
import { useApp } from '../support/browser/use-app';
import { crowdedPlan } from '../support/crowded-plan';

const PHONE = { viewport: { width: 375, height: 740 } };

describe('In a browser, making a plan', () => {
  const open = useApp();

  it('takes a real life in at most 20 steps on a phone, with no fact bent', async () => {
    const app = await open({ ...PHONE, locale: 'en-GB' });
    const steps = [
      () => app.input('currency').selectOption('GBP'),
      () => app.input('goal-name').fill('Lisbon'),
      () => app.input('goal-amount').fill('1800'),
      () => app.input('goal-deadline').fill('2027-10-09'),
      () => app.type(app.goal, 'Already saved', '200'),
      () => app.enter('habit-line', 'flat white £3.80 on weekdays'),
      () => app.press('Remove the example'),
      () => app.enter('habit-line', 'lunch 8.50 three times a week'),
      () => app.enter('habit-line', 'gym 420 a year, renews 4 May'),
      () => app.enter('habit-line', 'haircut 30 every six weeks'),
      () => app.unfold(app.goal, 'Paydays'),
      () => app.goal.getByLabel('How often').selectOption({ label: 'Once a month' }),
      () => app.type(app.goal, 'Day of the month', '25'),
      () => app.action('try-advice').first().click(),
    ];
    for (const step of steps) await step();

    expect(steps.length).toBeLessThanOrEqual(20);
    expect(await app.figure('verdict')).toBe('on-time');
    // 19.00 and 25.50 a week, 30 every six weeks, and 420: 49.50 x 365.25 / 7 + 420
    expect(await app.figure('current-cost-per-year')).toBe('£3,002.84');
    const { goal, habits, paydays, version } = await app.exportedPlan();
    expect([version, goal.deadline, goal.alreadySaved]).toEqual([2, '2027-10-09', 20000]);
    expect(paydays).toEqual({ per: 'month', days: [25] });
    expect(habits.map(({ days, per, every, renews }) => [days, per, every, renews])).toEqual([
      [5, 'week', undefined, undefined],
      [3, 'week', undefined, undefined],
      [1, 'year', undefined, '2027-05-04'],
      [1, 'week', 6, undefined],
    ]);
  });

  it('shows dated money and a further goal in the chart and the month table, with Undo', async () => {
    const app = await open();
    for (const [fold, name, amount, label, date] of [
      ['Money on a date', 'Tax refund', '250', 'On', '2027-04-15'],
      ['More goals', 'Phone', '300', 'By', '2027-12-01'],
    ]) {
      await app.unfold(app.goal, fold);
      const form = app.goal.locator('details', { hasText: fold }).locator('form');
      await app.type(form, 'Name', name);
      await app.type(form, 'How much', amount);
      await app.type(form, label, date);
      await form.getByRole('button').click();
    }
    const labels = () => app.forecast.locator('.chart :is(.mark, .step)').allTextContents();
    await eventually(labels, ['Weekend away $500', 'Phone $300', 'Tax refund +$250']);
    await app.unfold(app.forecast, 'Month by month');
    // Four months at $51.75, and the refund.
    await app.forecast.getByRole('row', { name: 'May 4, 2027 Tax refund +$250 $457.00' }).waitFor();
    await app.press('Tax refund, $250 in on Apr 15, 2027');
    await app.press('Remove', app.goal);
    expect(await app.figure('verdict')).toBe('late');
    await app.press('Undo');
    expect(await app.figure('verdict')).toBe('on-time');
  });

  it('has one box for the deposit when a payday and a month are the same', async () => {
    const app = await open();
    const boxes = () => app.goal.locator('label:visible', { hasText: 'deposit' }).allInnerTexts();
    await app.unfold(app.goal, 'Paydays');
    await app.goal.getByLabel('How often').selectOption({ label: 'Every four weeks' });
    expect((await boxes()).length).toBe(2);
    await app.goal.getByLabel('How often').selectOption({ label: 'Once a month' });
    expect(await boxes()).toEqual([jasmine.stringContaining('each payday')]);
  });

  it('drops the example’s empty scenario when one that was tried is followed', async () => {
    const app = await open();
    await app.press('Keep as it is');
    await app.action('try-advice').first().click();
    await app.press('Follow this: Least change', app.forecast);
    expect((await app.exportedPlan()).scenarios.map(({ name }) => name)).toEqual(['Least change']);
  });

  it('cuts nothing off at 320 px with six scenarios, ten goals and long names', async () => {
    const app = await open({ viewport: { width: 320, height: 740 } });
    await app.openPlan(crowdedPlan());
    const cutOff = () =>
      app.page.evaluate(() =>
        [...document.querySelectorAll('main *:not(option, .unseen, .unseen *)')]
          .filter((element) => element.getBoundingClientRect().right > 320)
          .map((element) => element.outerHTML.slice(0, 80)),
      );
    await app.action('try-advice').first().waitFor();
    await eventually(cutOff, []);
  });

  it('has the answer before any library runs, and the app then says the same', async () => {
    const noteFirstAnswer = () =>
      new MutationObserver(() => {
        const text = document.querySelector('[data-figure=verdict]')?.textContent;
        if (text) window.first ??= [text, document.documentElement.dataset.starting];
      }).observe(document, { childList: true, subtree: true });
    const app = await open({ beforeLoad: noteFirstAnswer });
    const answers = async () => [
      await app.page.evaluate('window.first'),
      [await app.page.locator('[data-figure=verdict]').textContent(), 'first-screen'],
    ];
    expect(new Set((await answers()).map(String)).size).toBe(1);
    await app.input('goal-amount').fill('300');
    await app.action('follow').first().click();
    await app.page.reload();
    const [first, settled] = await answers();
    expect([first, first[0]]).toEqual([settled, jasmine.stringContaining('you get to $300')]);
  });
});
