import { isUnused, readAmount, splitAmount } from './amounts';
import type { DecimalMark } from './amounts';
import { settleColumn } from './columns';
import type { Column } from './columns';
import type { Guesses } from '../guesses';
import { countWhere, distinct } from '../counting';
import { prefer } from '../ranking';
import { remembering } from '../remembering';
import { AMOUNT_NAME, BESIDE_AMOUNT_NAME, IN_NAME, OUT_NAME } from './words';

export const isOutColumn = ({ name }: Column): boolean =>
  OUT_NAME.test(name) && !IN_NAME.test(name);
const isInColumn = ({ name }: Column): boolean => IN_NAME.test(name) && !OUT_NAME.test(name);
const isNamed = (column: Column): boolean => AMOUNT_NAME.test(column.name) || isOutColumn(column);
const looksLikeMoney = ({ values }: Column): boolean =>
  values.some((value) => /\d[.,]\d|^[-−(]|\p{Sc}/u.test(value));

/** Above zero when more cells read with a decimal comma than with a point. */
function commaLead(cells: string[]): number {
  const readWith = (mark: DecimalMark): number =>
    countWhere(cells, (cell) => readAmount(cell, mark));
  return readWith(',') - readWith('.');
}

function numbersOf({ cells, values }: Column): number[] {
  const mark = commaLead(values) > 0 ? ',' : '.';
  return cells.map((cell) => readAmount(cell, mark) || 0);
}

/** A balance moves by another column's amount from row to row, oldest or newest first. */
function isBalance(balances: number[], amounts: number[]): boolean {
  return [0, 1].some((back) => {
    const explained = countWhere(balances, (balance, at) => {
      const step = Math.abs(balance - (balances[at - 1] ?? NaN));
      return step && Math.abs(step - Math.abs(amounts[at - back] ?? NaN)) < 0.001;
    });
    return explained >= balances.length / 2;
  });
}

/** The column of signed amounts, or of money out where money in has a column of its own. */
export function settleAmountColumn(columns: Column[], guesses: Guesses): Column | undefined {
  const numbers = remembering(numbersOf);
  const numeric = columns.filter(
    (column) =>
      column.kind === 'number' ||
      (column.kind !== 'text' && isNamed(column) && !/dat/.test(column.name)),
  );
  const isPossible = (column: Column): boolean =>
    !BESIDE_AMOUNT_NAME.test(column.name) && !isInColumn(column);
  const isNoBalance = (column: Column): boolean =>
    !numeric.some((other) => isBalance(numbers(column), numbers(other)));
  const varies = ({ values }: Column): boolean => values.length > 1;
  const tests: ((column: Column, rivals: Column[]) => unknown)[] = [
    isPossible,
    isNamed,
    isNoBalance,
    looksLikeMoney,
    // Account numbers and references.
    ({ values }) => !values.every((value) => /^(0\d+|\d{8,}|\p{L}+\d+)$/u.test(value)),
    varies,
    isOutColumn,
    // Fees and money in are rarer than payments.
    ({ filled }, rivals) => rivals.every((other) => filled * 3 > other.filled),
  ];
  const [best, ...rest] = tests.reduce(
    (rivals, test) => prefer(rivals, (column) => test(column, rivals)),
    numeric,
  );
  if (!best) return settleColumn(guesses, 'Amount', best, columns);

  // A name such as "Charges" can win over a far fuller column whose name is not known.
  const fuller = numeric.filter(
    (other) =>
      other.filled > best.filled * 3 &&
      [isPossible, isNoBalance, looksLikeMoney, varies].every((test) => test(other)),
  );
  const rival = [...rest, ...fuller].find((other) => `${numbers(other)}` !== `${numbers(best)}`);
  const isWeak =
    !isPossible(best) || (!isNamed(best) && !looksLikeMoney(best) && numeric.length > 1);
  const cause = rival
    ? `Both “${best.label}” and “${rival.label}” could be the amount.`
    : isWeak && 'No column is clearly the amount.';
  const doubt = cause && `${cause} Which column holds what you spent?`;
  return settleColumn(guesses, 'Amount', best, columns, doubt);
}

export function settleDecimalMark(
  allCells: string[],
  decimals: number,
  guesses: Guesses,
): DecimalMark {
  const cells = distinct(allCells).filter((cell) => !isUnused(cell) && splitAmount(cell));
  const lead = commaLead(cells);
  const twoWays = lead ? [] : cells.filter((cell) => /\d[.,]\d/.test(cell));
  // "1.450" is a thousand and more beside whole numbers, or in a currency with no decimals.
  const isGrouped = !decimals || (decimals < 3 && twoWays.length < cells.length);
  return guesses.settle(
    'decimalMark',
    'Decimal mark',
    lead > 0 || (isGrouped && /\d\.\d/.test(twoWays[0] ?? '')) ? ',' : '.',
    [
      ['.', 'Point: 1,234.56'],
      [',', 'Comma: 1.234,56'],
    ],
    !!twoWays[0] &&
      (!isGrouped || twoWays.some((cell) => /[.,]\d\d?(?![\d,.])/.test(cell))) &&
      `Amounts such as ${twoWays[0]} can be read in two ways. Which is the decimal mark?`,
  ) as DecimalMark;
}
