import { countWhere } from '../common/counting';
import { isUnused } from '../fields/amounts';
import { sideByBalance, spendingOfTwo } from '../direction/spending-side';
import type { Doubt, Guesses } from '../common/guesses';
import { narrow, prefer } from '../common/ranking';
import { entryAt } from '../common/reading';
import type { Entry } from '../common/reading';
import { remembering } from '../common/remembering';
import type { Row } from '../common/transaction';
import { orientationOf } from './balance-links';
import { looksLikeMoney, numbersOf, settleColumn, takeTurns } from './columns';
import type { Column } from './columns';
import { currenciesBeside } from './currencies';
import type { RunningBalance } from './running-balance';
import { AMOUNT_NAME, BESIDE_AMOUNT_NAME, BILLED_NAME, DATE_NAME } from './words';

export interface AmountColumns {
  /** Signed amounts, or only money out. */
  amount: Column;
  moneyIn: Column | undefined;
  /** Money out has a column of its own, so its sign there does not matter. */
  isPaired: boolean;
}

export interface AmountEvidence {
  columns: Column[];
  sample: Row[];
  days: number[];
  running: RunningBalance | undefined;
  planCurrency: string;
}

const isOutColumn = ({ side }: Column): boolean => side === 'out';
const isInColumn = ({ side }: Column): boolean => side === 'in';
const isNamed = (column: Column): boolean => AMOUNT_NAME.test(column.name) || isOutColumn(column);
const isPossible = (column: Column): boolean =>
  !BESIDE_AMOUNT_NAME.test(column.name) && !isInColumn(column);
const varies = ({ values }: Column): boolean => values.length > 1;
/** Account numbers and references are long, or open with a zero or a letter. */
const isNoCode = ({ values }: Column): boolean =>
  !values.every((value) => /^(0\d*|\d{8,}|\p{L}+-?\d+)$/u.test(value));

/** The sample's rows that use a column. */
function entriesIn(column: Column, { sample, days }: AmountEvidence): Entry[] {
  const values = numbersOf(column);
  return sample
    .map((row, at) => entryAt(row, { value: values[at], day: days[at] }))
    .filter(({ value }) => value);
}

/** Of two columns that move a balance, the one for money out; or both, if that stays unclear. */
function outOfPair(evidence: AmountEvidence, running: RunningBalance): Column[] {
  const { days } = evidence;
  const pair = running.movedBy;
  const named = prefer(prefer(pair, isOutColumn), (column) => !isInColumn(column));
  if (named.length === 1) return named;
  const [first = [], second = []] = pair.map(numbersOf);
  const steps = numbersOf(running.column).map((balance, at) => ({
    day: days[at] ?? NaN,
    value: Math.abs(first[at] || 0) - Math.abs(second[at] || 0),
    balance,
  }));
  const byEffect = orientationOf(steps, running.order) < 0 ? pair : pair.toReversed();
  const [lowering = [], raising = []] = byEffect.map((column) => entriesIn(column, evidence));
  const side = sideByBalance(lowering, raising);
  return side ? byEffect.filter((_, at) => at === Number(side === 'positive')) : byEffect;
}

/** The columns that could still be the amount after each hint has had its say, the best first. */
function byHints(numeric: Column[], evidence: AmountEvidence): Column[] {
  const { columns, planCurrency } = evidence;
  const currencies = remembering((column: Column) => currenciesBeside(column, columns));
  const hints: ((column: Column, rivals: Column[]) => unknown)[] = [
    isPossible,
    isNamed,
    looksLikeMoney,
    isNoCode,
    // What was booked is in one currency, and what the shops asked is in several.
    (column) => currencies(column).length < 2,
    (column, rivals) =>
      rivals.some((other) => currencies(other)[0]) && BILLED_NAME.test(column.name),
    (column) => currencies(column).includes(planCurrency),
    varies,
    isOutColumn,
    // A minus marks spending, where a balance or money in has none.
    (column, rivals) =>
      rivals.every((other) => column.filled * 2 > other.filled || takeTurns(column, other)) &&
      numbersOf(column).some((value) => value < 0),
    // A column that is blank beside most of another's sums would leave those rows with no amount.
    (column, rivals) =>
      rivals.every((other) => column.filled * 3 > other.filled || takeTurns(column, other)),
  ];
  const left = narrow(numeric, hints);
  const [first, second, third] = left;
  if (!first || !second || third || !takeTurns(first, second)) return left;
  const out = left[spendingOfTwo(entriesIn(first, evidence), entriesIn(second, evidence))];
  return out ? [out] : left;
}

function guessAmount(evidence: AmountEvidence): { candidates: Column[]; isWeak?: boolean } {
  const { columns, running } = evidence;
  if (running?.movedBy.length === 2) return { candidates: outOfPair(evidence, running) };
  const numeric = columns.filter(
    (column) =>
      column !== running?.column &&
      (column.kind === 'number' ||
        (column.kind === 'date' && isNamed(column) && !DATE_NAME.test(column.name))),
  );
  const isProven = !!running?.movedBy.length;
  const [best, ...rest] = byHints(isProven ? running.equals : numeric, evidence);
  // An empty column is a candidate only in a month when nothing was spent.
  const unusedOut = columns.find((column) => column.kind === 'empty' && isOutColumn(column));
  if (best && unusedOut && isInColumn(best)) return { candidates: [unusedOut] };
  if (!best || isProven) return { candidates: best ? [best] : [] };

  // A name such as "Charges" can win over a far fuller column whose name is not known.
  const fuller = numeric.filter(
    (other) =>
      other.filled > best.filled * 3 &&
      !takeTurns(other, best) &&
      [isPossible, looksLikeMoney, varies].every((test) => test(other)),
  );
  const written = remembering((column: Column) => `${numbersOf(column)}`);
  const rivals = [...rest, ...fuller].filter((other) => written(other) !== written(best));
  const others = numeric.filter((other) => other !== best && isNoCode(other));
  const isWeak =
    !isPossible(best) || (!isNamed(best) && !looksLikeMoney(best) && others.length > 0);
  return { candidates: [best, ...(rivals.length || !isWeak ? rivals : others)], isWeak };
}

export function settleAmountColumns(
  evidence: AmountEvidence,
  guesses: Guesses,
): AmountColumns | undefined {
  const { columns, running } = evidence;
  const { candidates, isWeak } = guessAmount(evidence);
  const [best, rival] = candidates;
  const doubt: Doubt | false = !!(rival || isWeak) && {
    text:
      best && rival && !isWeak
        ? { code: 'askAmountOfTwo', first: best.label, second: rival.label }
        : { code: 'askAmount' },
    between: candidates.map(({ index }) => index),
  };
  const amount = settleColumn(guesses, 'amount', best, columns, doubt);
  if (!amount) return undefined;

  const values = numbersOf(amount);
  const isSigned = values.some((value) => value < 0) && values.some((value) => value > 0);
  const partners = columns.filter(
    (other) =>
      other !== amount &&
      other !== running?.column &&
      other.kind === 'number' &&
      !BESIDE_AMOUNT_NAME.test(other.name) &&
      (isOutColumn(amount) && isInColumn(other)
        ? // Some banks give both a debit and a credit on one row, but a running total is on all.
          countWhere(other.cells, (cell, at) => !isUnused(cell) && values[at]) * 2 <= amount.filled
        : !isSigned && isNoCode(other) && takeTurns(amount, other)),
  );
  const proven = partners.filter((other) => running?.movedBy.includes(other));
  const moneyIn = proven[0] ?? prefer(prefer(partners, isInColumn), looksLikeMoney)[0];
  return { amount, moneyIn, isPaired: !!moneyIn || (isOutColumn(amount) && !isSigned) };
}
