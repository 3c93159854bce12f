import { eventually } from '../support/browser/app-page';
import { useApp } from '../support/browser/use-app';
import { violations } from '../support/browser/violations';
import { trip } from '../support/followed-plans';

const PHONE = { viewport: { width: 375, height: 740 }, locale: 'en-GB' };
const A_LONG_STORY_MS = 180_000;

const item = (id, name, price) => ({
  id,
  name,
  group: '',
  takesShots: false,
  sizes: [{ id: 's', name: '', price }],
});
const monthly = (item, days) => ({ item, size: 's', extraShots: 0, perDay: 1, days, per: 'month' });

/** £48 on lunches, £75 on takeaways, £45 on the gym and £12 more: £180 a month, ten times by November. */
const plan = () =>
  trip({
    currency: 'GBP',
    goal: {
      name: 'Wedding trip',
      amount: 180000,
      months: 10,
      deadline: '2027-11-01',
      otherDepositPerMonth: 1200,
    },
    moreGoals: [{ id: 'phone', name: 'Phone', amount: 30000, deadline: '2028-01-04' }],
    prices: {
      extraShot: 0,
      items: [
        item('deal', 'Meal deal', 600),
        item('packed', 'Packed lunch', 200),
        item('takeaway', 'Takeaway', 2500),
        item('gym', 'Gym', 4500),
      ],
    },
    habits: [
      { id: 'h1', ...monthly('deal', 12) },
      { id: 'h2', ...monthly('takeaway', 4) },
      { id: 'h3', ...monthly('gym', 1) },
    ],
    scenarios: [
      {
        id: 's',
        name: 'Cook more',
        oneOffCost: 0,
        changes: { h1: [monthly('packed', 12)], h2: [monthly('takeaway', 1)], h3: [] },
      },
    ],
    following: null,
    paydays: undefined,
  });

describe('In a browser, a year with a plan', () => {
  const open = useApp();

  it(
    'stays true from the first transfer to the next goal',
    async () => {
      const app = await open(PHONE);
      const { page, today } = app;
      const part = (ref) => today.locator(`[data-ref=${ref}]`);
      const verdict = today.locator('[data-figure=verdict]');
      const figures = (...names) => Promise.all(names.map((name) => app.figure(name)));
      const type = (balance) => app.enter('check-in-balance', balance);
      const remedy = (code) => today.locator(`[data-option=${code}]`);
      const unfold = (view) => page.locator(`${view} summary`).first().click();
      /** Every state is accessible, fits the screen, and has at most one main button. */
      async function look(state) {
        await page.waitForFunction(() =>
          document.getAnimations().every(({ playState }) => playState === 'finished'),
        );
        expect(await violations(page))
          .withContext(state)
          .toEqual([]);
        expect(await page.evaluate(() => document.documentElement.scrollWidth))
          .withContext(state)
          .toBe(375);
        expect(await today.locator('.primary:visible').count())
          .withContext(state)
          .toBeLessThan(2);
      }

      await app.openPlan(plan());
      await app.action('follow-selected').click();
      await part('pattern').selectOption('month-1');
      await part('firstDay').fill('28');
      await look('choosing paydays');
      await part('close').click();
      expect(await figures('next-transfer', 'next-transfer-date')).toEqual([
        '£180.00',
        '2027-01-28',
      ]);

      await app.visitOn('2027-02-08');
      expect(await figures('due-amount', 'due-balance', 'verdict')).toEqual([
        '£180.00',
        '£180.00',
        'on-time',
      ]);
      expect(await verdict.getAttribute('data-unconfirmed')).toBe('');
      await look('due');
      await app.action('confirm-transfer').click();
      await page.keyboard.press('Control+z');
      await app.action('confirm-transfer').click();
      expect([
        await verdict.getAttribute('data-unconfirmed'),
        await app.figure('ahead-by'),
      ]).toEqual([null, '£0.00']);
      await look('on time');

      // The 28th is a Sunday, so the pay comes on Friday.
      await app.visitOn('2027-02-26');
      await type('360');
      await look('early');
      await app.action('includes-transfer').click();
      expect(await figures('next-transfer-date', 'ahead-by')).toEqual(['2027-03-28', '£0.00']);

      await app.visitOn('2027-03-30');
      const stored = await app.stored();
      await app.action('not-yet').click();
      expect([await app.stored(), await part('cost').innerText()]).toEqual([
        stored,
        jasmine.stringContaining('28 Nov 2027'),
      ]);
      await look('not yet');
      await app.action('skip-transfer').click();
      expect(await figures('verdict', 'ahead-by')).toEqual(['late', '-£180.00']);
      // £1,440 in seven transfers.
      expect(await today.locator('.primary').innerText()).toContain('£205.72');
      await look('a payday missed');
      await remedy('once').click();
      expect(await figures('verdict', 'ahead-by')).toEqual(['on-time', '£0.00']);

      // The flights cost £400.
      await app.visitOn('2027-05-03');
      await app.action('confirm-transfer').click();
      await type('320');
      await look('a drop');
      await app.action('paid-part').click();
      expect(await app.figure('verdict')).toBe('on-time');
      expect(await part('goalList').innerText()).toMatch(/£400 .*£1,400 /);
      await look('part paid');

      // The gym that was cancelled puts its fee up, while two transfers are unconfirmed.
      await app.visitOn('2027-07-10');
      await unfold('#making-view');
      await unfold('#coffee-pricing-view');
      await app.price('gym/s').fill('65');
      await eventually(() => figures('due-amount', 'due-balance'), ['£360.00', '£680.00']);
      await type('680');
      expect(await figures('ahead-by', 'next-transfer')).toEqual(['£0.00', '£200.00']);
      expect(await part('repricing').innerText()).toMatch(/£180.*£200.*Gym/);
      await unfold('#making-view');
      await look('a price rose');

      // The phone is bought before the trip.
      await app.visitOn('2027-08-02');
      await app.action('confirm-transfer').click();
      await type('580');
      await today.locator('[data-action=goal-paid][data-goal=phone]').click();
      expect(await part('balance').innerText()).toMatch(/^£580 .*£1,400/);
      await look('the phone is paid');
      await remedy('deposit').click();
      // £820 in three transfers.
      expect(await figures('verdict', 'next-transfer')).toEqual(['on-time', '£273.34']);

      await app.visitOn('2027-09-05');
      await app.action('confirm-transfer').click();
      await part('takeOut').click();
      await part('amount').fill('350');
      await look('taking money out');
      await part('other').click();
      expect([await app.figure('verdict'), await verdict.innerText()]).toEqual([
        'late',
        jasmine.stringContaining('£350'),
      ]);
      await look('a withdrawal');
      await unfold('#making-view');
      await app.goal.locator('[data-ref=showEvents]').click();
      await eventually(
        () => app.goal.locator('li [data-ref=hint]').last().innerText(),
        /5 Sept 2027/,
      );
      expect(await app.goal.locator('[data-ref=showPaydays]').innerText()).toContain('£273.34');
      await look('the goal strip');
      await remedy('deadline').click();
      // £503.34 needs four more transfers to pass £1,400.
      expect(await figures('verdict', 'deadline')).toEqual(['on-time', '2027-12-28']);

      await app.visitOn('2027-11-30');
      expect(await figures('due-amount', 'due-balance')).toEqual(['£820.02', '£1,323.36']);
      await look('three are due');
      await app.action('confirm-transfer').click();

      await app.visitOn('2027-12-28');
      await type('1700');
      expect([
        await verdict.innerText(),
        await today.locator('[data-figure=next-transfer]').count(),
      ]).toEqual([jasmine.stringMatching(/£1,700.*£300/), 0]);
      await look('reached');
      const history = () => today.locator('[data-chart=today] .history').getAttribute('d');
      const upToTheTop = await history();
      await app.action('goal-paid').click();
      await eventually(
        async () => (await history()).split('L').length,
        upToTheTop.split('L').length + 1,
      );
      await look('done');

      await app.visitOn('2028-01-04');
      await app.action('next-goal').click();
      await page.keyboard.type('Sofa');
      await app.input('goal-amount').fill('1100');
      await app.input('goal-months').fill('4');
      expect((await app.input('goal-name').boundingBox()).y).toBeLessThan(740);
      expect(await figures('verdict', 'next-transfer', 'next-transfer-date')).toEqual([
        'on-time',
        '£273.34',
        '2028-01-28',
      ]);
      expect(await part('balance').innerText()).toMatch(/^£300 .*£1,100/);
      await look('the next goal');
      const reminders = (await app.download(app.action('export-calendar'))).replaceAll('\r\n ', '');
      expect([
        reminders.includes('Sofa'),
        reminders.includes('Wedding'),
        reminders.includes(page.url()),
      ]).toEqual([true, false, true]);
      const plans = Object.values(JSON.parse(await app.stored())).flatMap(({ plan }) => plan ?? []);
      const record = plans.find(({ goal }) => goal.name === 'Wedding trip');
      expect([record.goal.doneOn, record.checkIns.slice(-2).map(({ balance }) => balance)]).toEqual(
        ['2027-12-28', [170000, 30000]],
      );
    },
    A_LONG_STORY_MS,
  );
});
