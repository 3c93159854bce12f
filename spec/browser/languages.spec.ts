import { readCatalogues } from '../../scripts/generate/catalogue';
import { eventually } from '../support/browser/app-page';
import { useApp } from '../support/browser/use-app';

const catalogues = readCatalogues();

describe('The person’s language and money', () => {
  const open = useApp();
  const speech = (app) =>
    app.page.evaluate(() => [
      document.documentElement.lang,
      document.title,
      document.querySelector('meta[name=description]').content,
    ]);
  const speechOf = (language) => {
    const { title, description } = catalogues[language].page;
    return [language, title, description];
  };

  it('gives any other language English text, with its own currency and prices', async () => {
    const app = await open({ locale: 'ja-JP' });
    expect(await speech(app)).toEqual(speechOf('en'));
    expect(await app.input('currency').inputValue()).toBe('JPY');
    expect(await app.input('goal-amount').inputValue()).toBe('80,000');
    await app.advised();
    await app.input('currency').selectOption('USD');
    await eventually(() => app.input('goal-amount').inputValue(), '500');
  });

  it('groups a field’s digits and places its sign as the locale does', async () => {
    for (const [locale, typed, signs] of [
      ['en-IN', '12,34,567', ['"₹"', 'none']],
      ['it-IT', '1.234.567', ['none', '"\u00a0€"']],
    ]) {
      const app = await open({ locale });
      const amount = app.input('goal-amount');
      await amount.selectText();
      await app.page.keyboard.type('1234567');
      expect(await amount.inputValue()).toBe(typed);
      await amount.blur();
      expect(await amount.inputValue()).toBe(typed);
      const found = await amount.evaluate((input) =>
        ['::before', '::after'].map(
          (side) => getComputedStyle(input.closest('.money'), side).content,
        ),
      );
      expect(found).toEqual(signs);
    }
  });

  it('offers each catalogue by its own name, and keeps the choice and the plan', async () => {
    const app = await open();
    expect((await app.input('language').locator('option').allTextContents()).sort()).toEqual(
      Object.values(catalogues)
        .map(({ page }) => page.languageName)
        .sort(),
    );
    await app.input('goal-amount').fill('730');
    for (const language of Object.keys(catalogues).filter((each) => each !== 'en')) {
      const reloaded = app.page.waitForEvent('load');
      await app.input('language').selectOption(language);
      await reloaded;
      await app.page.reload();
      expect(await speech(app)).toEqual(speechOf(language));
      const { goal, currency, prices } = await app.exportedPlan();
      expect([goal.amount, currency]).toEqual([730_00, 'USD']);
      expect(prices.items[3].name).toBe(catalogues[language].names.homeBrewed);
    }
  });
});
