import { eventually } from '../support/browser/app-page';
import { chartFaults, cutOff, shownText } from '../support/browser/measure';
import { useApp } from '../support/browser/use-app';
import { crowdedPlan, fullPlan } from '../support/crowded-plan';
import { caseNamed, firstVisit, threeHabits, withGoal } from '../support/plans';

const PHONE = { viewport: { width: 375, height: 740 }, hasTouch: true, isMobile: true };
const SIX_HABITS = [
  'meal deal 9 3 days a week',
  'Deliveroo 26 once a week',
  'flat white 3.85 4 days a week',
  'vapes 15 a week',
  'gym 34 a month',
  'Netflix 12.99 a month',
];

const chartOf = (app) => app.page.locator('[data-chart=forecast]');
const bottomOf = async (part) => {
  const { y, height } = await part.boundingBox();
  return y + height;
};
const pageHeight = (app) => app.page.evaluate(() => document.documentElement.scrollHeight);

/** Takes hold of a slider's thumb at its low end, and gives the means to move it to a share of the way. */
async function grab(app, slider) {
  await slider.scrollIntoViewIfNeeded();
  const { x, y, width, height } = await slider.boundingBox();
  const moveTo = (share) => app.page.mouse.move(x + 12 + share * (width - 24), y + height / 2);
  await moveTo(0);
  await app.page.mouse.down();
  return moveTo;
}

describe('In a browser, the one screen', () => {
  const open = useApp();

  it('holds a first visit on a laptop, in at most 190 words and five type sizes', async () => {
    const app = await open();
    await app.advised();
    const { words, sizes } = await shownText(app.page);
    expect(await pageHeight(app)).toBe(900);
    expect(words.length).toBeLessThanOrEqual(190);
    expect(sizes.length).toBeLessThanOrEqual(5);
  });

  it('holds six habits, their controls and the chart together', async () => {
    const app = await open();
    await app.input('goal-amount').fill('1500');
    for (const line of SIX_HABITS) await app.enter('habit-line', line);
    await app.action('try-advice').first().click();
    await app.page.evaluate(() => scrollTo(0, 0));
    expect(await bottomOf(app.habit(5))).toBeLessThanOrEqual(900);
    expect(await bottomOf(chartOf(app))).toBeLessThanOrEqual(900);
  });

  it('starts a phone with the answer and the whole chart, in three screens of large targets', async () => {
    const app = await open(PHONE);
    await app.advised();
    expect(await bottomOf(chartOf(app))).toBeLessThanOrEqual(740);
    expect(await pageHeight(app)).toBeLessThanOrEqual(3 * 740);
    const small = await app.page
      .locator(':is(button, summary, select, input):visible')
      .evaluateAll((controls) =>
        controls
          .filter((control) => {
            const { width, height } = (
              control.closest('label, .money') ?? control
            ).getBoundingClientRect();
            return Math.round(Math.min(width, height)) < 44;
          })
          .map((control) => control.outerHTML.slice(0, 80)),
      );
    expect(small).toEqual([]);
  });

  for (const [name, options] of [
    ['laptop', {}],
    ['phone', PHONE],
  ]) {
    it(`moves the date, the card and the line with a drag on a ${name}, and nothing else`, async () => {
      const app = await open(options);
      await app.advised();
      await app.page.evaluate(() => {
        window.frames_ = [];
        const read = (selector, name) => document.querySelector(selector)?.getAttribute(name);
        addEventListener('input', ({ target }) =>
          requestAnimationFrame(() =>
            window.frames_.push([
              target.getBoundingClientRect().top,
              read('[data-figure=verdict] time', 'datetime'),
              read('[data-way] time', 'datetime'),
              read('[data-figure=goal-date] time', 'datetime'),
              read('[data-line].selected', 'd'),
            ]),
          ),
        );
      });
      const moveTo = await grab(app, app.slider(0));
      const { y } = await app.slider(0).boundingBox();
      for (const days of [1, 2, 3, 4]) {
        await moveTo(days / 7);
        await eventually(() => app.page.evaluate('frames_.length'), days);
      }
      const frames = await app.page.evaluate('frames_');
      for (const [top, answer, card, figure] of frames)
        expect([top, card, figure]).toEqual([y, answer, answer]);
      expect(new Set(frames.map((frame) => frame.at(-1))).size).toBe(4);
      // Three days at $1.70 less save $22.18 a month, so $500 takes 22.54 months.
      expect(frames[3][1]).toBe('2028-11-21');
      const date = app.page.locator(
        name === 'phone' ? '#dock-view time' : '[data-figure=verdict] time',
      );
      await date.waitFor();
      expect((await date.boundingBox()).y).toBeGreaterThanOrEqual(0);
      expect(await app.slider(0).getAttribute('aria-valuetext')).toMatch(
        /4 of 7.*Tall Regular.*\$22\.18/,
      );

      await app.page.mouse.up();
      expect((await app.slider(0).boundingBox()).y).toBeCloseTo(y, -0.5);
      await app.page.keyboard.press('ControlOrMeta+z');
      expect(await app.exportedPlan()).toEqual(firstVisit());
    });
  }

  it('gives every way a card and a labelled line, whatever the plan and the width', async () => {
    const app = await open();
    const slow = threeHabits();
    slow.scenarios[2].changes.h1 = [{ ...slow.habits[0], id: undefined, extraShots: 0 }];
    const hard = [
      { ...firstVisit(), scenarios: [] },
      caseNamed('a dearer habit never arrives').plan,
      withGoal(slow, { amount: 900000, months: 48 }),
      withGoal(threeHabits(), { months: 600 }),
      withGoal(firstVisit(), { amount: 1e12 }),
      { ...crowdedPlan(), following: null },
    ];
    for (const plan of hard) {
      await app.openPlan(plan);
      for (const width of [320, 1440]) {
        await app.page.setViewportSize({ width, height: 900 });
        await app.advised();
        await app.page.waitForFunction(() => {
          const svg = document.querySelector('[data-chart=forecast]');
          return svg.viewBox.baseVal.width === svg.parentElement.clientWidth;
        });
        const cards = await app.ways.locator('[data-way]').count();
        const counts = ['[data-line]', 'text.name'].map((part) =>
          chartOf(app).locator(part).count(),
        );
        const context = `${hard.indexOf(plan)} at ${width}`;
        expect(await Promise.all(counts))
          .withContext(context)
          .toEqual([cards, cards]);
        expect(await chartFaults(chartOf(app)))
          .withContext(context)
          .toEqual([]);
      }
    }
  });

  it('lets no way that takes decades squash the rest', async () => {
    const app = await open();
    await app.slider(0).fill('6');
    await app.advised();
    const widths = await chartOf(app)
      .locator('[data-line].suggested')
      .evaluateAll((lines) =>
        lines.map((line) => line.getBBox().width / line.ownerSVGElement.clientWidth),
      );
    expect(Math.min(...widths)).toBeGreaterThan(0.5);
  });

  it('cuts nothing off at 320 px with 30 habits, six scenarios, ten goals and 80-character names', async () => {
    const app = await open({ viewport: { width: 320, height: 740 } });
    await app.advised();
    expect(await cutOff(app.page)).toEqual([]);
    await app.openPlan(fullPlan());
    await app.unfoldMaking();
    await app.expand('toggle', app.now(1));
    await app.unfold(app.forecast);
    await app.advised();
    await eventually(() => cutOff(app.page), []);
  });

  for (const [name, options] of [
    ['laptop', {}],
    ['phone', PHONE],
  ]) {
    it(`shows a message clear of every control on a ${name}, lets it go, and can still undo`, async () => {
      const app = await open(options);
      await app.page.clock.install();
      await app.ref('remove', app.now(0)).click();
      await app.page.evaluate(() => scrollTo(0, 0));
      const covered = await app.page
        .locator(':is(button, summary, select, input):visible')
        .evaluateAll((controls) => {
          const toast = document.querySelector('#toast-view');
          const box = toast.getBoundingClientRect();
          return controls.filter((control) => {
            const { top, left, right } = control.getBoundingClientRect();
            return (
              !toast.contains(control) && top < box.bottom && left < box.right && right > box.left
            );
          }).length;
        });
      expect([await app.toast(), covered]).toEqual([jasmine.stringContaining('Latte'), 0]);
      await app.page.clock.runFor(9000);
      expect(await app.toast()).toBe('');
      await app.page.keyboard.press('ControlOrMeta+z');
      expect(await app.figure('current-cost-per-week')).toBe('$21.70');
    });
  }
});
