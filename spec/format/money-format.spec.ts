import fc from 'fast-check';
import { moneyFormat } from '../../src/format/money-format';

describe('money formatting', () => {
  const dollars = moneyFormat('en-US', 'USD');

  it('puts the minus first and never on zero', () => {
    expect([-3159, -0, 150000].map(dollars.exact)).toEqual(['-$31.59', '$0.00', '$1,500.00']);
  });

  it('drops the decimals of whole amounts in sentences and fields', () => {
    expect([50000, 310].map(dollars.short)).toEqual(['$500', '$3.10']);
    expect([150000, 310].map(dollars.bare)).toEqual(['1,500', '3.10']);
  });

  it('groups digits on an axis as it does in a sentence', () => {
    const axis = (locale) => moneyFormat(locale, 'EUR').compact(150000).replace(/\s/g, ' ');
    expect(['de-DE', 'en-IE'].map(axis)).toEqual(['1.500 €', '€1.5K']);
  });

  it('prints amounts too large for accounting', () => {
    expect(dollars.exact(2e24)).toBe('$20,000,000,000,000,000,000,000');
  });

  it('writes any amount as the locale does', () => {
    const locales = fc.constantFrom(
      'en-US',
      'de-DE',
      'de-CH',
      'fr-FR',
      'es-ES',
      'en-IN',
      'ja-JP',
      'sv-SE',
      'nl-NL',
      'he-IL',
      'pt-BR',
    );
    const currencies = fc.constantFrom(
      ['USD', 2],
      ['EUR', 2],
      ['JPY', 0],
      ['KWD', 3],
      ['INR', 2],
      ['HUF', 2],
    );
    const amounts = fc.oneof(
      fc.integer({ min: -1e6, max: 1e6 }),
      fc.integer({ min: -1e12, max: 1e12 }),
    );
    fc.assert(
      fc.property(locales, currencies, amounts, (locale, [currency, decimals], amount) => {
        const intl = new Intl.NumberFormat(locale, {
          style: 'currency',
          currency,
          minimumFractionDigits: decimals,
        });
        expect(moneyFormat(locale, currency).exact(amount)).toBe(
          intl.format(amount / 10 ** decimals),
        );
      }),
    );
  });
});
