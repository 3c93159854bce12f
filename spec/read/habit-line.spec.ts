import fc from 'fast-check';
import { planProblem } from '../../src/domain/check-plan';
import { readHabitLine } from '../../src/read/habit-line/read-habit-line';
import { moneyFormat } from '../../src/format/money-format';
import { readFixture, threeHabits } from '../support/plans';

const TODAY = '2026-12-21';
const dollars = moneyFormat('en-US', 'USD');
const pounds = moneyFormat('en-GB', 'GBP');
const read = (text, money = dollars) => readHabitLine(text, money, TODAY);

/** "lunch | 1250 | 1x3/1 week" is one a day on three days of every one week. "?" is absent. */
function summary({ name, price, rhythm, renews }) {
  const often = rhythm && `${rhythm.perDay}x${rhythm.days}/${rhythm.every} ${rhythm.per}`;
  return [name, price, often, ...(renews ? [renews] : [])].map((part) => part ?? '?').join(' | ');
}

function expectLines(table, money = dollars) {
  for (const row of table.trim().split('\n')) {
    const [text, expected] = row.trim().split(' => ');
    const line = read(text, money);
    expect(summary(line)).withContext(text).toBe(expected);
    expect(!!line.problem).withContext(`${text}: ${line.problem}`).toBe(expected.includes('?'));
  }
}

describe('A habit in one line', () => {
  it('gives each sample its yearly cost, or asks', () => {
    const inYear = { day: 365.25, week: 365.25 / 7, month: 12, year: 1 };
    for (const sample of readFixture('habit-lines.json').cases) {
      const { text, locale = 'en-US', currency = 'USD' } = sample;
      const { name, price, rhythm, problem } = read(text, moneyFormat(locale, currency));
      const { perDay, days, per, every } = rhythm ?? {};
      const cost = problem ? null : (price * perDay * days * inYear[per]) / every;
      expect(cost === null)
        .withContext(text)
        .toBe(sample.costPerYear === null);
      expect(Math.abs(cost - sample.costPerYear))
        .withContext(text)
        .toBeLessThanOrEqual(0.5);
      expect(name).withContext(text).toContain(sample.name);
    }
  });

  it('takes no harm from extra words', () => {
    expectLines(
      `
      flat white £3.85 on 4 shift days a week => flat white | 385 | 1x4/1 week
      flat white on 4 early shift days a week 3.85 => flat white | 385 | 1x4/1 week
      lunch 8 on my 3 office days each week => lunch | 800 | 1x3/1 week
      coffee 3 on 2 school mornings a week => coffee | 300 | 1x2/1 week
      coffee 3 four working days per week => coffee | 300 | 1x4/1 week
      coffee 3 two days a week => coffee | 300 | 1x2/1 week
      takeaway 25 on 2 lazy nights a month => takeaway | 2500 | 1x2/1 month
      2 coffees at 3 on 4 shift days a week => coffee | 300 | 2x4/1 week
      2 spa days a month at 80 => spa day | 8000 | 1x2/1 month
      sandwich 4 every work day on the way in => sandwich | 400 | 1x5/1 week
      vapes 15 roughly once a week or so => vapes | 1500 | 1x1/1 week
      taxi 12 twice a week on average => taxi | 1200 | 1x2/1 week
      taxi 12 twice a week when it rains => taxi | 1200 | ?
      coffee 3 on shift days => coffee | 300 | ?`,
      pounds,
    );
  });

  it('takes a well-known service as monthly, unless the line says or suggests otherwise', () => {
    expectLines(`
      netflix 12.99 => netflix | 1299 | 1x1/1 month
      Disney+ 9 => Disney+ | 900 | 1x1/1 month
      Spotify family 17 => Spotify family | 1700 | 1x1/1 month
      Amazon Prime 139 a year => Amazon Prime | 13900 | 1x1/1 year
      Amazon Prime 139 renews 3 Oct => Amazon Prime | 13900 | ? | 2027-10-03
      Disney tickets 120 => Disney tickets | 12000 | ?
      gym 34 => gym | 3400 | ?`);
    const flags = ['netflix 12', 'netflix 12 a month'].map((text) => read(text).isTakenAsMonthly);
    expect(flags).toEqual([true, undefined]);
  });

  it('knows when only the rhythm is lacking, and takes an answer only then', () => {
    const lines = ['gym 34', 'gym', '34', 'gym 34 bimonthly', 'gym 34 in summer'];
    expect(lines.filter((text) => read(text).lacksOnlyRhythm)).toEqual(['gym 34']);
    const answered = (text, answer) => summary(readHabitLine(text, dollars, TODAY, answer));
    expect(answered('2 coffees at 3', 'weekdays')).toBe('coffee | 300 | 2x5/1 week');
    expect(answered('2 coffees at 3', 'weekly')).toBe('coffee | 300 | 1x2/1 week');
    expect(answered('gym 34 renews 3 Oct', 'yearly')).toBe('gym | 3400 | 1x1/1 year | 2027-10-03');
    expect(answered('gym 34 bimonthly', 'monthly')).toBe('gym | 3400 | ?');
  });

  it('reads periods, long and short', () => {
    expectLines(`
      lunch 12 3x/week => lunch | 1200 | 1x3/1 week
      lunch 12 3x a week => lunch | 1200 | 1x3/1 week
      lunch 12 3 x per wk => lunch | 1200 | 1x3/1 week
      lunch 12.50 x3 weekly => lunch | 1250 | 1x3/1 week
      lunch 12.50 3x week => lunch | 1250 | 1x3/1 week
      lunch 12.50 3/week => lunch | 1250 | 1x3/1 week
      lunch 12.50 x 5 days a week => lunch | 1250 | 1x5/1 week
      lunch, $12.50, 3 days a week => lunch | 1250 | 1x3/1 week
      Lunch - 12 - 3 times a week. => Lunch | 1200 | 1x3/1 week
      lunch 9 four days per week => lunch | 900 | 1x4/1 week
      yoga 15 twice weekly => yoga | 1500 | 1x2/1 week
      yoga 15 once a week => yoga | 1500 | 1x1/1 week
      yoga 15 3 times a fortnight => yoga | 1500 | 1x3/2 week
      bus 2 10 times a week => bus | 200 | 2x5/1 week
      rent 900 pcm => rent | 90000 | 1x1/1 month
      rent 900pm => rent | 90000 | 1x1/1 month
      rent 200 p/w => rent | 20000 | 1x1/1 week
      insurance 300 p.a. => insurance | 30000 | 1x1/1 year
      insurance 1.2k per annum => insurance | 120000 | 1x1/1 year
      insurance 1,200/yr => insurance | 120000 | 1x1/1 year
      gym 40 month => gym | 4000 | 1x1/1 month
      gym 40 / m => gym | 4000 | 1x1/1 month
      GYM 40 MONTHLY => GYM | 4000 | 1x1/1 month
      cleaner 40 every other week => cleaner | 4000 | 1x1/2 week
      cleaner 40 every second week => cleaner | 4000 | 1x1/2 week
      cleaner 40 once every two weeks => cleaner | 4000 | 1x1/2 week
      vape 12 every ten days => vape | 1200 | 1x1/10 day
      vape 12 every 3rd day => vape | 1200 | 1x1/3 day
      vape 12 on alternate days => vape | 1200 | 1x1/2 day
      haircut 35 6-weekly => haircut | 3500 | 1x1/6 week
      haircut 35 once in 6 weeks => haircut | 3500 | 1x1/6 week
      dentist 90 twice a year => dentist | 9000 | 1x2/1 year
      dentist 90 semi-annually => dentist | 9000 | 1x1/6 month
      water 90 a quarter => water | 9000 | 1x1/3 month
      sitter 50 semimonthly => sitter | 5000 | 1x2/1 month
      phone 800 every 2 years => phone | 80000 | 1x1/2 year
      coffee 4 every morning => coffee | 400 | 1x7/1 week
      coffee 4 twice daily => coffee | 400 | 2x7/1 week
      coffee 4 a day 5 days a week => coffee | 400 | 1x5/1 week
      wine 8 three nights a week => wine | 800 | 1x3/1 week`);
  });

  it('reads named days', () => {
    expectLines(`
      coffee 4 twice a day on weekdays => coffee | 400 | 2x5/1 week
      coffee 4 every weekday morning => coffee | 400 | 1x5/1 week
      coffee 4 each working day => coffee | 400 | 1x5/1 week
      coffee 4 per workday => coffee | 400 | 1x5/1 week
      brunch 20 at weekends => brunch | 2000 | 1x2/1 week
      brunch 20 on the weekend => brunch | 2000 | 1x2/1 week
      brunch 20 a weekend => brunch | 2000 | 1x1/1 week
      yoga 12 Mon, Wed and Fri => yoga | 1200 | 1x3/1 week
      yoga 12 mon/wed/fri => yoga | 1200 | 1x3/1 week
      yoga 12 Mon-Wed-Fri => yoga | 1200 | 1x3/1 week
      yoga 12 on Tuesdays & Thursdays => yoga | 1200 | 1x2/1 week
      yoga 12 twice a week on Tue and Thu => yoga | 1200 | 1x2/1 week
      bus 3 from Monday to Thursday => bus | 300 | 1x4/1 week
      beer 6 Fri-Sun => beer | 600 | 1x3/1 week
      beer 6 Sat through Tue => beer | 600 | 1x4/1 week
      bus 3 weekdays and Saturdays => bus | 300 | 1x6/1 week
      paper 2 every day except Sunday => paper | 200 | 1x6/1 week
      lunch 9 weekdays but not Fridays => lunch | 900 | 1x4/1 week
      pizza 18 every other Friday => pizza | 1800 | 1x1/2 week
      pizza 18 fortnightly on Fridays => pizza | 1800 | 1x1/2 week
      pizza 18 every Friday night => pizza | 1800 | 1x1/1 week
      club 10 first Monday of the month => club | 1000 | 1x1/1 month
      sitter 50 on the 1st and 15th => sitter | 5000 | 1x2/1 month
      rent 900 a month on the 1st => rent | 90000 | 1x1/1 month`);
  });

  it('reads the parts in any order, and in a sentence', () => {
    expectLines(
      `
      a £3.80 flat white on weekdays => flat white | 380 | 1x5/1 week
      lunch at £8.50 three times a week => lunch | 850 | 1x3/1 week
      a gym at £420 a year that renews in four months => gym | 42000 | 1x1/1 year | 2027-04-21
      a £30 haircut every six weeks => haircut | 3000 | 1x1/6 week
      every Friday fish and chips 11 => fish and chips | 1100 | 1x1/1 week
      I spend about 20 quid a week on snacks => snacks | 2000 | 1x1/1 week
      weekly shop 80 => shop | 8000 | 1x1/1 week
      coffee 3 daily at Pret => coffee at Pret | 300 | 1x7/1 week
      coffee at 8am 3 daily => coffee | 300 | 1x7/1 week
      15 Netflix monthly => Netflix | 1500 | 1x1/1 month
      gum 80p a day => gum | 80 | 1x7/1 week
      gym forty pounds a month => gym | 4000 | 1x1/1 month
      gym: 40 GBP (monthly) => gym | 4000 | 1x1/1 month
      gym: 40 a month => gym | 4000 | 1x1/1 month
      yoga 15 a class twice a week => yoga | 1500 | 1x2/1 week`,
      pounds,
    );
  });

  it('tells a quantity from a price', () => {
    expectLines(`
      two lattes every day at 5 => latte | 500 | 2x7/1 week
      3 beers at 6 on Fridays => beer | 600 | 3x1/1 week
      3 pastries a week, 2.50 each => pastry | 250 | 1x3/1 week
      2 cups of tea a day @ 2 => cup of tea | 200 | 2x7/1 week
      2 beers at $6 three times a week => beer | 600 | 2x3/1 week
      coffee 3.20 2 a day => coffee | 320 | 2x7/1 week
      coffee 2 a day at 3 => coffee | 300 | 2x7/1 week
      coffee 2 x 3.20 daily => coffee | 320 | 2x7/1 week
      2x coffee 3.20 daily => coffee | 320 | 2x7/1 week
      coffee 3.20 twice on Sundays => coffee | 320 | 2x1/1 week
      one coffee a day 3 => coffee | 300 | 1x7/1 week
      cigarettes 12 a pack 2 packs a week => cigarettes | 1200 | 1x2/1 week
      2 coffees a day => coffee | ? | 2x7/1 week
      2 coffees for 6.40 daily => coffee | ? | 2x7/1 week
      2 coffees 6.40 a day => coffee | ? | 2x7/1 week
      haircut $35 6 weekly => haircut | 3500 | ?`);
  });

  it('leaves digits and words of time in a name', () => {
    expectLines(`
      Microsoft 365 99 a year => Microsoft 365 | 9900 | 1x1/1 year
      Studio 54 $9.99 a month => Studio 54 | 999 | 1x1/1 month
      24 Hour Fitness 40 a month => 24 Hour Fitness | 4000 | 1x1/1 month
      Route 66 diner 20 weekly => Route 66 diner | 2000 | 1x1/1 week
      Five Guys 15 on Fridays => Five Guys | 1500 | 1x1/1 week
      1Password 36 yearly => 1Password | 3600 | 1x1/1 year
      vitamin B12 9 monthly => vitamin B12 | 900 | 1x1/1 month
      5-a-side 6 weekly => 5-a-side | 600 | 1x1/1 week
      6 pack of beer 10 weekly => 6 pack of beer | 1000 | 1x1/1 week
      Netflix 4K 23 a month => Netflix 4K | 2300 | 1x1/1 month
      dinner for 2 $60 monthly => dinner for 2 | 6000 | 1x1/1 month
      dinner for two 60 monthly => dinner for two | 6000 | 1x1/1 month
      Disney+ 8 a month => Disney+ | 800 | 1x1/1 month
      Daily Mail 20 a month => Daily Mail | 2000 | 1x1/1 month
      Sunday roast 15 monthly => Sunday roast | 1500 | 1x1/1 month
      The New York Times 4 a week => The New York Times | 400 | 1x1/1 week
      sun cream 8 monthly => sun cream | 800 | 1x1/1 month
      day care 60 on weekdays => day care | 6000 | 1x5/1 week
      <b>tea</b> 2 daily => <b>tea</b> | 200 | 1x7/1 week`);
  });

  it('reads prices as their country writes them', () => {
    expectLines(
      'Miete 1.200 € monthly => Miete | 120000 | 1x1/1 month',
      moneyFormat('de-DE', 'EUR'),
    );
    expectLines(
      'loyer 1 200,50 monthly => loyer | 120050 | 1x1/1 month',
      moneyFormat('fr-FR', 'EUR'),
    );
    expectLines('Kafi Fr. 4.50 daily => Kafi | 450 | 1x7/1 week', moneyFormat('de-CH', 'CHF'));
    expectLines(
      'ラーメン ¥９００ weekly => ラーメン | 900 | 1x1/1 week',
      moneyFormat('ja-JP', 'JPY'),
    );
    expectLines('tea $2,50 daily => tea | 250 | 1x7/1 week', moneyFormat('en-US', 'CAD'));
  });

  it('reads a renewal, for a rhythm that can have one', () => {
    expectLines(`
      gym 420 a year renews 3 Oct => gym | 42000 | 1x1/1 year | 2027-10-03
      gym 420 a year, renews on December 25th => gym | 42000 | 1x1/1 year | 2026-12-25
      gym 420 yearly renewing on 2027-04-21 => gym | 42000 | 1x1/1 year | 2027-04-21
      gym renews 3rd of March 2028 420 a year => gym | 42000 | 1x1/1 year | 2028-03-03
      gym 420 a year renews 21/4 => gym | 42000 | 1x1/1 year | 2027-04-21
      gym 420 a year due 29 Feb => gym | 42000 | 1x1/1 year | 2028-02-29
      water 90 quarterly next payment in 2 weeks => water | 9000 | 1x1/3 month | 2027-01-04
      car 300 twice a year renews tomorrow => car | 30000 | 1x1/6 month | 2026-12-22
      gym 420 renews yearly => gym | 42000 | 1x1/1 year
      films 15 a month renews 3 Oct => films | 1500 | 1x1/1 month
      gym 420 renews 3 Oct => gym | 42000 | ? | 2027-10-03`);
    for (const when of ['3/10', 'in October', '31 Feb', 'next month', 'in a few months']) {
      const { name, renews, problem } = read(`gym 420 a year renews ${when}`);
      expect([name, renews, !!problem]).withContext(when).toEqual(['gym', undefined, true]);
    }
    for (const line of ['insurance 480 yearly in June', 'insurance 480 a year, every March']) {
      const { name, price, problem } = read(line);
      expect([name, price, problem]).toEqual([
        'insurance',
        48000,
        jasmine.stringContaining('Give a day'),
      ]);
    }
  });

  it('asks about what is missing, has two meanings or is out of range', () => {
    expectLines(`
      12 a week => ? | 1200 | 1x1/1 week
      chips 2 every 2nd Tuesday => chips | 200 | ?
      gym 40 biweekly => gym | 4000 | ?
      gym 40 bi-annually => gym | 4000 | ?
      lunch 12 3-4 times a week => lunch | 1200 | ?
      lunch 12 once or twice a week => lunch | 1200 | ?
      lunch 12 a few times a week => lunch | 1200 | ?
      lunch 12 most weekdays => lunch | 1200 | ?
      lunch 12 1.5 times a week => lunch | 1200 | ?
      haircut 30 every 4 to 6 weeks => haircut | 3000 | ?
      gym 40 a month 3 times a week => gym | 4000 | ?
      gym 40 a month on Mondays => gym | 4000 | ?
      lunch 50 a week on weekdays => lunch | 5000 | ?
      ice cream 4 daily in summer => ice cream | 400 | ?
      course 40 a week for 6 weeks => course | 4000 | ?
      cleaner 15 an hour weekly => cleaner | 1500 | ?
      lunch 12 8 days a week => lunch | 1200 | ?
      lunch 12 0 times a week => lunch | 1200 | ?
      tea 1 25 times a day => tea | 100 | ?
      tea 1 every 400 days => tea | 100 | ?
      lunch 10-12 daily => lunch | ? | 1x7/1 week
      lunch $10 to 12 daily => lunch | ? | 1x7/1 week
      lunch 12 50 daily => lunch | ? | 1x7/1 week
      rent 1 200.50 monthly => rent | ? | 1x1/1 month
      lunch -12 daily => lunch | ? | 1x7/1 week
      lunch €12 daily => lunch | ? | 1x7/1 week
      lunch 1.500 daily => lunch | ? | 1x7/1 week
      yacht 99999999999 a year => yacht | ? | 1x1/1 year`);
    expect(read('gym 40 bimonthly').problem).toBe(
      '“bimonthly” can mean twice a month or every two months. Which is it?',
    );
    expect(read('lunch 3 times a week').problem).toBe('What does it cost? Add the price.');
  });

  it('gives only habits that a plan can hold, whatever is typed', () => {
    const word = fc.constantFrom(
      ...'tea teas 0 2 7 30 400 3.20 $5 a per every other times x twice day days week months year Mon - Fri except renews in 3 Oct at / ( 😀'.split(
        ' ',
      ),
    );
    const anyLine = fc.array(word, { maxLength: 6 }).map((words) => `tea $3 ${words.join(' ')}`);
    fc.assert(
      fc.property(fc.oneof(anyLine, anyLine, fc.string({ unit: 'binary' })), (text) => {
        const { name, price, rhythm, renews, problem } = read(text);
        if (problem) return;
        const plan = { ...threeHabits(), version: 2, scenarios: [], following: null };
        const item = {
          id: 'i',
          name,
          group: '',
          takesShots: false,
          sizes: [{ id: 's', name: '', price }],
        };
        const habit = {
          id: 'h',
          item: 'i',
          size: 's',
          extraShots: 0,
          ...rhythm,
          ...(renews && { renews }),
        };
        expect(
          planProblem({ ...plan, prices: { extraShot: 0, items: [item] }, habits: [habit] }),
        ).toBeFalsy();
      }),
      { numRuns: 1500 },
    );
  });
});
