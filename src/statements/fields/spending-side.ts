import { median } from 'd3-array';
import { countWhere, distinct } from '../common/counting';
import type { Entry } from '../common/reading';
import { directionInWords, nameWords } from './bank-words';
import { textOf } from '../common/cell-text';

export type Side = 'negative' | 'positive';

export const SIDES: [Side, string][] = [
  ['negative', 'Negative amounts'],
  ['positive', 'Positive amounts'],
];

export const SIGN_DOUBT =
  'The signs of the amounts do not show which is money out. Which rows are spending?';

const SAMPLE = 100;

export const wordsSay = ({ source }: Entry): number => directionInWords(textOf(source));

export const nameOf = ({ payee, source }: Entry): string =>
  nameWords(payee || textOf(source)).join(' ');

function shareSaying(direction: number, entries: Entry[]): number {
  const sample = entries.slice(0, SAMPLE);
  return countWhere(sample, (entry) => wordsSay(entry) === direction) / (sample.length || 1);
}

/** Most rows are spending, unless they read like pay and refunds. Undefined when it is unclear. */
export function sideByRows(negative: Entry[], positive: Entry[]): Side | undefined {
  const [negativeIsIncome, positiveIsIncome] = [negative, positive].map(
    (entries) => shareSaying(1, entries) > 1 / 3,
  );
  if (positiveIsIncome && !negativeIsIncome) return negative.length ? 'negative' : undefined;
  if (negative.length > positive.length) {
    return negativeIsIncome && positive.length ? undefined : 'negative';
  }
  const isEven = positive.length < negative.length * 2;
  if (isEven && shareSaying(1, positive) && !shareSaying(1, negative)) return 'negative';
  if (shareSaying(-1, negative) > 0.6 && !shareSaying(-1, positive) && negative.length > 1) {
    return 'negative';
  }
  return negativeIsIncome || positive.length >= negative.length * 8 ? 'positive' : undefined;
}

/**
 * Spending lowers an account's balance, but raises what is owed on a card. A card shows by its
 * words, and is suspected where many names raise the balance and few rows, or large ones, lower it.
 */
export function sideByBalance(lowering: Entry[], raising: Entry[]): Side | undefined {
  const [lowersLikeIncome = 0, raisesLikeIncome = 0] = [lowering, raising].map((entries) =>
    shareSaying(1, entries),
  );
  if (raisesLikeIncome > 1 / 3 && raisesLikeIncome >= lowersLikeIncome) return 'negative';
  if (lowering.length >= raising.length) return 'negative';
  if (lowersLikeIncome > 1 / 3 || shareSaying(-1, raising) > 0.6) return 'positive';
  if (shareSaying(-1, lowering) > 0.6) return 'negative';
  // Money seldom comes in from many parties while none goes out.
  const [paid = 0, paying = 0] = [lowering, raising].map(
    (entries) => distinct(entries.slice(0, SAMPLE).map(nameOf)).length,
  );
  if (!paid) return paying > 2 ? 'positive' : undefined;
  if (paying <= paid && paid > 1) return 'negative';
  const usual = (entries: Entry[]): number => median(entries, ({ value }) => Math.abs(value)) ?? 0;
  const ratio = raising.length / lowering.length;
  return ratio >= 8 || (ratio > 2 && usual(lowering) > usual(raising) * 3) ? undefined : 'negative';
}
