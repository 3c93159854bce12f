import { readFileSync } from 'node:fs';
import { eventually } from '../support/browser/app-page';
import { useApp } from '../support/browser/use-app';
import { fixturePath, readFixture, threeHabits } from '../support/plans';

describe('In a browser, plans', () => {
  const open = useApp();

  it('are made, switched, duplicated and deleted with Undo', async () => {
    const app = await open();
    await app.setPrice('latte/grande', '5');
    await app.useMenu('create');
    expect(await app.figure('current-cost-per-week')).toBe('$35.00');
    await app.page.keyboard.type('Piano');
    await app.useMenu('duplicate');
    await app.useMenu('remove');
    expect(await app.planNames()).toEqual(['Weekend away', 'Piano']);
    await app.undo();
    await (await app.inMenu('switcher')).selectOption({ label: 'Piano' });
    await app.page.reload();
    expect(await app.planNames()).toEqual(['Weekend away', 'Piano', 'Piano copy']);
    expect(await app.input('goal-name').inputValue()).toBe('Piano');
  });

  it('travel by link to a new browser or an open tab, and a reload adds nothing', async () => {
    const sender = await open();
    await sender.openPlan(threeHabits());
    const url = await sender.shareLink();
    const receiver = await open({ url });
    await eventually(receiver.planNames, ['Weekend away', 'New bike']);
    await receiver.page.reload();
    expect(await receiver.exportedPlan()).toEqual(threeHabits());
    expect(await receiver.planNames()).toEqual(['Weekend away', 'New bike']);

    await sender.page.goto(url);
    await eventually(sender.planNames, ['Weekend away', 'New bike', 'New bike 2']);
    await sender.input('goal-months').fill('9');
    expect(await sender.input('share-link').isVisible()).toBeFalse();
  });

  it('open when dropped on the page', async () => {
    const app = await open();
    await app.drop(app.goal, 'bike.json', JSON.stringify(threeHabits()));
    await eventually(() => app.figure('target-per-month'), '$130.11');
  });

  it('export as CSV, with names kept as text', async () => {
    const app = await open();
    await (await app.wayField('name')).fill('=1+1');
    const csv = await app.download(await app.inMenu('export-csv'));
    expect(csv).toContain("Figure,Unit,'=1+1\r\n");
    expect(csv).toContain('Variance per month,USD,-31.59\r\n');
    expect(csv).toContain('6,2027-07-04,310.50\r\n');
  });

  it('print as a summary with the chart and every figure', async () => {
    const app = await open();
    await app.page.evaluate(() => dispatchEvent(new Event('beforeprint')));
    await app.page.emulateMedia({ media: 'print' });
    const printed = await app.page.locator('body').innerText();
    expect(printed).toContain('Weekend away: $500 by Jul 4, 2027');
    expect(printed).toContain('Savings per year');
    expect(printed).toContain('Grande Latte, every day → Tall Regular, every day.');
    expect(await app.forecast.locator('[data-line]').first().isVisible()).toBeTrue();
    expect(await app.page.locator('input:visible, button:visible').count()).toBe(0);
  });

  it('take check-ins, which can be edited and removed, and ask for lasting storage', async () => {
    const app = await open({
      beforeLoad: 'navigator.storage.persist = async () => (window.asked = true)',
    });
    expect(await app.page.evaluate('window.asked')).toBeUndefined();
    await app.checkIn('2027-02-04', '40');
    expect(await app.figure('ahead-by')).toBe('-$11.75');
    expect(await app.figure('needed-from-now')).toBe('$92.00');
    expect(await app.forecast.locator('.chart .dots').getAttribute('d')).toMatch(/^M/);
    expect(await app.page.evaluate('window.asked')).toBeTrue();

    await app.ref('edit', app.progress).click();
    await app.page.keyboard.type('60');
    await app.ref('submit', app.progress).click();
    expect(await app.figure('ahead-by')).toBe('$8.25');
    await app.ref('remove', app.progress).click();
    expect(await app.figure('ahead-by')).toMatch(/^\D+$/);
    await app.undo();
    expect(await app.figure('ahead-by')).toBe('$8.25');
  });

  for (const version of [1, 2]) {
    describe(`of format version ${version} open whole`, () => {
      const frozen = (name) =>
        readFileSync(fixturePath(`version-${version}/${name}`), 'utf8').trim();

      it('from storage', async () => {
        const app = await open({ stored: frozen('stored.txt') });
        expect(await app.planNames()).toEqual(['Weekend away', 'New bike']);
        expect(await app.exportedPlan()).toEqual(readFixture(`version-${version}/plan.json`));
      });

      it('from a file', async () => {
        const app = await open();
        await app.chooseFile(frozen('plan.json'));
        await eventually(app.planNames, ['Weekend away', 'New bike']);
        expect(await app.exportedPlan()).toEqual(readFixture(`version-${version}/plan.json`));
      });

      it('from a link', async () => {
        const app = await open({ url: frozen('link.txt') });
        await eventually(app.planNames, ['Weekend away', 'New bike']);
        expect(await app.exportedPlan()).toEqual(readFixture(`version-${version}/plan.json`));
      });
    });
  }
});
