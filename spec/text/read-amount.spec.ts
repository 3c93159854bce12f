import fc from 'fast-check';
import { RANGES } from '../../src/domain/plan/limits';
import { moneyFormat } from '../../src/text/money-format';
import { moneyCodec } from '../../src/view-models/common/codecs';
import { readFixture } from '../support/plans';

const codec = (locale, currency) => moneyCodec(moneyFormat(locale, currency), RANGES.amount);

describe('Reading an amount', () => {
  it('gives what each case means, or a reason', () => {
    for (const { text, locale, currency, means } of readFixture('amounts.json').cases) {
      expect(codec(locale, currency).read(text))
        .withContext(text)
        .toEqual(means === null ? { problem: jasmine.any(String) } : { value: means });
    }
  });

  it('reads back what a locale writes, and what the field itself shows', () => {
    const anyLocale = fc.constantFrom(
      'en-US',
      'de-DE',
      'fr-FR',
      'de-CH',
      'en-IN',
      'es-ES',
      'sv-SE',
      'pt-BR',
      'ja-JP',
    );
    const anyCurrency = fc.constantFrom(['USD', 2], ['EUR', 2], ['JPY', 0], ['KWD', 3], ['SEK', 2]);
    const anyAmount = fc.oneof(fc.nat(2e6), fc.integer({ min: 0, max: 1e12 }));
    fc.assert(
      fc.property(anyLocale, anyCurrency, anyAmount, (locale, [currency, decimals], value) => {
        const { read, show } = codec(locale, currency);
        const written = (value / 10 ** decimals).toLocaleString(locale, {
          style: 'currency',
          currency,
        });
        expect(read(written)).withContext(written).toEqual({ value });
        expect(read(show(value)))
          .withContext(show(value))
          .toEqual({ value });
      }),
    );
  });

  it('never drops or invents a digit', () => {
    const { read } = codec('en-US', 'USD');
    const significant = (text) => text.replace(/\D/g, '').replace(/^0+|0+$/g, '');
    fc.assert(
      fc.property(
        fc.string({ unit: fc.constantFrom(...'0123456789.,- k$'), maxLength: 7 }),
        (text) => {
          const { value, problem } = read(text);
          if (problem) return;
          expect(text).not.toMatch(/[-k]/);
          expect(significant(String(value))).toBe(significant(text));
        },
      ),
      { numRuns: 2000 },
    );
  });
});
