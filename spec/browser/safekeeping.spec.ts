import say from '#messages/keeping';
import { eventually } from '../support/browser/app-page';
import { useApp } from '../support/browser/use-app';
import { threeHabits } from '../support/plans';

const followed = () => ({ ...threeHabits(), following: 's1' });
const answering = (answer) =>
  `navigator.storage.persist = async () => { window.asked = true; return ${answer} };`;
/** Apple's browsers have this property, which is true in an installed copy. */
const onApple = (isInstalled) => `navigator.standalone = ${isInstalled};`;
const card = (app) => app.page.locator('#safekeeping-view');
const part = (app, ref) =>
  app.page.locator(`:is(#safekeeping-view, #today-view) [data-ref=${ref}]`);
const asked = (app) => app.page.waitForFunction('window.asked');

describe('In a browser, keeping a plan safe', () => {
  const open = useApp();

  it('asks for lasting storage once a plan is followed, and says nothing if it is given', async () => {
    const app = await open({ beforeLoad: answering(true) });
    await app.input('goal-months').fill('7');
    expect(await app.page.evaluate('window.asked')).toBeUndefined();
    await app.openPlan(followed());
    await asked(app);
    expect(await card(app).isVisible()).toBeFalse();
  });

  it('says once that storage may be cleared, offers a file, and shows when that was saved', async () => {
    const app = await open({ beforeLoad: answering(false) });
    const backup = () => app.page.locator('#plans-view [data-ref=backup]').textContent();
    await app.openPlan(followed());
    await part(app, 'warning').waitFor();
    const never = await backup();
    expect([await app.alerts(), await part(app, 'storageLine').isVisible()]).toEqual(['', false]);
    expect(JSON.parse(await app.download(part(app, 'save')))).toEqual(followed());
    await app.page.reload();
    await asked(app);
    expect(await card(app).isVisible()).toBeFalse();
    expect(await backup()).toContain('Jan 4, 2027');
    await app.page.locator('#plans-view summary').click();
    await app.page.locator('#plans-view [data-ref=create]').click();
    expect(await backup()).toBe(never);
  });

  it('says in Safari that a week away loses the plan, and keeps a line until it is saved', async () => {
    const app = await open({ beforeLoad: answering(true) + onApple(false) });
    await app.openPlan(followed());
    expect(await part(app, 'risk').innerText()).toBe(say.safariClears());
    await card(app).locator('[data-ref=close]').click();
    await app.page.reload();
    const shown = () =>
      Promise.all([card(app), part(app, 'storageLine')].map((each) => each.isVisible()));
    expect(await shown()).toEqual([false, true]);
    await part(app, 'keepSafe').click();
    await app.download(part(app, 'save'));
    await app.page.reload();
    expect(await shown()).toEqual([false, false]);
  });

  it('keeps the warning for a later visit until it has been in view', async () => {
    const app = await open({
      beforeLoad: answering(false),
      viewport: { width: 375, height: 400 },
      stored: JSON.stringify({ 'plan:a': { position: 1, revisions: [], plan: followed() } }),
    });
    await card(app).waitFor();
    await app.page.reload();
    await card(app).waitFor();
    await card(app).evaluate((element) => element.scrollIntoView({ block: 'center' }));
    await app.page.waitForFunction(() => localStorage.getItem('savings-goal:told-of-storage'));
    await app.page.reload();
    await asked(app);
    expect(await card(app).isVisible()).toBeFalse();
  });

  it('opens the browser’s own install dialog where there is one', async () => {
    const app = await open({ beforeLoad: answering(false) });
    await app.openPlan(followed());
    await app.page.evaluate(`dispatchEvent(Object.assign(new Event('beforeinstallprompt'), {
      prompt: async () => (window.prompted = true),
    }))`);
    await part(app, 'install').click();
    expect([await app.page.evaluate('window.prompted'), await card(app).isVisible()]).toEqual([
      true,
      false,
    ]);
  });

  it('carries the plan to an installed copy that has storage of its own', async () => {
    const permissions = ['clipboard-read', 'clipboard-write'];
    const tab = await open({ permissions, beforeLoad: answering(false) + onApple(false) });
    await tab.openPlan(followed());
    await part(tab, 'install').click();
    await part(tab, 'copy').click();
    await eventually(tab.toast, say.copied());
    const copied = await tab.page.evaluate(() => navigator.clipboard.readText());

    const installed = await open({ beforeLoad: answering(true) + onApple(true) });
    await card(installed).getByRole('textbox').fill(copied);
    await eventually(installed.planNames, ['Weekend away', 'New bike']);
    const records = Object.values(JSON.parse(await installed.stored()));
    expect(records.map(({ plan }) => plan)).toContain(followed());
    expect(await card(installed).isVisible()).toBeFalse();
    expect(await part(installed, 'storageLine').isVisible()).toBeFalse();
  });
});
