import { quantile } from 'd3-array';
import { decimalsOf } from '../../domain/plan/currency';
import type { Guesses } from '../common/guesses';
import { isUnused } from '../fields/amounts';
import { numbersOf } from './columns';
import type { Column } from './columns';

const IN_CENTS =
  /(^|[^a-z])(cents?|centavos?|centimos?|centimes?|centesimi|centen|pence|pennies|minor|rappen|[oø]re|grosz\w*|paise|kurus)([^a-z]|$)|копе|[(（]分/;

/** A usual payment is below this many whole units, and in cents above. It is 100 for the rest. */
const SELDOM_USUAL: [currencies: RegExp, units: number][] = [
  [/PLN|RON|BRL|ILS|AED|SAR|MYR|PEN|QAR/, 400],
  [/SEK|NOK|DKK|HKD|CNY/, 800],
  [/CZK|ZAR|MXN|TWD|THB|TRY|UAH|PHP|EGP|UYU/, 2500],
  [/INR|RUB|RSD|KES|BDT|PKR|LKR|NPR|DZD/, 10_000],
  [/HUF|KZT|AMD|CRC/, 40_000],
  [/IDR|COP|IRR|UZS|LBP|TZS|NGN|ARS|MNT|IQD|MMK|KHR|LAK/, Infinity],
];

/** Digits alone, as a program writes them. People are shown marks and symbols. */
export const isBareNumbers = ({ values }: Column): boolean =>
  values.every((value) => /^[-+−]?\d+-?$/.test(value) || isUnused(value));

/** Settles how many of a column's units make one of the currency: 1, or 100 for cents. */
export function settleScale(
  amounts: Column[],
  balance: Column | undefined,
  currency: string,
  guesses: Guesses,
): number {
  const [amount] = amounts;
  const decimals = decimalsOf(currency);
  if (!amount?.filled || !decimals || !amounts.every(isBareNumbers)) return 1;
  const saysCents = IN_CENTS.test(amount.name);
  const sizes = numbersOf(amount).map((value) => Math.abs(value) || NaN);
  // A card's rewards are small in any unit, and may be most of its rows.
  const usual = Math.max(quantile(sizes, 0.5) ?? 0, (quantile(sizes, 0.75) ?? 0) / 3);
  const limit = SELDOM_USUAL.find(([currencies]) => currencies.test(currency))?.[1] ?? 100;
  // A balance with decimals that moves by these amounts shows that they are whole units.
  const isOpen = !saysCents && usual >= limit && (!balance || isBareNumbers(balance));
  const example = amount.cells.find((cell) => !isUnused(cell)) ?? '';
  const chosen = guesses.settle(
    'scale',
    { code: 'scale' },
    saysCents ? 'cents' : 'units',
    [
      ['units', { code: 'wholeUnits' }],
      ['cents', { code: 'cents' }],
    ],
    isOpen && { text: { code: 'askScale', example } },
  );
  return chosen === 'cents' ? 10 ** decimals : 1;
}
