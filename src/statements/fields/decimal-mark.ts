import type { Guesses } from '../common/guesses';
import { isUnused, readAmount, splitAmount } from './amounts';
import type { DecimalMark } from './amounts';

const CLEAR_LEAD = 20;

/** Above zero when more cells read with a decimal comma than with a point. */
export function commaLead(cells: string[]): number {
  const readsWith = (cell: string, mark: DecimalMark): number =>
    Number(!Number.isNaN(readAmount(cell, mark)));
  let lead = 0;
  for (const cell of cells) {
    lead += readsWith(cell, ',') - readsWith(cell, '.');
    if (Math.abs(lead) === CLEAR_LEAD) break;
  }
  return lead;
}

/**
 * Settles the decimal mark from the amounts, and then from the file's other figures, such as its
 * balances and the zeros of an unused column. `decimals` is that of the file's currency.
 */
export function settleDecimalMark(
  amounts: string[],
  otherFigures: string[],
  decimals: number,
  guesses: Guesses,
): DecimalMark {
  const lead = commaLead(amounts) || commaLead(otherFigures);
  const cells = lead ? [] : amounts.filter((cell) => !isUnused(cell) && splitAmount(cell));
  const twoWays = cells.filter((cell) => /\d[.,]\d/.test(cell));
  const [example = ''] = twoWays;
  // "1.450" is a thousand and more beside whole numbers, or where its last digit cannot be a coin.
  const isGrouped =
    decimals < 3 &&
    (!decimals || twoWays.length < cells.length || twoWays.some((cell) => /[1-9]\D*$/.test(cell)));
  const isFraction = decimals > 2 && twoWays.length === cells.length;
  const marksDisagree = twoWays.some((cell) => /[.,]\d\d?(?![\d,.])/.test(cell));
  const isComma = lead ? lead > 0 : (isGrouped ? /\d\.\d/ : /\d,\d/).test(example);
  return guesses.settle(
    'decimalMark',
    { code: 'decimalMark' },
    isComma ? ',' : '.',
    [
      ['.', { code: 'decimalPoint' }],
      [',', { code: 'decimalComma' }],
    ],
    !!example &&
      (marksDisagree || !(isGrouped || isFraction)) && {
        text: { code: 'askDecimalMark', example },
      },
  ) as DecimalMark;
}
