import { eventually } from '../support/browser/app-page';
import { useApp } from '../support/browser/use-app';
import { on, trip, tripAndPhone } from '../support/followed-plans';
import { firstVisit, threeHabits, withGoal } from '../support/plans';

const PHONE = { viewport: { width: 375, height: 740 } };

/** $600 by 4 July at $100 a month, with nothing to spare. */
const tightPlan = () =>
  withGoal(firstVisit(), { name: 'Sofa', amount: 60000, otherDepositPerMonth: 4825 });
const part = (app, ref) => app.today.locator(`[data-ref=${ref}]`);

describe('In a browser, living with a plan', () => {
  const open = useApp();

  async function visit(plan, date, options) {
    const app = await open(options);
    await app.openPlan(plan);
    await app.visitOn(date);
    return app;
  }

  it('is never behind between paydays for someone who makes each transfer', async () => {
    const app = await visit(trip({ paydays: { per: 'month', days: [25] } }), '2027-01-24');
    for (const [date, balance] of [
      ['2027-01-24', '0'],
      ['2027-01-25', '100'],
      ['2027-02-24', '100'],
      ['2027-02-26', '200'],
    ]) {
      await app.visitOn(date);
      await app.enter('check-in-balance', balance);
      expect([await app.figure('verdict'), await app.figure('ahead-by')])
        .withContext(date)
        .toEqual(['on-time', '$0.00']);
      expect(await app.today.locator('[data-option], .primary').count()).toBe(0);
    }
  });

  it('does not ask again about a surplus that was said to be extra, but does about the next', async () => {
    const app = await visit(trip({ checkIns: [on('2027-07-04', 600)] }), '2027-08-02');
    const isAsked = () => app.action('includes-transfer').isVisible();
    await app.enter('check-in-balance', '700');
    await part(app, 'isExtra').click();
    await app.visitOn('2027-08-03');
    expect([await isAsked(), await app.figure('next-transfer-date')]).toEqual([
      false,
      '2027-08-04',
    ]);
    await app.enter('check-in-balance', '800');
    expect(await isAsked()).toBeTrue();
  });

  it('explains paydays that make a green plan late, and mends it in one press', async () => {
    const app = await open(PHONE);
    await app.openPlan(tightPlan());
    await app.action('follow-selected').click();
    await part(app, 'pattern').selectOption('week-4');
    await part(app, 'from').fill('2027-01-29');
    // Six paydays of floor(100 x 28 / 30.4375) = $91.99 fall short.
    expect([await app.figure('verdict'), await part(app, 'why').isVisible()]).toEqual([
      'late',
      true,
    ]);
    await app.today.locator('[data-option=deposit]').click();
    expect([await app.figure('verdict'), await app.figure('next-transfer')]).toEqual([
      'on-time',
      '$100.00',
    ]);
  });

  it('has the question and the balance on the first screen of a phone, and when behind too', async () => {
    const plan = {
      ...threeHabits(),
      version: 2,
      following: 's2',
      paydays: { per: 'week', every: 2, from: '2027-01-08' },
      moreGoals: [{ id: 'g', name: 'Phone', amount: 70000, deadline: '2028-06-01' }],
      checkIns: [on('2027-03-01', 210)],
    };
    const app = await visit(plan, '2027-04-16', { ...PHONE, hasTouch: true, isMobile: true });
    const bottom = async () => {
      const { y, height } = await app.input('check-in-balance').boundingBox();
      return y + height + (await app.page.evaluate('scrollY'));
    };
    expect(await bottom()).toBeLessThan(740);
    await app.action('not-yet').click();
    await app.action('skip-transfer').click();
    expect([await app.figure('verdict'), (await bottom()) < 740]).toEqual(['late', true]);
  });

  it('takes another sum for a part, and refuses one that is no number', async () => {
    const app = await visit(trip({ checkIns: [on('2027-07-04', 600)] }), '2027-07-04');
    await app.enter('check-in-balance', '200');
    await part(app, 'amount').fill('');
    await app.action('paid-part').click();
    expect(await app.problemOf(part(app, 'amount'))).not.toBe('');
    await part(app, 'amount').fill('250');
    await app.action('paid-part').click();
    expect([
      await app.input('goal-amount').inputValue(),
      await part(app, 'amount').inputValue(),
    ]).toEqual(['950', '150']);
  });

  it('shows the open goal in the strip, and keeps a finished one that is typed over', async () => {
    const app = await visit(tripAndPhone(), '2027-07-10');
    const name = app.input('goal-name');
    await app.action('goal-paid').click();
    await eventually(() => name.inputValue(), 'Phone');
    await app.enter('check-in-balance', '320');
    await app.action('goal-paid').click();
    await app.page.locator('#making-view > summary').click();
    await name.selectText();
    await name.pressSequentially('Sofa');
    expect([await name.inputValue(), await app.figure('next-transfer-date')]).toEqual([
      'Sofa',
      '2027-08-04',
    ]);
    expect((await app.planNames()).slice(1)).toEqual(['Sofa', 'Trip']);
  });

  it('has the balance and an unconfirmed verdict before any library has run', async () => {
    const app = await visit(trip({ checkIns: [on('2027-02-04', 100)] }), '2027-03-10');
    await app.page.addInitScript(`new MutationObserver(() => {
      const verdict = document.querySelector('#today-view [data-unconfirmed]');
      if (verdict) window.first ??= [verdict.dataset.status, verdict.closest('.today').textContent, document.querySelectorAll('[data-action=confirm-transfer]').length];
    }).observe(document, { subtree: true, childList: true, attributes: true })`);
    await app.page.reload();
    expect(await app.page.evaluate('window.first')).toEqual([
      'on-time',
      jasmine.stringMatching(/Trip.*\$100 .*\$1,200/s),
      0,
    ]);
    expect(await app.page.locator('[data-figure=verdict]').count()).toBe(1);
  });

  it('uses the new date in a tab that was left open overnight', async () => {
    const app = await open();
    await app.openPlan(trip({ paydays: { per: 'month', days: [5] } }));
    await app.page.clock.setSystemTime(new Date('2027-01-06T08:00:00Z'));
    await app.input('check-in-balance').focus();
    await eventually(() => app.figure('next-transfer-date'), '2027-02-05');
    await app.enter('check-in-balance', '100');
    expect([await app.figure('ahead-by'), await app.stored()]).toEqual([
      '$0.00',
      jasmine.stringContaining(JSON.stringify([on('2027-01-06', 100)])),
    ]);
  });
});
