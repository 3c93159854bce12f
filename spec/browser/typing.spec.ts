import { eventually } from '../support/browser/app-page';
import { useApp } from '../support/browser/use-app';
import { readFixture, threeHabits } from '../support/plans';

const { cases } = readFixture('amounts.json');
const savedAmount = async (app) =>
  Object.values(JSON.parse(await app.stored())).find((record) => record.plan).plan.goal.amount;

describe('In a browser, typing an amount', () => {
  const open = useApp();
  const permissions = ['clipboard-read', 'clipboard-write'];

  async function enter(app, by, text) {
    await app.input('goal-amount').fill('7');
    await app.input('goal-amount').blur();
    await app.input('goal-amount').selectText();
    if (by === 'typing') return app.page.keyboard.type(text);
    if (by === 'filling') return app.input('goal-amount').fill(text);
    await app.page.evaluate((text) => navigator.clipboard.writeText(text), text);
    return app.page.keyboard.press('ControlOrMeta+V');
  }

  for (const setting of new Set(cases.map(({ locale, currency }) => `${locale} ${currency}`))) {
    it(`reads every case in ${setting}, typed and pasted`, async () => {
      const [locale, currency] = setting.split(' ');
      const app = await open({ locale, permissions });
      await app.input('currency').selectOption(currency);
      const seven = { JPY: 7, KWD: 7000 }[currency] ?? 700;
      for (const { text, by, means } of cases.filter(
        (c) => c.locale === locale && c.currency === currency,
      )) {
        for (const way of [...by, 'filling']) {
          await enter(app, way, text);
          const problem = await app.problemOf(app.input('goal-amount'));
          expect([await savedAmount(app), !!problem])
            .withContext(`${way} ${text}`)
            .toEqual([means ?? seven, means === null]);
        }
      }
    });
  }

  it('groups digits and keeps the caret', async () => {
    const app = await open();
    const amount = app.input('goal-amount');
    await enter(app, 'typing', '1500');
    expect(await amount.inputValue()).toBe('1,500');
    await app.page.keyboard.press('Backspace');
    expect(await amount.inputValue()).toBe('150');
    await app.page.keyboard.press('Home');
    await app.page.keyboard.type('987');
    expect(await amount.inputValue()).toBe('987,150');
    expect(await amount.getAttribute('inputmode')).toBe('decimal');
  });

  it('follows the field’s own undo and redo, which never reach into another plan', async () => {
    const app = await open();
    const amount = app.input('goal-amount');
    const after = async (key) => {
      await amount.press(key);
      return [await amount.inputValue(), await app.figure('target-per-month')];
    };
    await amount.press('End');
    expect(await after('0')).toEqual(['5,000', '$833.34']);
    expect(await after('ControlOrMeta+z')).toEqual(['500', '$83.34']);
    expect(await after('ControlOrMeta+Shift+z')).toEqual(['5,000', '$833.34']);
    await app.openPlan(threeHabits());
    expect(await after('ControlOrMeta+z')).toEqual(['1,800', '$130.11']);
  });

  it('keeps a typed comma or minus, for the reader to judge', async () => {
    const app = await open();
    for (const [text, amount] of [
      ['1234,5', 123450],
      ['1,234,567', 123456700],
      ['12,345.6', 1234560],
    ]) {
      await enter(app, 'typing', text);
      expect(await savedAmount(app))
        .withContext(text)
        .toBe(amount);
    }
    await enter(app, 'typing', '-20');
    expect(await app.problemOf(app.input('goal-amount'))).toBe(
      'This cannot be negative. Still using 7.',
    );
    expect(await savedAmount(app)).toBe(700);
  });

  it('reads k as thousands, and explains any other letter without dropping it', async () => {
    const app = await open();
    const amount = app.input('goal-amount');
    await enter(app, 'typing', '1.5k');
    await amount.press('Enter');
    expect([await savedAmount(app), await amount.inputValue()]).toEqual([150000, '1,500']);
    await enter(app, 'typing', '15x00');
    expect([await savedAmount(app), await amount.inputValue()]).toEqual([700, '15x00']);
    expect(await app.problemOf(amount)).toBe(
      'This is not a number. Use digits only. Still using 7.',
    );
  });

  it('leaves the value from before the field was entered, not the start of what was refused', async () => {
    const app = await open();
    await app.input('goal-months').selectText();
    await app.page.keyboard.type('1200');
    expect(await app.problemOf(app.input('goal-months'))).toBe(
      'Enter 1 to 600 months. Still using 6.',
    );
    expect(await app.figure('target-per-month')).toBe('$83.34');
    await app.page.keyboard.press('Backspace');
    expect(await app.figure('target-per-month')).toBe('$4.17');
  });

  it('reads keys that an input method composes, all of them or only the marks', async () => {
    const app = await open();
    const session = await app.page.context().newCDPSession(app.page);
    for (const composed of [/./, /\D/]) {
      for (const [keys, amount] of [
        ['1234,50', 123450],
        ['1,234,567.5', 123456750],
        ['4.5', 450],
      ]) {
        await enter(app, 'typing', '');
        for (const text of keys) {
          if (composed.test(text)) {
            await session.send('Input.imeSetComposition', {
              text,
              selectionStart: 1,
              selectionEnd: 1,
            });
          }
          await session.send('Input.insertText', { text });
        }
        expect(await savedAmount(app))
          .withContext(`${keys} ${composed}`)
          .toBe(amount);
      }
    }
  });

  it('edits in the middle, around marks, and by text that arrives with no key', async () => {
    const app = await open();
    const amount = app.input('goal-amount');
    const edit = async (text, start, end, change) => {
      await enter(app, 'typing', text);
      // The mask puts its caret back a moment after each key, for the sake of phones.
      await app.page.waitForTimeout(30);
      await amount.evaluate((input, range) => input.setSelectionRange(...range), [start, end]);
      await change(app.page.keyboard);
      return [await amount.inputValue(), await savedAmount(app)];
    };
    expect(await edit('4.50', 1, 1, (keys) => keys.press('Backspace'))).toEqual(['.50', 50]);
    expect(await edit('1234', 3, 3, (keys) => keys.press('Backspace'))).toEqual(['134', 13400]);
    expect(await edit('1234', 3, 3, (keys) => keys.press(','))).toEqual(['12,34', 1234]);
    expect(await edit('1234', 0, 3, (keys) => keys.insertText('987'))).toEqual(['98,734', 9873400]);
  });

  it('takes what was typed before the page was bound, and masks the rest', async () => {
    const app = await open({
      beforeLoad: `new MutationObserver((_, observer) => {
        const input = document.querySelector('[name=goal-amount]');
        if (!input) return;
        observer.disconnect();
        input.focus();
        input.value = '90';
      }).observe(document, { childList: true, subtree: true })`,
    });
    await eventually(() => app.figure('target-per-month'), '$15.00');
    await app.page.keyboard.type('00');
    expect([await app.input('goal-amount').inputValue(), await savedAmount(app)]).toEqual([
      '9,000',
      900000,
    ]);
  });

  it('explains an empty field and 0 months, and leaves the last good value in force', async () => {
    const app = await open();
    await app.input('goal-amount').fill('');
    await app.input('goal-months').fill('0');
    await app.input('goal-name').focus();
    expect(await app.problemOf(app.input('goal-amount'))).toBe('Enter a number. Still using 500.');
    expect(await app.problemOf(app.input('goal-months'))).toBe(
      'Enter 1 to 600 months. Still using 6.',
    );
    expect(await app.figure('target-per-month')).toBe('$83.34');
  });
});
