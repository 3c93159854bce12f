import { distinct } from '../common/counting';
import { splitAmount } from '../fields/amounts';
import { prefer, ranked } from '../common/ranking';
import type { Row } from '../common/transaction';
import type { Column } from './columns';
import { BESIDE_AMOUNT_NAME } from './words';

const CODE_OF_SYMBOL: Record<string, string> = { '€': 'EUR', '£': 'GBP', '₹': 'INR', '₩': 'KRW' };
let codes: Set<string> | undefined;

const isCode = (text: string): boolean =>
  /^[A-Z]{3}$/.test(text) && (codes ??= new Set(Intl.supportedValuesOf('currency'))).has(text);

export function currenciesIn(texts: string[]): string[] {
  return distinct(texts.map((text) => CODE_OF_SYMBOL[text] ?? text)).filter(
    (text) => isCode(text) || /^\p{Sc}$/u.test(text),
  );
}

const unitOf = (cell: string): string =>
  /^[-\d.,]*$/.test(cell) ? '' : (splitAmount(cell)?.unit ?? cell);
const inCapitals = (column?: Column): string[] =>
  column?.values.map((value) => value.toUpperCase()) ?? [];

function listsCurrencies(column: Column | undefined): column is Column {
  return (
    !!column?.values.length &&
    column.values.every((value) => value.length < 4 && currenciesIn([value.toUpperCase()]).length)
  );
}

/** The currencies in the amounts themselves, or else in their header. */
function ownCurrencies(amount: Column): string[][] {
  return [inCapitals(amount).map(unitOf), amount.heading.match(/\b[A-Z]{3}\b|\p{Sc}/gu) ?? []];
}

/** The column next to a column of amounts that names the currency of each. */
function currencyColumnOf(amount: Column, columns: Column[]): Column | undefined {
  const at = (index: number): Column | undefined => columns.find((other) => other.index === index);
  // A file puts the currencies either after all its amounts or before them all.
  const lists = columns.filter(listsCurrencies);
  const isBefore =
    lists.length > 1 &&
    lists.every(({ index }) => at(index + 1)?.kind === 'number') &&
    at((lists[0]?.index ?? 0) - 1)?.kind !== 'number';
  const sides = isBefore ? [-1, 1] : [1, -1];
  return sides.map((side) => at(amount.index + side)).find(listsCurrencies);
}

export function currenciesBeside(amount: Column, columns: Column[]): string[] {
  const sources = [...ownCurrencies(amount), inCapitals(currencyColumnOf(amount, columns))];
  return sources.map(currenciesIn).find((list) => list.length) ?? [];
}

/** Looks in the amounts, then in their header, a currency column and the lines above. */
export function currenciesOf(amount: Column, columns: Column[], above: Row[]): string[] {
  const beside = currencyColumnOf(amount, columns);
  // Another currency column is usually that of purchases abroad, and so varies more.
  const [column] = ranked(
    prefer(
      columns.filter(
        (other) =>
          listsCurrencies(other) &&
          other.filled >= amount.filled * 0.9 &&
          !BESIDE_AMOUNT_NAME.test(other.name),
      ),
      (other) => other === beside,
    ),
    ({ values, filled }) => filled - values.length,
  );
  const sources = [
    ...ownCurrencies(amount),
    inCapitals(column),
    above.flatMap(({ cells }) => cells.map(unitOf)),
  ];
  const found = sources.map(currenciesIn).filter((list) => list.length);
  return prefer(found, (list) => list.some(isCode))[0] ?? [];
}
