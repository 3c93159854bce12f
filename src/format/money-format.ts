import accounting from 'accounting';
import { decimalsOf } from '../domain/plan/currency';
import type { Money } from '../domain/plan/plan';

export interface Marks {
  group: string;
  decimal: string;
  /** Groups a run of digits. Present where that is not always by threes, as in India and Spain. */
  grouped?: (digits: string) => string;
}

export interface MoneyFormat {
  currency: string;
  symbol: string;
  /** What stands before and after the digits: the symbol on one side, with its space. */
  affixes: string[];
  decimals: number;
  marks: Marks;
  /** $1,500.00 */
  exact(amount: Money): string;
  /** $1,500 when whole, for sentences. */
  short(amount: Money): string;
  /** $1,132, where the cents would only distract. */
  rough(amount: Money): string;
  /** 1,500 or 3.10, for a field. */
  bare(amount: Money): string;
  /** $1.5K, for an axis. */
  compact(amount: number): string;
}

/** Turns a locale's layout into accounting's: "-%s%v" for -$5.00. */
function patternOf(parts: Intl.NumberFormatPart[]): string {
  const slots: Record<string, string> = { currency: '%s', integer: '%v' };
  return parts.map(({ type, value }) => slots[type] ?? value).join('');
}

export function moneyFormat(locale: string, currency: string): MoneyFormat {
  const decimals = decimalsOf(currency);
  const intl = (options: Intl.NumberFormatOptions): Intl.NumberFormat =>
    new Intl.NumberFormat(locale, {
      style: 'currency',
      currency,
      numberingSystem: 'latn',
      minimumFractionDigits: 0,
      maximumFractionDigits: 1,
      ...options,
    });
  const standard = intl({});
  const partsOf = (value: number, wanted: string): string[] =>
    standard.formatToParts(value).flatMap(({ type, value }) => (type === wanted ? value : []));
  const [symbol = currency] = partsOf(1, 'currency');
  const [group = ','] = partsOf(1e6, 'group');
  const [decimal = '.'] = partsOf(0.5, 'decimal');
  const pos = patternOf(standard.formatToParts(1));
  const format = { pos, zero: pos, neg: patternOf(standard.formatToParts(-1)) };
  const groupsThousands = partsOf(1e3, 'group').length > 0;
  const groupsByThrees = groupsThousands && partsOf(1e5, 'group').length === 1;
  const unit = 10 ** decimals;
  const precisionOf = (amount: Money): number => (amount % unit ? decimals : 0);
  let compact: Intl.NumberFormat | undefined;

  const grouped = (digits: string): string =>
    // Intl would drop a leading zero, and round what is too long to be an amount.
    /^[1-9]\d{0,15}$/.test(digits) ? partsOf(Number(digits), 'integer').join(group) : digits;
  const thousand = groupsByThrees ? group : '';
  // accounting knows no other grouping than threes; India and Spain use others.
  const regrouped = (text: string): string =>
    groupsByThrees ? text : text.replace(/\d+/, grouped);

  function write(amount: Money, precision: number): string {
    // Decades of high interest can pass what accounting can print.
    if (!Number.isSafeInteger(amount)) return standard.format(amount / unit);
    const text = accounting.formatMoney(amount / unit, {
      symbol,
      format,
      precision,
      thousand,
      decimal,
    });
    return regrouped(text);
  }

  return {
    currency,
    symbol,
    decimals,
    affixes: pos
      .split('%v')
      .map((side) => (side.includes('%s') ? side.replace('%s', () => symbol) : '')),
    marks: { group, decimal, ...(!groupsByThrees && { grouped }) },
    exact: (amount) => write(amount, decimals),
    short: (amount) => write(amount, precisionOf(amount)),
    rough: (amount) => write(amount, 0),
    bare: (amount) =>
      regrouped(accounting.formatNumber(amount / unit, precisionOf(amount), thousand, decimal)),
    compact: (amount) =>
      (compact ??= intl({
        notation: 'compact',
        maximumSignificantDigits: 4,
        useGrouping: groupsThousands,
      })).format(amount / unit),
  };
}
