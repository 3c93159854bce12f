import { deflateSync } from 'node:zlib';
import { eventually } from '../support/browser/app-page';
import { useApp } from '../support/browser/use-app';
import { firstVisit, threeHabits, withGoal } from '../support/plans';

const record = (position, plan) => ({ position, revisions: ['r'], plan });
const fragmentOf = (text) => `#plan=${deflateSync(text).toString('base64url')}`;
const inNotice = (app, name) => app.ref(name, app.page.getByRole('alert'));

function fillStorage() {
  for (let size = 2 ** 20, key = 0; size >= 1;) {
    try {
      localStorage.setItem(`filler-${key++}`, 'x'.repeat(size));
    } catch {
      size /= 2;
    }
  }
  try {
    for (;;) localStorage.setItem('filler-0', `${localStorage.getItem('filler-0')}x`);
  } catch {
    // Not one more character fits.
  }
}

describe('In a browser, nothing is lost', () => {
  const open = useApp();

  it('when storage is full', async () => {
    const app = await open();
    await app.openPlan(threeHabits());
    await app.page.evaluate(fillStorage);
    await app.page.reload();
    expect(await app.figure('target-per-month')).toBe('$130.11');
    await app.input('goal-name').fill('A name that is a good deal longer than the one before');
    await eventually(app.alerts, /not being saved/);
    expect(await app.download(inNotice(app, 'save'))).toContain('a good deal longer');

    await app.page.evaluate(() => localStorage.removeItem('filler-0'));
    await app.input('goal-months').fill('10');
    await eventually(app.alerts, '');
    await app.page.reload();
    expect(await app.input('goal-name').inputValue()).toContain('a good deal longer');
  });

  it('when storage is blocked', async () => {
    const app = await open({
      beforeLoad: `Object.defineProperty(window, 'localStorage', { get() { throw new DOMException('', 'SecurityError') } })`,
    });
    await app.input('goal-months').fill('7');
    expect(await app.figure('target-per-month')).toBe('$71.43');
    await eventually(app.alerts, /not being saved/);
    expect(JSON.parse(await app.download(inNotice(app, 'save'))).goal.months).toBe(7);
  });

  for (const stored of ['{"plan:a":{"position":1,"pl', 'null', '42', '{"__jstorage_meta":7}']) {
    it(`when the stored text is ${stored}`, async () => {
      const app = await open({ stored });
      await app.input('goal-months').fill('7');
      await app.page.reload();
      expect(await app.figure('target-per-month')).toBe('$71.43');
      expect(await app.alerts()).toContain('damaged');
      expect(await app.download(inNotice(app, 'save'))).toBe(stored);
    });
  }

  it('when one stored plan is bad', async () => {
    const bad = withGoal(firstVisit(), { months: 'six' });
    const app = await open({
      stored: JSON.stringify({
        version: 1,
        'plan:a': record(1, bad),
        'plan:b': record(2, threeHabits()),
      }),
    });
    expect(await app.planNames()).toEqual(['New bike']);
    expect(JSON.parse(await app.download(inNotice(app, 'save')))).toEqual(bad);
  });

  it('when two tabs edit, even at the same time', async () => {
    const one = await open();
    const two = await open({ tabOf: one });
    await one.setPrice('latte/grande', '5');
    await eventually(() => two.figure('current-cost-per-week'), '$35.00');
    await Promise.all([one.input('goal-name').fill('Piano'), two.input('goal-months').fill('10')]);
    const read = (app) => () =>
      Promise.all(['goal-name', 'goal-months'].map((name) => app.input(name).inputValue()));
    for (const app of [one, two]) await eventually(read(app), ['Piano', '10']);
    await two.useMenu('create');
    await eventually(one.planNames, ['Piano', 'New goal']);
    await one.page.reload();
    expect(await one.figure('current-cost-per-week')).toBe('$35.00');
  });

  for (const [what, contents] of Object.entries({
    store: { 'savings-goal:version': 2, plans: [] },
    plan: { version: 1, 'plan:a': record(1, { ...threeHabits(), version: 3 }) },
  })) {
    it(`when the ${what} is from a newer version`, async () => {
      const stored = JSON.stringify(contents);
      const app = await open({ stored });
      await app.input('goal-months').fill('7');
      await app.useMenu('create');
      expect(await app.alerts()).toContain('newer version');
      expect(await app.stored()).toBe(stored);
    });
  }

  it('when another app keeps jStorage keys named version and open', async () => {
    const theirs = { version: 7, open: { tab: 2 } };
    const app = await open({
      stored: JSON.stringify({ ...theirs, 'plan:a': record(1, threeHabits()) }),
    });
    await app.useMenu('create');
    await app.page.reload();
    expect([await app.planNames(), await app.alerts()]).toEqual([['New bike', 'New goal'], '']);
    expect(await app.input('goal-name').inputValue()).toBe('New goal');
    expect(JSON.parse(await app.stored())).toEqual(jasmine.objectContaining(theirs));
  });

  describe('when many plans are stored', () => {
    const entries = Array.from({ length: 60 }, (_, n) => [`plan:${n}`, record(n, threeHabits())]);
    const stored = JSON.stringify({
      'savings-goal:version': 1,
      'savings-goal:open': '0',
      ...Object.fromEntries(entries),
    });
    const storedName = (app) => async () => JSON.parse(await app.stored())['plan:0'].plan.goal.name;

    it('and the tab crashes just after an edit', async () => {
      const app = await open({ stored });
      const next = await open({ tabOf: app });
      await app.input('goal-name').fill('Piano');
      await eventually(() => next.input('goal-name').inputValue(), 'Piano');
      const session = await app.page.context().newCDPSession(app.page);
      // Without its scripts, the tab can do no more than one that has crashed.
      await session.send('Emulation.setScriptExecutionDisabled', { value: true });
      const later = await open({ tabOf: next });
      expect(await later.input('goal-name').inputValue()).toBe('Piano');
      await eventually(storedName(later), 'Piano');
    });

    it('and the tab closes just after an edit', async () => {
      const app = await open({ stored });
      await app.input('goal-name').fill('Piano');
      await app.page.reload();
      expect(await storedName(app)()).toBe('Piano');
    });
  });

  it('when a file or a link is bad', async () => {
    const app = await open();
    const before = await app.stored();
    const good = JSON.stringify(threeHabits());
    const causes = [
      [good.slice(0, 500), /cut short/],
      [good.replace('"version":1', '"version":3'), /newer version/],
      [
        good.replace('"months":12', '"months":601'),
        /goal\.months must be a whole number from 1 to 600/,
      ],
      [
        good.replace('{', `{"deep":${'['.repeat(1e5)}${']'.repeat(1e5)},`),
        /deep is nested too deeply/,
      ],
      [good.replace('"item":"lunch"', '"item":"brunch"'), /habits\[1\]\.item names "brunch"/],
      [good + ' '.repeat(2 ** 21), /larger than the 1 MB limit/],
    ];
    for (const [text, cause] of causes) {
      await app.chooseFile(text);
      await eventually(app.alerts, cause);
      await inNotice(app, 'close').click();
      await app.page.evaluate((hash) => (location.hash = hash), fragmentOf(text));
      await eventually(app.alerts, cause);
      await inNotice(app, 'close').click();
    }
    await app.page.evaluate((hash) => (location.hash = hash), fragmentOf(good).slice(0, -9));
    await eventually(app.alerts, /The link was not opened: it is cut short/);
    expect(await app.stored()).toBe(before);
  });

  it('when an editor saved the file again', async () => {
    const app = await open();
    const text = `\uFEFF${JSON.stringify(withGoal(threeHabits(), { name: 'Vélo' }), null, '\t').replaceAll('\n', '\r\n')}`;
    for (const bytes of [
      Buffer.from(text),
      Buffer.from(text, 'utf16le'),
      Buffer.from(text, 'utf16le').swap16(),
    ]) {
      await app.chooseFile(bytes);
    }
    await eventually(app.planNames, ['Weekend away', 'Vélo', 'Vélo 2', 'Vélo 3']);
  });

  it('when names look like markup or like JavaScript’s own', async () => {
    const app = await open();
    const text = JSON.stringify(threeHabits())
      .replace(/"(New bike|Pack lunch|Latte|Venti)"/g, '"<img src=x>"')
      .replace(/"(h1|s1|lunch|Lunch|Espresso only)"/g, '"__proto__"')
      .replaceAll('"h2"', '"constructor"');
    await app.openPlan(JSON.parse(text));
    await app.page.reload();
    await app.action('try-advice').first().waitFor();
    expect(await app.page.locator('img').count()).toBe(0);
    expect(await app.forecast.locator('.chart .name').allTextContents()).toEqual(
      jasmine.arrayContaining(['Buy a machine', '<img src=x>', '__proto__']),
    );
    expect(await app.figure('savings-per-month', 0)).toBe('$133.49');
    expect(await app.figure('savings-per-month', 1)).toBe('$124.20');
    expect(JSON.stringify(await app.exportedPlan())).toBe(text);
  });
});
