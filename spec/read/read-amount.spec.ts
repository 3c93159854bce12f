import fc from 'fast-check';
import { RANGES } from '../../src/domain/plan/limits';
import { moneyFormat } from '../../src/format/money-format';
import { speak } from '../../src/text/language';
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

  it('reads k as thousands, and refuses any other letter', () => {
    const { read } = codec('en-US', 'USD');
    expect(['5k', '$1.2K', '1,5 k', '.25k', '1.23456k'].map(read)).toEqual(
      [500000, 120000, 150000, 25000, 123456].map((value) => ({ value })),
    );
    expect(codec('en-ZM', 'ZMW').read('5K')).toEqual({ value: 500000 });
    for (const text of ['5m', '5kk', 'k', '5k5', '15x00', '1.234567k']) {
      expect(read(text).problem).withContext(text).toBeDefined();
    }
  });

  it('reads the spoken language’s word for thousands, and no other’s', () => {
    const readIn = (locale, text) => {
      speak(locale.slice(0, 2), locale);
      const reading = codec(locale, 'EUR').read(text);
      speak('en', 'en');
      return reading.value;
    };
    expect([
      readIn('pt-BR', '8 mil'),
      readIn('es-ES', '2,5 mil €'),
      readIn('de-DE', '3 Tausend'),
      readIn('en-IE', '8 mil'),
      readIn('pt-BR', '8 mi'),
    ]).toEqual([800000, 250000, 300000, undefined, undefined]);
  });

  it('reads the local spellings of the plan’s own currency', () => {
    const { read } = codec('de-CH', 'CHF');
    expect(['Fr. 4.50', 'sfr 4.50', '4.50 Fr.', 'Fr. 4.–'].map(read)).toEqual(
      [450, 450, 450, 400].map((value) => ({ value })),
    );
    expect(codec('en-IN', 'INR').read('Rs. 1,500')).toEqual({ value: 150000 });
    expect(codec('sv-SE', 'SEK').read('5kr')).toEqual({ value: 500 });
    expect(codec('en-US', 'USD').read('Fr. 4.50').problem).toBeDefined();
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
          expect(text).not.toMatch(/(?<!\d[.,]-?)-|k.*[\dk]/);
          expect(significant(String(value))).toBe(significant(text));
        },
      ),
      { numRuns: 2000 },
    );
  });
});
