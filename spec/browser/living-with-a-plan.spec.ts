import { eventually } from '../support/browser/app-page';
import { useApp } from '../support/browser/use-app';
import { firstVisit, threeHabits, withGoal } from '../support/plans';

const PHONE = { viewport: { width: 375, height: 740 } };

/** $600 by 4 July at $100 a month, with nothing to spare. */
const tightPlan = () => ({
  ...withGoal(firstVisit(), { name: 'Sofa', amount: 60000, otherDepositPerMonth: 4825 }),
});

async function follow(app, payday) {
  await app.forecast.locator('[data-action=follow]').first().click();
  await app.today.getByLabel('How often').selectOption({ label: payday });
}

describe('In a browser, living with a plan', () => {
  const open = useApp();

  it('goes through six months: faithful, behind, planned again, and done', async () => {
    const app = await open(PHONE);
    const words = () => app.today.innerText();
    const checkIn = async (date, balance) => {
      await app.visitOn(date);
      await app.enter('check-in-balance', balance);
    };
    await app.openPlan(tightPlan());
    await follow(app, 'Once a month');
    await app.type(app.today, 'Day of the month', '25');
    await app.press('Done');
    expect([await app.figure('next-transfer'), await app.figure('next-transfer-date')]).toEqual([
      '$100.00',
      '2027-01-25',
    ]);

    for (const [date, balance] of [
      ['2027-01-24', '0'],
      ['2027-01-25', '100'],
      ['2027-02-24', '100'],
      ['2027-02-26', '200'],
    ]) {
      await checkIn(date, balance);
      expect([await app.figure('verdict'), await app.figure('ahead-by')])
        .withContext(date)
        .toEqual(['on-time', '$0.00']);
      expect(await words()).not.toContain('behind');
    }

    await app.visitOn('2027-04-28');
    expect(await words()).toContain('Your last balance is from Feb 26, 2027');
    await app.enter('check-in-balance', '200');
    expect(await app.figure('verdict')).toBe('late');
    expect(await words()).toContain(
      'Add $200 once, or $100.00 more each payday. You are $200 behind',
    );

    await app.press('Move $200 each payday');
    expect([await app.figure('verdict'), await app.figure('ahead-by')]).toEqual([
      'on-time',
      '$0.00',
    ]);
    await checkIn('2027-05-25', '400');
    expect(await app.figure('ahead-by')).toBe('$0.00');
    await checkIn('2027-06-25', '600');
    expect(await words()).toContain('You made it!');
    await app.press('Mark as done');
    expect(await words()).toContain('your goal is done');
    const { goal, checkIns } = await app.exportedPlan();
    expect([goal.doneOn, checkIns.length, checkIns.at(-1).balance]).toEqual(['2027-06-25', 7, 0]);
  });

  it('explains paydays that make a green plan late, and mends it in one press', async () => {
    const app = await open(PHONE);
    await app.openPlan(tightPlan());
    await follow(app, 'Every four weeks');
    await app.type(app.today, 'Next payday', '2027-01-29');
    // Six paydays of floor(100 x 28 / 30.4375) = $91.99 fall short.
    expect(await app.today.innerText()).toContain('The money now arrives in steps');
    await app.press('Move $100 each payday');
    expect([await app.figure('verdict'), await app.figure('next-transfer')]).toEqual([
      'on-time',
      '$100.00',
    ]);
  });

  it('has everything on the first screen of a phone, even when behind', async () => {
    const app = await open({ ...PHONE, hasTouch: true, isMobile: true });
    await app.openPlan({
      ...threeHabits(),
      version: 2,
      following: 's2',
      paydays: { per: 'week', every: 2, from: '2027-01-08' },
      moreGoals: [{ id: 'g', name: 'Phone', amount: 70000, deadline: '2028-06-01' }],
      checkIns: [{ date: '2027-03-01', balance: 21000 }],
    });
    await app.visitOn('2027-04-16');
    const { y, height } = await app.input('check-in-balance').boundingBox();
    expect(y + height).toBeLessThan(740);
    expect(await app.today.locator('progress, .changes li').count()).toBe(4);
  });

  it('uses the new date in a tab that was left open overnight', async () => {
    const app = await open();
    await app.openPlan({
      ...tightPlan(),
      version: 2,
      following: 's1',
      paydays: { per: 'month', days: [5] },
    });
    await app.page.clock.setSystemTime(new Date('2027-01-06T08:00:00Z'));
    await app.input('check-in-balance').focus();
    await eventually(() => app.figure('next-transfer-date'), '2027-02-05');
    await app.enter('check-in-balance', '100');
    expect((await app.exportedPlan()).checkIns).toEqual([{ date: '2027-01-06', balance: 10000 }]);
  });
});
