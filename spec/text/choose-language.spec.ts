import { wellFormed, chooseLanguage } from '../../src/text/choose-language';

describe('Choosing a language', () => {
  for (const [browser, chosen, language, locale] of [
    ['en-US', undefined, 'en', 'en-US'],
    ['de-CH en', undefined, 'de', 'de-CH'],
    ['pt', undefined, 'pt', 'pt'],
    ['ja-JP', undefined, 'en', 'ja-JP'],
    ['it-IT en-US de', undefined, 'en', 'it-IT'],
    ['ca-ES es en', undefined, 'es', 'es-ES'],
    ['de-DE', 'en', 'en', 'en-DE'],
    ['zh-Hant-TW', 'fr', 'fr', 'fr-TW'],
    ['es-419', 'es', 'es', 'es-419'],
    ['fr-CA', 'xx', 'fr', 'fr-CA'],
  ]) {
    it(`gives ${language} with ${locale} for ${browser}, with ${chosen ?? 'none'} chosen`, () => {
      const offered = ['de', 'en', 'es', 'fr', 'pt'];
      expect(chooseLanguage(offered, browser.split(' '), chosen)).toEqual({ language, locale });
    });
  }
});

describe('A browser’s language tags', () => {
  it('are mended or dropped where Intl would refuse them', () => {
    expect(wellFormed(['C', 'en-US@posix', 'de_AT', 'zh-Hant-TW', 'es-419', 'POSIX'])).toEqual([
      'en-US',
      'de-AT',
      'zh-Hant-TW',
      'es-419',
    ]);
    expect(wellFormed(['C', ''])).toEqual(['en-US']);
  });
});
