import { planProblem } from '../../src/domain/check-plan';
import { changeCurrency } from '../../src/domain/plan/change-currency';
import {
  hasOnlyExampleHabit,
  scaledExamplePrices,
} from '../../src/domain/plan/example/example-edits';
import { hasExampleGoal } from '../../src/domain/plan/example/example-goal';
import { examplePlan } from '../../src/domain/plan/example/example-plan';
import { withCurrency, withExampleNamesIn } from '../../src/domain/plan/example/local-example';
import { currencyOfRegion, lunchPrice } from '../../src/domain/plan/example/price-levels';
import { withExamplePrices } from '../../src/domain/plan/price-edits';
import { readCatalogues } from '../../scripts/generate/catalogue';
import { homeRegion } from '../../src/text/choose-language';

const TODAY = '2027-01-04';
const LETTERS = [...'ABCDEFGHIJKLMNOPQRSTUVWXYZ'];
const regionNames = new Intl.DisplayNames('en', { type: 'region', fallback: 'none' });
const REGIONS = LETTERS.flatMap((a) => LETTERS.map((b) => a + b)).filter(
  (region) => regionNames.of(region) && new Intl.Locale(`und-${region}`).region === region,
);
const CURRENCIES = [...new Set(REGIONS.map(currencyOfRegion))];
const latteIn = (plan) => plan.prices.items[1].sizes[1].price;
function withLatteAt(plan, price) {
  const copy = structuredClone(plan);
  copy.prices.items[1].sizes[1].price = price;
  return copy;
}

describe('The example in other money and languages', () => {
  it('takes the currency of the browser’s region', () => {
    const expected = {
      ...{ 'en-US': 'USD', en: 'USD', de: 'EUR', ja: 'JPY', pt: 'BRL', 'pt-PT': 'EUR' },
      ...{ 'de-LI': 'CHF', 'zh-Hant-TW': 'TWD', 'fr-SN': 'XOF', 'es-EC': 'USD', 'es-419': 'USD' },
      ...{ 'bg-BG': 'EUR', 'sq-XK': 'EUR', 'en-IN': 'INR', 'de de-CH': 'CHF', 'fr en-GB': 'EUR' },
    };
    for (const [tags, currency] of Object.entries(expected))
      expect(currencyOfRegion(homeRegion(tags.split(' '))))
        .withContext(tags)
        .toBe(currency);
  });

  it('leaves to the dollar only the regions that use it, or have no money of their own', () => {
    expect(REGIONS.filter((region) => currencyOfRegion(region) === 'USD').join(' ')).toBe(
      'AQ AS BQ CP DG EC EZ FM GU IO MH MP PR PW QO SV TC TL UM UN US VG VI XA XB ZW ZZ',
    );
  });

  it('rounds as prices are rounded', () => {
    const inBrief = (currency) => {
      const plan = examplePlan(TODAY, currency);
      return [plan.goal.amount, latteIn(plan), lunchPrice(currency)];
    };
    expect(inBrief('USD')).toEqual([500_00, 3_10, 12_50]);
    expect(inBrief('EUR')).toEqual([600_00, 3_80, 9_10]);
    expect(inBrief('JPY')).toEqual([80_000, 520, 1250]);
    expect(inBrief('KWD')).toEqual([250_000, 1_700, 4_100]);
  });

  it('is a good plan in every currency, with each larger size dearer', () => {
    for (const currency of CURRENCIES) {
      const plan = examplePlan(TODAY, currency);
      expect(planProblem(plan)).withContext(currency).toBeUndefined();
      for (const { sizes } of plan.prices.items)
        expect(sizes.every(({ price }, at) => price > (sizes[at - 1]?.price ?? 0)))
          .withContext(currency)
          .toBeTrue();
    }
  });

  it('is recognised in every language, and as version 1.0 stored it', () => {
    const languages = Object.keys(readCatalogues());
    for (const currency of ['USD', 'EUR', 'JPY', 'KWD']) {
      const released = changeCurrency(examplePlan(TODAY), currency);
      for (const plan of [
        released,
        ...languages.map((each) => examplePlan(TODAY, currency, each)),
      ]) {
        expect([hasExampleGoal(plan), hasOnlyExampleHabit(plan)]).toEqual([true, true]);
        expect(scaledExamplePrices(withLatteAt(plan, 9000))).toBeDefined();
        expect(latteIn({ prices: withExamplePrices(plan.prices, 'JPY') })).toBe(520);
        expect(withExampleNamesIn(withCurrency(plan, 'GBP'), 'en').goal).toEqual(
          examplePlan(TODAY, 'GBP').goal,
        );
      }
    }
    for (const language of languages)
      expect(withExampleNamesIn(examplePlan(TODAY), language)).toEqual(
        examplePlan(TODAY, 'USD', language),
      );
  });

  it('follows a change of currency, while a person’s own amounts keep their numbers', () => {
    const example = examplePlan(TODAY);
    expect(withCurrency(example, 'JPY')).toEqual(examplePlan(TODAY, 'JPY'));
    expect(withCurrency(examplePlan(TODAY, 'JPY'), 'USD')).toEqual(example);
    const ownGoal = withCurrency({ ...example, goal: { ...example.goal, amount: 900_00 } }, 'JPY');
    expect([ownGoal.goal.amount, latteIn(ownGoal)]).toEqual([900, 520]);
    expect(latteIn(withCurrency(withLatteAt(example, 6_00), 'JPY'))).toBe(6);
    const followed = withCurrency({ ...example, following: 's1' }, 'JPY');
    expect([followed.goal.amount, latteIn(followed)]).toEqual([500, 3]);
  });
});
