import { readFileSync } from 'node:fs';
import { cents, eventually } from '../support/browser/app-page';
import { useApp } from '../support/browser/use-app';
import { violations } from '../support/browser/violations';
import { threeHabits } from '../support/plans';

const PHONE = { viewport: { width: 320, height: 700 }, hasTouch: true };
const overflow = ({ page }) => page.evaluate('document.documentElement.scrollWidth - innerWidth');

describe('Saving together', () => {
  const open = useApp();

  it('takes a couple from one link to one plan, with a part for each', async () => {
    const ann = await open();
    await ann.openPlan({ ...threeHabits(), following: null });
    const ben = await open({ url: await ann.shareLink(), ...PHONE });
    await eventually(ben.planNames, ['Weekend away', 'New bike']);
    expect(await ben.action('merge-plan').count()).toBe(0);

    await ben.enter('habit-line', 'Beer 6 twice a week');
    await ben.enter('goal-amount', '1500');
    await ben.ref('owner', await ben.everyDetail(1)).fill('Ben');
    await ann.enter('goal-amount', '1200');
    await ann.ref('owner', await ann.everyDetail(0)).fill('Ann');
    await ann.page.goto(await ben.shareLink());
    await eventually(ann.planNames, ['Weekend away', 'New bike', 'New bike 2']);
    const card = ann.page.locator('#merge-view');
    expect(await card.innerText()).toContain('Beer');
    expect(await violations(ann.page, '#merge-view')).toEqual([]);

    await ann.page.reload();
    await ann.action('merge-plan').click();
    expect(await ann.action('keep-mine').innerText()).toContain('$1,200');
    expect(await ann.action('take-theirs').innerText()).toContain('$1,500');
    expect(await violations(ann.page, '#merge-view')).toEqual([]);
    await ann.action('take-theirs').click();
    await eventually(ann.planNames, ['Weekend away', 'New bike']);
    await ann.undo();
    await eventually(ann.planNames, ['Weekend away', 'New bike', 'New bike 2']);
    await ann.action('merge-plan').click();
    await ann.action('take-theirs').click();
    await ann.action('follow-selected').click();

    await ben.page.goto(await ann.shareLink());
    await ben.action('merge-plan').waitFor();
    expect(await overflow(ben)).toBe(0);
    await ben.action('merge-plan').click();
    await eventually(ben.planNames, ['Weekend away', 'New bike']);
    const plan = await ben.exportedPlan();
    expect(plan).toEqual(await ann.exportedPlan());
    expect([plan.goal.amount, plan.habits.length]).toEqual([150000, 4]);

    const parts = ben.today.locator('[data-part]');
    expect((await parts.locator('h4').allTextContents()).slice(0, 2)).toEqual(['Ann', 'Ben']);
    const amounts = await parts.locator('[data-figure=transfer-part]').allTextContents();
    expect(amounts.map(cents).reduce((sum, amount) => sum + amount)).toBe(
      cents(
        await ben.figure(
          'savings-per-month',
          plan.scenarios.findIndex(({ id }) => id === plan.following),
        ),
      ) + plan.goal.otherDepositPerMonth,
    );
    expect([await overflow(ben), await violations(ben.page, '.parts')]).toEqual([0, []]);
  });

  it('offers the file where no other device can reach the address', async () => {
    const app = await open();
    await app.shareLink();
    expect(await app.ref('code', app.plans).count()).toBe(0);
    const file = await app.download(app.plans.getByRole('status').getByRole('button'));
    expect(JSON.parse(file).goal.amount).toBe(50000);
  });

  it('uses the share sheet and shows a QR code on a host', async () => {
    const app = await open({
      ...PHONE,
      beforeLoad: 'navigator.share = async (shared) => void (window.shared = shared)',
    });
    // The page is served from here: no request leaves the browser. Without HTTPS it asks for no more.
    const body = readFileSync('dist/index.html');
    await app.page.route('**', (route) => route.fulfill({ body, contentType: 'text/html' }));
    await app.page.goto('http://savings.test/');
    const url = await app.shareLink();
    expect(await app.page.evaluate('window.shared')).toEqual({ title: 'Weekend away', url });
    expect(await app.ref('code', app.plans).locator('path').getAttribute('d')).toMatch(/^M/);
    await app.still();
    expect([await overflow(app), await violations(app.page, '#plans-view')]).toEqual([0, []]);
  });
});
