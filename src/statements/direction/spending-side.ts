import { extent } from 'd3-array';
import { countWhere } from '../common/counting';
import type { Options } from '../common/guesses';
import type { Entry } from '../common/reading';
import { partiesOf, regularsIn, rowsOf, shareOfRows, shopsIn } from './parties';
import { sizeOf, usualSize, withoutRefunds } from './parties';
import type { Party } from './parties';

export type Side = 'negative' | 'positive';

export const SIDES: Options = [
  ['negative', { code: 'negativeAmounts' }],
  ['positive', { code: 'positiveAmounts' }],
];

/** What the descriptions on the two sides of a file show. */
export interface Verdict {
  /** Undefined where they do not settle it. */
  side: Side | undefined;
  /** Something suggests a card, on which a purchase is positive and raises the balance. */
  mayBeCard: boolean;
}

const SAMPLE = 150;

const incomeShare = (side: Party[]): number => shareOfRows(side, ({ says }) => says > 0);
const outgoingShare = (side: Party[]): number => shareOfRows(side, ({ says }) => says < 0);

/** Pay and repayments come from a few parties, in sums far above a purchase. */
function isLikePay(side: Party[], spending: Party[]): boolean {
  const [sums, purchases] = [rowsOf(side), rowsOf(spending)];
  const areFew = side.length <= spending.length && sums.length <= purchases.length;
  return areFew && usualSize(sums) >= 4 * usualSize(purchases);
}

/** One side is spread over parties that behave as shops do, and the other is not. */
function behavesAsSpending(side: Party[], other: Party[]): boolean {
  const [regulars, rivals] = [regularsIn(side), regularsIn(other)];
  // A card's rewards are small change, however many they are.
  if (side.length < other.length || usualSize(rowsOf(side)) < 1) return false;
  if (regulars > 1 && regulars >= 3 * rivals) return true;
  if (regulars >= 2 * rivals && side.length >= 3 * other.length) return true;
  return rivals <= regulars / 2 && isLikePay(other, side);
}

/** One side's words say pay, repayments and refunds, and it has no more shops than the other. */
function facesIncome(side: Party[], other: Party[]): boolean {
  const share = incomeShare(other);
  return share > 1 / 3 && share > 2 * incomeShare(side) && shopsIn(other) <= shopsIn(side);
}

function hasTheShops(side: Party[], other: Party[]): boolean {
  const isAlone = regularsIn(other) === 0 && other.length <= side.length;
  return shopsIn(side) > 2 * shopsIn(other) && (shopsIn(side) > 1 || isAlone);
}

/** Against the usual signs, it takes both shops on one side and the like of pay on the other. */
function isSpendingByWords(side: Party[], other: Party[]): boolean {
  if (!side.length || incomeShare(side) > 0.5) return false;
  if (facesIncome(side, other)) {
    return shopsIn(side) + regularsIn(side) > 0 || side.length > other.length;
  }
  return hasTheShops(side, other) && isLikePay(other, side);
}

/** A card's credits are rewards far below any purchase, or repayments far above. */
function areLikeCardCredits(negative: Party[], positive: Party[]): boolean {
  const [credits, purchases] = [rowsOf(negative), rowsOf(positive)];
  const [least = 0, most = 0] = extent(purchases, sizeOf);
  const apart = countWhere(credits, (row) => sizeOf(row) < least / 2 || sizeOf(row) > most * 1.5);
  const isSpread = positive.length >= negative.length && (regularsIn(positive) || positive[2]);
  return !!isSpread && (apart * 2 >= credits.length || purchases.length >= credits.length * 8);
}

/** Both sides without their refunds, and how many more parties the first side lost by that. */
function sidesOf(first: Entry[], second: Entry[]): [Party[], Party[], number] {
  const [one, other] = [partiesOf(first.slice(0, SAMPLE)), partiesOf(second.slice(0, SAMPLE))];
  const [kept, otherKept] = [withoutRefunds(one, other), withoutRefunds(other, one)];
  return [kept, otherKept, one.length - kept.length - (other.length - otherKept.length)];
}

/** Which sign is spending, by who is on each side. The number of rows on a side is no evidence. */
export function judgeSigns(negativeRows: Entry[], positiveRows: Entry[]): Verdict {
  const [negative, positive, refunds] = sidesOf(negativeRows, positiveRows);
  const looksLikeCard =
    areLikeCardCredits(negative, positive) ||
    (regularsIn(positive) > 1 && (regularsIn(negative) < 2 || refunds > 1));
  const saysCard =
    shopsIn(positive) > shopsIn(negative) + Number(negative.length > 2 * positive.length) ||
    incomeShare(negative) > Math.max(1 / 3, incomeShare(positive));
  const isWorded = outgoingShare(negative) > 0.6 && outgoingShare(positive) < 0.1;
  const forNegative =
    negative.length > 0 &&
    incomeShare(negative) <= 0.5 &&
    (!positive.length ||
      facesIncome(negative, positive) ||
      hasTheShops(negative, positive) ||
      (isWorded && !saysCard && !looksLikeCard) ||
      (behavesAsSpending(negative, positive) && shopsIn(positive) <= shopsIn(negative) + 1));
  const forPositive = isSpendingByWords(positive, negative);
  return {
    side: forNegative === forPositive ? undefined : forNegative ? 'negative' : 'positive',
    mayBeCard: saysCard || looksLikeCard || forPositive,
  };
}

export function judgeEntries(entries: Entry[]): Verdict {
  return judgeSigns(
    entries.filter(({ value, reason }) => value < 0 && !reason),
    entries.filter(({ value, reason }) => value > 0 && !reason),
  );
}

/** What lowers a balance is spending, unless the balance may be what is owed on a card. */
export function sideByBalance(lowering: Entry[], raising: Entry[]): Side | undefined {
  const { side, mayBeCard } = judgeSigns(lowering, raising);
  return side ?? (mayBeCard ? undefined : 'negative');
}

/** Of two sets of rows with no sign to tell them apart, the index of the spending, or -1. */
export function spendingOfTwo(first: Entry[], second: Entry[]): number {
  const [one, other] = sidesOf(first, second);
  const isSpending = (side: Party[], rest: Party[]): boolean =>
    isSpendingByWords(side, rest) ||
    (shopsIn(side) > 1 && !shopsIn(rest)) ||
    (behavesAsSpending(side, rest) && isLikePay(rest, side) && !shopsIn(rest));
  const verdicts = [isSpending(one, other), isSpending(other, one)];
  return verdicts[0] === verdicts[1] ? -1 : verdicts.indexOf(true);
}
