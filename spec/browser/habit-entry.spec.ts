import { eventually } from '../support/browser/app-page';
import { useApp } from '../support/browser/use-app';
import { violations } from '../support/browser/violations';

describe('In a browser, entering habits', () => {
  const open = useApp();
  const entry = (app, ref) => app.page.locator(`#habit-entry-view [data-ref=${ref}]`);
  const message = (app, ref) => app.page.locator(`#toast-view [data-ref=${ref}]`);
  const answer = (app, value) => app.page.locator(`#habit-entry-view button[value=${value}]`);
  const rows = (app) => () => app.habits.locator('[data-habit]').count();
  const perYear = (app) => () => app.figure('current-cost-per-year');

  async function paste(app, text) {
    await app.input('habit-line').evaluate((field, text) => {
      const clipboardData = new DataTransfer();
      clipboardData.setData('text/plain', text);
      field.dispatchEvent(new ClipboardEvent('paste', { clipboardData, cancelable: true }));
    }, text);
  }

  it('replaces the example with a first habit, and can undo that or keep the latte', async () => {
    const app = await open();
    await app.enter('habit-line', 'gym 480 a year');
    await eventually(perYear(app), '$480.00');
    await message(app, 'undo').click();
    await eventually(perYear(app), '$1,132.28');
    await app.enter('habit-line', 'gym 480 a year');
    await message(app, 'offer').click();
    await eventually(perYear(app), '$1,612.28');
  });

  it('starts a line from a chip, and asks for its rhythm in one press', async () => {
    const app = await open();
    await entry(app, 'takeaway').click();
    await app.page.keyboard.type('25');
    await app.page.keyboard.press('Enter');
    expect(await entry(app, 'howOften').evaluate((it) => it === document.activeElement)).toBeTrue();
    expect(await violations(app.page)).toEqual([]);
    await answer(app, 'monthly').click();
    await eventually(perYear(app), '$300.00');
    expect(await app.input('habit-line').inputValue()).toBe('');
  });

  it('adds pasted lines with one Undo, and loses none that are unclear', async () => {
    const app = await open();
    await paste(app, 'netflix 10\ngym 34\nmagazine 30 quarterly\nnails 20 biweekly\ntaxi');
    await eventually(perYear(app), '$240.00');
    expect(await app.input('habit-line').inputValue()).toBe('gym 34');
    expect(await entry(app, 'waitingLines').innerText()).toBe('nails 20 biweekly\ntaxi');
    await message(app, 'undo').click();
    await eventually(perYear(app), '$1,132.28');
    await answer(app, 'yearly').click();
    await entry(app, 'skip').click();
    expect([await perYear(app)(), await app.input('habit-line').inputValue()]).toEqual([
      '$34.00',
      'taxi',
    ]);
  });

  it('takes lines that a keyboard inserts with no paste', async () => {
    const app = await open();
    await app.input('habit-line').focus();
    await app.page.keyboard.insertText('tea 2 daily\ngym 30 a month');
    await eventually(rows(app), 2);
  });

  it('opens the fields for an unclear line, with what was understood', async () => {
    const app = await open();
    expect(await entry(app, 'useFields').isVisible()).toBeFalse();
    await app.enter('habit-line', 'nails 20 biweekly');
    const form = entry(app, 'form');
    expect(await form.getByRole('alert').innerText()).toContain('biweekly');
    expect(await violations(app.page)).toEqual([]);
    await form.getByRole('radio').nth(1).check();
    await entry(app, 'price').press('Enter');
    await eventually(() => app.figure('current-cost-per-week'), '$100.00');
  });
});
