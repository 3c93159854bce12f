import { isOutColumn } from './amount-column';
import { splitAmount } from './amounts';
import { cellOf } from './columns';
import type { Column } from './columns';
import type { Guesses, Options } from '../guesses';
import { countWhere, distinct } from '../counting';
import { remembering } from '../remembering';
import { textOf } from './table';
import type { Row } from './table';
import { fold } from '../fold';
import { IN_MARK, INCOME, isMark } from './words';

export interface Entry {
  row: Row;
  /** Signed as the file has it, and never zero. */
  amount: number;
}

interface Rule {
  id: string;
  label: string;
  isSpending(entry: Entry): boolean;
}

interface Evidence {
  entries: Entry[];
  amountColumn: Column;
  others: Column[];
  /** Money in has a column of its own. */
  paired: boolean;
  signed?: boolean;
  amountOf(cell: string): number;
}

const readsLikeIncome = ({ row }: Entry): boolean => INCOME.test(fold(textOf(row)));

function looksLikeIncome(entries: Entry[]): boolean {
  const sample = entries.slice(0, 200);
  return countWhere(sample, readsLikeIncome) * 3 > sample.length;
}

/** The rows that move a running balance against the way most rows do, oldest or newest first. */
function againstBalance({ entries, others, amountOf }: Evidence): Set<Entry> {
  for (const column of others.filter(({ kind }) => kind === 'number')) {
    const balances = entries.map(({ row }) => amountOf(cellOf(row, column)));
    for (const before of [-1, 1]) {
      const [few = [], many = []] = [1, -1]
        .map((sign) =>
          entries.filter(
            ({ amount }, at) =>
              (balances[at] ?? NaN) - (balances[at + before] ?? NaN) === sign * amount,
          ),
        )
        .sort((a, b) => a.length - b.length);
      if (few.length + many.length > entries.length * 0.8) return new Set(few);
    }
  }
  return new Set();
}

/** Most rows are spending, unless they read like pay and refunds. Undefined when it is unclear. */
function signByRows(negative: Entry[], positive: Entry[]): string | undefined {
  const [negativeIsIncome, positiveIsIncome] = [negative, positive].map(looksLikeIncome);
  const mostlyPositive = positive.length >= negative.length * 8;
  if (positiveIsIncome && !negativeIsIncome) return negative.length ? 'negative' : undefined;
  if (negative.length > positive.length) {
    return negativeIsIncome && positive.length ? undefined : 'negative';
  }
  return negativeIsIncome || mostlyPositive ? 'positive' : undefined;
}

/** Settles which rows are money out: by their sign, or by a column such as "Debit or credit". */
export function settleSpending(evidence: Evidence, guesses: Guesses): Rule['isSpending'] {
  const { entries, amountColumn, others, signed } = evidence;
  const paired = evidence.paired || isOutColumn(amountColumn);
  const folded = remembering(fold);
  const negative = entries.filter(({ amount }) => amount < 0);
  const positive = entries.filter(({ amount }) => amount > 0);
  const isMixed = negative.length > 0 && positive.length > 0;
  // Where nothing has a minus, a plus or "CR" marks money in.
  const hasPlus = ({ row }: Entry): boolean => splitAmount(cellOf(row, amountColumn))?.sign === 1;
  const pluses = negative.length ? 0 : countWhere(positive, hasPlus);
  const plusIsIncome = pluses > 0 && pluses < positive.length;
  const rules: Rule[] = [
    { id: 'negative', label: 'Negative amounts', isSpending: ({ amount }) => amount < 0 },
    {
      id: 'positive',
      label: 'Positive amounts',
      isSpending: (entry) => entry.amount > 0 && !(plusIsIncome && hasPlus(entry)),
    },
  ];
  let guess = signByRows(negative, positive);
  if (paired) guess = negative.length > positive.length ? 'negative' : 'positive';
  else if (signed && guess !== 'positive') guess = 'negative';
  else if (signed || (pluses && !plusIsIncome)) guess = undefined;

  const isUnsigned = !paired && !negative.length && !plusIsIncome;
  if (isUnsigned) {
    const suspects: [id: string, label: string, income: Set<Entry>][] = [
      ['balance', 'As the balance moves', againstBalance(evidence)],
      ['words', 'All but pay, refunds and deposits', new Set(entries.filter(readsLikeIncome))],
    ];
    for (const [id, label, income] of suspects.filter(([, , { size }]) => size)) {
      rules.push({ id, label, isSpending: (entry) => !income.has(entry) });
      guess = undefined;
    }
  }

  let marked: string | undefined;
  const labels = others.filter(({ kind, values }) => /text|empty/.test(kind) && values.length < 9);
  for (const column of paired ? [] : labels) {
    const markOf = ({ row }: Entry): string => folded(cellOf(row, column));
    const marks = distinct(entries.map(markOf));
    const isIn = (entry: Entry): boolean => IN_MARK.test(markOf(entry));
    const id = `${column.index}`;
    if (marks.some(isMark)) {
      rules.push({ id, label: `As “${column.label}” says`, isSpending: (entry) => !isIn(entry) });
      if (isUnsigned) guess = undefined;
    }
    // Some banks mark only money in.
    const onlyIn = isUnsigned && marks.every((mark) => !mark || IN_MARK.test(mark));
    if (marks.some(isMark) && (onlyIn || marks.every(isMark))) {
      const agrees = (sign: number): boolean =>
        entries.every((entry) => entry.amount * sign > 0 !== isIn(entry));
      if (!isMixed) {
        if (marks.length > 1 || (isUnsigned && !onlyIn)) marked ??= id;
      } else if (agrees(-1)) marked ??= 'negative';
      else if (agrees(1)) marked ??= 'positive';
      else if (guess === 'positive' && positive.some(isIn)) guess = undefined;
    } else if (isUnsigned && marks.length > 1 && marks.length < (marks.some(isMark) ? 9 : 3)) {
      // Two values beside unsigned amounts may be "out" and "in" in a language not listed.
      guess = undefined;
      for (const mark of marks) {
        const label = `Rows with “${mark}” in “${column.label}”`;
        rules.push({ id: `${id}:${mark}`, label, isSpending: (entry) => markOf(entry) === mark });
      }
    }
  }

  guess = marked ?? guess;
  const options: Options = rules.map(({ id, label }) => [id, label]);
  const doubt =
    !guess &&
    entries.length > 0 &&
    'The signs of the amounts do not show which is money out. Which rows are spending?';
  const chosen = guesses.settle('sign', 'Spending is', guess ?? 'negative', options, doubt);
  return (rules.find(({ id }) => id === chosen) as Rule).isSpending;
}
