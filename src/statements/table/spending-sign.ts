import { group } from 'd3-array';
import { countWhere, distinct } from '../common/counting';
import { splitAmount } from '../fields/amounts';
import { IN_MARK, isMark } from '../fields/bank-words';
import {
  nameOf,
  sideByBalance,
  sideByRows,
  SIDES,
  SIGN_DOUBT,
  wordsSay,
} from '../fields/spending-side';
import type { Side } from '../fields/spending-side';
import { fold } from '../common/fold';
import type { Guesses } from '../common/guesses';
import { remembering } from '../common/remembering';
import { orientationOf } from './balance-links';
import type { Order } from './balance-links';
import { cellOf } from './columns';
import type { Column } from './columns';
import type { TableEntry } from './entries';
import { signsByBalance } from './signs-by-balance';
import { WHOSE_NAME } from './words';

interface Rule {
  id: string;
  label: string;
  isSpending(entry: TableEntry): boolean;
}

/** What one kind of evidence offers. Its guess is 'open' where it casts doubt on the others. */
interface Finding {
  rules: Rule[];
  guess?: string;
}

export interface SignEvidence {
  /** The booked rows, signed as the file has them, and never zero. */
  entries: TableEntry[];
  amount: Column;
  /** Columns with only a few different values. */
  labels: Column[];
  /** The order in which a running balance adds up, if there is one. */
  order: Order | undefined;
}

const OPEN = 'open';
const SAMPLE = 400;
const MOST_MARKS = 20;

function sideOf(
  { entries, order }: SignEvidence,
  negative: TableEntry[],
  positive: TableEntry[],
): Side | undefined {
  if (!order) return sideByRows(negative, positive);
  if (orientationOf(entries, order) > 0) {
    return sideByBalance(negative, positive);
  }
  const turned = { negative: 'positive', positive: 'negative' } as const;
  const side = sideByBalance(positive, negative);
  return sideByRows(negative, positive) ?? (side && turned[side]);
}

/** A shop is paid with either of two cards, but is seldom both paid and paying. */
function sharesNames(entries: TableEntry[], markOf: (entry: TableEntry) => string): boolean {
  const sample = entries.slice(0, SAMPLE);
  const [one = [], other = []] = [...group(sample, markOf).values()].sort(
    (a, b) => a.length - b.length,
  );
  const names = new Set(other.map(nameOf));
  const shared = one.map(nameOf).filter((name) => name && names.has(name));
  return distinct(shared).length > 1 && shared.length * 3 > sample.length * 0.5;
}

/** Looks for "Debit" and "Credit" or their like in a column. */
function byLabel(
  column: Column,
  entries: TableEntry[],
  isUnsigned: boolean,
  isMixed: boolean,
): Finding {
  const folded = remembering(fold);
  const markOf = ({ source }: TableEntry): string => folded(cellOf(source, column));
  const marks = distinct(entries.map(({ source }) => cellOf(source, column)))
    .map(fold)
    .filter((mark, at, all) => at < MOST_MARKS && all.indexOf(mark) === at);
  const id = `${column.index}`;
  const isOneLetter = marks.toSorted().join() === 'i,o';
  const isIn = (entry: TableEntry): boolean =>
    isOneLetter ? markOf(entry) === 'i' : IN_MARK.test(markOf(entry));
  const hasMarks = isOneLetter || marks.some(isMark);
  const label = `As “${column.label}” says`;
  const rules: Rule[] = hasMarks ? [{ id, label, isSpending: (entry) => !isIn(entry) }] : [];
  // Some banks mark only money in.
  const marksOnlyIn = isUnsigned && marks.every((mark) => !mark || IN_MARK.test(mark));

  if (hasMarks && (isOneLetter || marksOnlyIn || marks.every(isMark))) {
    if (!isMixed) {
      if (marks.length > 1 || (isUnsigned && !marksOnlyIn)) return { rules, guess: id };
      return { rules, guess: isUnsigned ? OPEN : undefined };
    }
    const agrees = (sign: number): boolean =>
      entries.every((entry) => entry.value * sign > 0 !== isIn(entry));
    if (agrees(-1) || agrees(1)) return { rules, guess: agrees(-1) ? 'negative' : 'positive' };
    // A few reversals aside, the marks still show which sign is money in.
    const inSign = Math.sign(
      entries.reduce((votes, entry) => votes + Math.sign(entry.value) * (isIn(entry) ? 1 : -1), 0),
    );
    return { rules, guess: inSign > 0 ? 'negative' : OPEN };
  }
  if (!isUnsigned) return { rules };
  // Two values beside unsigned amounts may be "out" and "in" in a language that is not listed.
  const mayBeDirections =
    marks.length === 2 &&
    !WHOSE_NAME.test(column.name) &&
    !marks.some((mark) => /\d|card/.test(mark)) &&
    (entries.length > 3 || marks.every(({ length }) => length < 4)) &&
    !sharesNames(entries, markOf);
  if (!hasMarks && !mayBeDirections) return { rules };
  for (const mark of marks.length > 1 ? marks : []) {
    const label = `Rows with “${mark}” in “${column.label}”`;
    rules.push({ id: `${id}:${mark}`, label, isSpending: (entry) => markOf(entry) === mark });
  }
  return { rules, guess: OPEN };
}

function byBalance({ entries, labels }: SignEvidence, order: Order): Finding {
  const { isOut, isOriented, hasOpenRows } = signsByBalance(entries, order, labels);
  const rule = (id: string, label: string, otherwise: boolean, turns = false): Rule => ({
    id,
    label,
    isSpending: (entry) => (isOut.get(entry) ?? otherwise) !== turns,
  });
  const rules = [rule('balance', 'As the balance moves', true)];
  if (!isOriented) rules.push(rule('owed', 'Rows that raise the balance', false, true));
  if (hasOpenRows)
    rules.push(rule('balance-in', 'As the balance moves, but the oldest row', false));
  return { rules, guess: rules.length > 1 ? OPEN : 'balance' };
}

/** Words settle the direction only if nearly every row has some, such as "Payment to". */
function byWords(entries: TableEntry[]): Finding {
  const directions = entries.slice(0, 5 * SAMPLE).map(wordsSay);
  if (!directions.includes(1)) return { rules: [] };
  const label = 'All but pay, refunds and deposits';
  return {
    rules: [{ id: 'words', label, isSpending: (entry) => wordsSay(entry) <= 0 }],
    guess: countWhere(directions, Boolean) >= directions.length * 0.85 ? 'words' : OPEN,
  };
}

/** Settles which rows are money out: by a column, the balance, their words or their sign. */
export function settleSpending(evidence: SignEvidence, guesses: Guesses): Rule['isSpending'] {
  const { entries, amount, labels, order } = evidence;
  const negative = entries.filter(({ value }) => value < 0);
  const positive = entries.filter(({ value }) => value > 0);
  // Where nothing has a minus, a plus or "CR" marks money in.
  const isPlus = remembering((cell: string) => splitAmount(cell)?.sign === 1);
  const hasPlus = ({ source }: TableEntry): boolean => isPlus(cellOf(source, amount));
  const pluses = negative.length ? 0 : countWhere(positive, hasPlus);
  const plusIsIncome = pluses > 0 && pluses < positive.length;
  const isUnsigned = !negative.length && !plusIsIncome;
  const isMixed = negative.length > 0 && positive.length > 0;

  // Where the amounts have both signs, a column can only confirm them if it has known marks.
  const telling = labels.filter(({ values }) => isUnsigned || values.some(isMark));
  const findings = telling.map((column) => byLabel(column, entries, isUnsigned, isMixed));
  const proof = isUnsigned && order ? byBalance(evidence, order) : undefined;
  if (isUnsigned) findings.push(proof ?? byWords(entries));
  const signs = SIDES.map(([id, label]): Rule => ({
    id,
    label,
    isSpending: (entry) =>
      id === 'negative' ? entry.value < 0 : entry.value > 0 && !(plusIsIncome && hasPlus(entry)),
  }));
  const rules = [...signs, ...findings.flatMap((finding) => finding.rules)];

  const guessed = findings.flatMap(({ guess }) => guess ?? []);
  let guess = guessed.find((id) => id !== OPEN);
  if (!guessed.length) {
    guess = plusIsIncome ? 'positive' : pluses ? undefined : sideOf(evidence, negative, positive);
  }
  const doubt = !guess &&
    entries.length > 0 && { text: SIGN_DOUBT, between: proof?.rules.map(({ id }) => id) };
  const options = rules.map(({ id, label }): [string, string] => [id, label]);
  const chosen = guesses.settle('sign', 'Spending is', guess ?? 'negative', options, doubt);
  return (rules.find(({ id }) => id === chosen) as Rule).isSpending;
}
