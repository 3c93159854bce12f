import { eventually } from '../support/browser/app-page';
import { useApp } from '../support/browser/use-app';

const PHONE = { viewport: { width: 375, height: 740 } };

describe('In a browser, making a plan', () => {
  const open = useApp();

  it('takes a goal, paydays and six habits to a followed plan in at most 17 steps, with no fact bent', async () => {
    const app = await open({ ...PHONE, locale: 'en-GB' });
    const steps = [
      () => app.input('currency').selectOption('GBP'),
      () => app.input('goal-name').fill('Lisbon'),
      () => app.input('goal-amount').fill('1800'),
      () => app.input('goal-deadline').fill('2027-10-09'),
      () => app.ref('alreadySaved').fill('200'),
      () => app.ref('showPaydays').click(),
      () => app.ref('pattern', app.goal).selectOption('month-1'),
      () => app.ref('firstDay', app.goal).fill('25'),
      () => app.enter('habit-line', 'flat white £3.80 on weekdays'),
      () => app.enter('habit-line', 'lunch 8.50 three times a week'),
      () => app.enter('habit-line', 'gym 420 a year, renews 4 May'),
      () => app.enter('habit-line', 'haircut 30 every six weeks'),
      () => app.enter('habit-line', 'Netflix 12 a month'),
      () => app.enter('habit-line', 'pub 14 a week'),
      () => app.action('try-advice').first().click(),
      () => app.action('follow-selected').click(),
    ];
    for (const step of steps) await step();

    expect(steps.length).toBeLessThanOrEqual(17);
    await app.today.waitFor();
    expect(await app.figure('verdict')).toBe('on-time');
    // 19.00, 25.50 and 14 a week, 30 every six weeks, 420 and 144: 63.50 x 365.25 / 7 + 564
    expect(await app.figure('current-cost-per-year')).toBe('£3,877.34');
    const { goal, habits, paydays, version } = await app.exportedPlan();
    expect([version, goal.deadline, goal.alreadySaved]).toEqual([2, '2027-10-09', 20000]);
    expect(paydays).toEqual({ per: 'month', days: [25] });
    expect(habits.map(({ days, per, every, renews }) => [days, per, every, renews])).toEqual([
      [5, 'week', undefined, undefined],
      [3, 'week', undefined, undefined],
      [1, 'year', undefined, '2027-05-04'],
      [1, 'week', 6, undefined],
      [1, 'month', undefined, undefined],
      [1, 'week', undefined, undefined],
    ]);
  });

  it('compares three ways of buying coffee in at most 12 steps, and dates the machine’s payback', async () => {
    const app = await open();
    const steps = [
      () => app.pick(app.change(0), 'Latte'),
      () => app.action('add-way').click(),
      () => app.pick(app.change(0), 'Home-brewed'),
      () => app.ref('showOptions', app.habits).click(),
      () => app.ref('oneOffCost').fill('180'),
      () => app.way(0).getByRole('button').click(),
      () => app.action('add-way').click(),
      () => app.change(0).getByRole('radio').first().check(),
      () => app.slider(0).fill('2'),
    ];
    for (const step of steps) await step();

    expect(steps.length).toBeLessThanOrEqual(12);
    // Seven at 2.55, seven at 0.30, and two at 3.10
    const costs = await Promise.all([0, 1, 2].map((way) => app.figure('cost-per-week', way)));
    expect(costs).toEqual(['$17.85', '$2.10', '$6.20']);
    // 180 / 85.23 is 2.112 months: 4 March, and 4 of that month's 31 days.
    expect(await app.way(1).innerText()).toMatch(/\$180.*Mar 8, 2027/);
  });

  it('shows dated money and a further goal in the chart and the month table, with Undo', async () => {
    const app = await open();
    for (const [fold, name, amount, date] of [
      ['showEvents', 'Tax refund', '250', '2027-04-15'],
      ['showGoals', 'Phone', '300', '2027-12-01'],
    ]) {
      await app.expand(fold);
      const form = app.goal.locator('form').last();
      await app.ref('name', form).fill(name);
      await app.ref('amount', form).fill(amount);
      await app.ref('date', form).fill(date);
      await form.getByRole('button').click();
    }
    const labels = () => app.forecast.locator('.chart :is(.mark, .step)').allTextContents();
    await eventually(labels, ['Weekend away $500', 'Phone $300', 'Tax refund +$250']);
    await app.unfold(app.forecast);
    await app.unfold(app.ref('monthlyFold'));
    // Four months at $51.75, and the refund.
    await app.forecast.getByRole('row', { name: 'May 4, 2027 Tax refund +$250 $457.00' }).waitFor();
    await app.ref('toggle', app.goal).first().click();
    await app.ref('remove', app.goal).click();
    expect(await app.figure('verdict')).toBe('late');
    await app.undo();
    expect(await app.figure('verdict')).toBe('on-time');
  });

  it('has one box for the deposit when a payday and a month are the same', async () => {
    const app = await open();
    const boxes = () =>
      Promise.all(['depositPerPayday', 'otherDeposit'].map((name) => app.ref(name).isVisible()));
    await app.expand('showPaydays');
    await app.ref('pattern', app.goal).selectOption('week-4');
    expect(await boxes()).toEqual([true, true]);
    await app.ref('pattern', app.goal).selectOption('month-1');
    expect(await boxes()).toEqual([true, false]);
  });

  it('drops the example’s empty scenario when one that was tried is followed', async () => {
    const app = await open();
    await app.slider(0).fill('7');
    await app.action('try-advice').first().click();
    await app.action('follow-selected').click();
    expect((await app.exportedPlan()).scenarios.map(({ name }) => name)).toEqual(['Home-brewed']);
  });

  it('has the answer before any library runs, and the app then says the same', async () => {
    const noteFirstAnswer = () =>
      new MutationObserver(() => {
        const text = document.querySelector('[data-figure=verdict]')?.textContent;
        if (text?.trim()) window.first ??= [text, document.documentElement.dataset.starting];
      }).observe(document, { childList: true, subtree: true });
    const app = await open({ beforeLoad: noteFirstAnswer });
    const answers = async () => [
      await app.page.evaluate('window.first'),
      [await app.page.locator('[data-figure=verdict]').textContent(), 'first-screen'],
    ];
    expect(new Set((await answers()).map(String)).size).toBe(1);
    await app.input('goal-amount').fill('300');
    await app.action('follow-selected').click();
    await app.page.reload();
    const [first, settled] = await answers();
    expect([first, first[0]]).toEqual([settled, jasmine.stringContaining('$300')]);
  });
});
