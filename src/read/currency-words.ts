import type { MoneyFormat } from '../format/money-format';

/** What people write beside an amount, and the currencies that each spelling can mean. */
const SPELLINGS: [words: string, currencies: string][] = [
  ['dollar dollars buck bucks', 'USD CAD AUD NZD SGD HKD TWD'],
  ['pound pounds quid', 'GBP EGP'],
  ['euro euros', 'EUR'],
  ['Fr Fr. SFr SFr. franc francs Franken', 'CHF'],
  ['kr kr. kronor kroner', 'SEK NOK DKK ISK'],
  ['Rs Rs. rupee rupees', 'INR PKR LKR NPR'],
  ['yen 円', 'JPY'],
  ['yuan 元 RMB', 'CNY'],
  ['peso pesos', 'MXN ARS CLP COP PHP'],
  ['zł zl', 'PLN'],
  ['Kč Kc', 'CZK'],
  ['Ft', 'HUF'],
  ['lei', 'RON'],
  ['TL', 'TRY'],
  ['R rand', 'ZAR'],
  ['RM', 'MYR'],
  ['Rp Rp.', 'IDR'],
  ['reais', 'BRL'],
];

/** The ways to write a plan's currency, longest first so that "Fr." is tried before "Fr". */
export function wordsForCurrency({ currency, symbol }: MoneyFormat): string[] {
  const spellings = SPELLINGS.filter(([, currencies]) => currencies.includes(currency));
  return [currency, symbol, ...spellings.flatMap(([words]) => words.split(' '))].sort(
    (a, b) => b.length - a.length,
  );
}
