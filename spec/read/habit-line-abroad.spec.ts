import { readCatalogues } from '../../scripts/generate/catalogue';
import { moneyFormat } from '../../src/format/money-format';
import { readHabitLine } from '../../src/read/habit-line/read-habit-line';
import { speak } from '../../src/text/language';
import { readFixture } from '../support/plans';
import { readFileSync } from 'node:fs';

const catalogues = readCatalogues();

function read(text, locale, currency) {
  speak(locale.slice(0, 2), locale);
  return readHabitLine(text, moneyFormat(locale, currency), '2026-12-21');
}

/** "lunch | 1250 | 1x3/1 week" is one a day on three days of every one week. "?" is a question. */
function summary({ name, price, rhythm, renews, problem }) {
  if (problem) return '?';
  const often = `${rhythm.perDay}x${rhythm.days}/${rhythm.every} ${rhythm.per}`;
  return [name, price, often, renews].filter(Boolean).join(' | ');
}

describe('A habit typed in another language', () => {
  afterEach(() => speak('en', 'en'));

  it('gives each sample its yearly cost, or asks', () => {
    const inYear = { day: 365.25, week: 365.25 / 7, month: 12, year: 1 };
    for (const sample of readFixture('habit-lines-abroad.json').cases) {
      const { name, price, rhythm, problem } = read(sample.text, sample.locale, sample.currency);
      const cost = problem
        ? null
        : (price * rhythm.perDay * rhythm.days * inYear[rhythm.per]) / rhythm.every;
      expect([name, cost])
        .withContext(sample.text)
        .toEqual([
          sample.name,
          sample.costPerYear && {
            asymmetricMatch: (found) => Math.abs(found - sample.costPerYear) <= 0.5,
          },
        ]);
    }
  });

  for (const section of readFileSync('spec/fixtures/wordings-abroad.txt', 'utf8')
    .split('\n\n')
    .slice(1)) {
    const [setting, ...rows] = section.trim().split('\n');
    it(`reads everyday wordings in ${setting}, with or without accents`, () => {
      const plain = (text) => text.normalize('NFD').replace(/\p{M}/gu, '');
      for (const [text, expected] of rows.map((row) => row.split(' => '))) {
        const found = summary(read(text, ...setting.split(' ')));
        expect(found).withContext(text).toBe(expected);
        if (found === expected)
          expect(summary(read(plain(text), ...setting.split(' '))))
            .withContext(plain(text))
            .toBe(plain(expected));
      }
    });
  }

  for (const language of ['de', 'es', 'fr', 'pt']) {
    it(`reads English in ${language} as it does in English`, () => {
      const source = readFileSync('spec/read/habit-line.spec.ts', 'utf8');
      const lines = [...source.matchAll(/^ +([^'\n]+) => [^\n]+ \| /gm)].map(([, text]) => text);
      expect(lines.length).toBeGreaterThan(150);
      const inLanguage = (spoken, text) => {
        speak(spoken, 'en-GB');
        return summary(readHabitLine(text, moneyFormat('en-GB', 'GBP'), '2026-12-21'));
      };
      const english = lines.map((text) => `${text} => ${inLanguage('en', text)}`);
      expect(lines.map((text) => `${text} => ${inLanguage(language, text)}`)).toEqual(english);
    });
  }

  it('quotes the person’s own words in a question', () => {
    expect(read('faxina 150 quinzenal', 'pt-BR', 'BRL').problem).toMatch(
      /quinzenal.*(twice a month|duas vezes por mês)/,
    );
    expect(read('Eis 3 täglich im Sommer', 'de-DE', 'EUR').problem).toContain('im Sommer');
  });

  for (const [language, { 'habit-entry': say }] of Object.entries(catalogues)) {
    it(`understands what the chips, the placeholder and the hints suggest in ${language}`, () => {
      const summaryOf = (text) => summary(read(text, language, 'EUR'));
      const rhythms = [...say.noRhythm.matchAll(/[“„«]\s*(.+?)\s*[”“»]/g)].map(([, text]) => text);
      expect(rhythms.length).toBeGreaterThan(0);
      for (const chip of [say.lunchOut, say.takeaway, say.streaming, say.drinks, say.taxis]) {
        for (const rhythm of [...rhythms, say.weekly])
          expect(summaryOf(`${chip} 12 ${rhythm}`))
            .withContext(rhythm)
            .toContain(`${chip} | 1200 | `);
      }
      const example = say.placeholder.replace(/.*:\s*/, '').replace('{price}', '12');
      expect(summaryOf(example)).withContext(example).toContain('| 1200 | 1x2/1 week');
    });
  }
});
