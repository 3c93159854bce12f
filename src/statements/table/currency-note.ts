import type { MoneyFormat } from '../../text/money-format';
import { splitAmount } from './amounts';
import type { Column } from './columns';
import { distinct } from '../counting';
import { prefer, ranked } from '../ranking';
import type { FileReport } from '../report';
import type { Row } from './table';
import { BESIDE_AMOUNT_NAME } from './words';

const CODE_OF_SYMBOL: Record<string, string> = { '€': 'EUR', '£': 'GBP', '₹': 'INR', '₩': 'KRW' };

/** Looks beside the amounts, then in their header, a currency column and the lines above. */
export function currencyOf(
  amount: Column,
  columns: Column[],
  above: Row[],
  money: MoneyFormat,
): Pick<FileReport, 'currency' | 'currencyNote'> {
  const codes = new Set(Intl.supportedValuesOf('currency'));
  const currenciesIn = (texts: string[]): string[] =>
    distinct(texts.map((text) => CODE_OF_SYMBOL[text] ?? text)).filter(
      (text) => codes.has(text) || /^\p{Sc}$/u.test(text),
    );
  const unitOf = (cell: string): string => splitAmount(cell)?.unit ?? cell;
  const upper = (text: string): string => text.toUpperCase();
  const listing = columns.filter(
    ({ values }) => values.length && currenciesIn(values.map(upper)).length === values.length,
  );
  // A second currency column is usually that of purchases abroad, and so varies more.
  const [column] = ranked(
    prefer(listing, ({ name }) => !BESIDE_AMOUNT_NAME.test(name)),
    ({ values, filled }) => filled - values.length,
  );
  const sources = [
    amount.label.match(/\b[A-Z]{3}\b|\p{Sc}/gu) ?? [],
    column && !BESIDE_AMOUNT_NAME.test(column.name) ? column.values.map(upper) : [],
    above.flatMap(({ cells }) => cells.map(unitOf)),
  ];
  const lists = [amount.values.map(upper).map(unitOf), ...sources].map(currenciesIn);
  const filled = lists.filter((list) => list.length);
  const [found = []] = prefer(filled, (list) => list.some((text) => codes.has(text)));

  // "$" may be any dollar or peso, so it differs only from a plan that writes another symbol.
  const { currency } = money;
  const planSymbol = (0).toLocaleString('en', {
    style: 'currency',
    currency,
    currencyDisplay: 'narrowSymbol',
  });
  const differs = found.some((text) => text !== currency && !planSymbol.includes(text));
  return {
    currency: found.find((text) => codes.has(text)) ?? null,
    currencyNote: differs
      ? `This file ${found.length > 1 ? 'mixes' : 'is in'} ${found.join(' and ')}, and your plan is in ${currency}. Amounts are not converted.`
      : null,
  };
}
