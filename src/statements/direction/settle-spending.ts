import { countWhere } from '../common/counting';
import type { Guesses } from '../common/guesses';
import { remembering } from '../common/remembering';
import { splitAmount } from '../fields/amounts';
import { isMark } from '../fields/marks';
import { orientationOf } from '../table/balance-links';
import type { Order } from '../table/balance-links';
import { cellOf } from '../table/columns';
import type { Column } from '../table/columns';
import type { TableEntry } from '../table/entries';
import { byMarks } from './by-marks';
import { byWording } from './by-wording';
import { ruleOf } from './rules';
import type { Finding, IsSpending, Rule } from './rules';
import { signsByBalance } from './signs-by-balance';
import { judgeSigns } from './spending-side';

export interface SignEvidence {
  /** The booked rows, signed as the file has them, and never zero. */
  entries: TableEntry[];
  amount: Column;
  /** Columns with only a few different values. */
  labels: Column[];
  /** The order in which a running balance adds up, if there is one. */
  order: Order | undefined;
}

/** A finding about the two signs. A balance adds up on a card too, so it may not choose for one. */
type SignFinding = Finding & { mayBeCard?: boolean };

function byBalance({ entries, labels }: SignEvidence, order: Order): Finding {
  const { isOut, isOriented, hasOpenRows } = signsByBalance(entries, order, labels);
  const rule = (id: string, label: Rule['label'], otherwise: boolean, turns = false): Rule =>
    ruleOf(id, label, (entry) => (isOut.get(entry) ?? otherwise) !== turns);
  const rules = [rule('balance', { code: 'asBalanceMoves' }, true)];
  if (!isOriented) rules.push(rule('owed', { code: 'raisingBalance' }, false, true));
  if (hasOpenRows) rules.push(rule('balance-in', { code: 'asBalanceMovesButOldest' }, false));
  return rules.length > 1 ? { rules, isOpen: true } : { rules, proven: 'balance' };
}

function bySigns({ entries, order }: SignEvidence, hasPlus: IsSpending): SignFinding {
  const negative = entries.filter(({ value }) => value < 0);
  const positive = entries.filter(({ value }) => value > 0);
  const { side, mayBeCard } = judgeSigns(negative, positive);
  const orientation = order ? orientationOf(entries, order) : 0;
  // A plus on every sum that has no minus says that it came in.
  const isStated = positive.length > 0 && positive.every(hasPlus);
  let proven: string | undefined = side;
  if (isStated) proven = side === 'positive' ? undefined : 'negative';
  else if (!side && orientation > 0 && !mayBeCard) proven = 'negative';
  else if (!side && orientation < 0 && judgeSigns(positive, negative).side === 'negative') {
    proven = 'positive';
  }
  return { rules: [], proven, isOpen: !proven, mayBeCard: mayBeCard || orientation < 0 };
}

/** A letter or two after an amount, as in "4,40 (B)", may be its direction in another language. */
const lettersAfter = (cell: string): string => /\d *\(?(\p{L}{1,2})\)?$/u.exec(cell)?.[1] ?? '';

/** The findings that bear on a file, the surest first. */
function findingsOn(evidence: SignEvidence, hasPlus: IsSpending, pluses: number): SignFinding[] {
  const { entries, amount, labels, order } = evidence;
  const negatives = countWhere(entries, ({ value }) => value < 0);
  const isUnsigned = !negatives && !pluses;
  const signs = isUnsigned ? 'none' : negatives % entries.length ? 'both' : 'one';
  const marked = labels
    .filter(({ values }) => isUnsigned || values.some(isMark))
    .flatMap((column) => byMarks(column, entries, signs) ?? []);
  const isLettered = isUnsigned && new Set(amount.values.map(lettersAfter)).size > 1;
  const byLetters = isLettered && byMarks(amount, entries, signs, lettersAfter);
  if (byLetters) marked.push(byLetters);
  if (marked.some(({ proven }) => proven)) return marked;
  if (negatives) {
    const doubted = marked.some(({ isOpen }) => isOpen);
    return doubted ? marked : [...marked, bySigns(evidence, hasPlus)];
  }
  // Where nothing has a minus, a plus or "CR" marks money in.
  if (pluses && pluses < entries.length) return [{ rules: [], proven: 'positive' }];
  if (order) {
    const moved = byBalance(evidence, order);
    return [moved, ...marked.map(({ rules }) => ({ rules }))];
  }
  const worded = byWording(entries);
  const isOpen = pluses > 0 || [...marked, worded].some((finding) => finding.isOpen);
  // Words such as "card" on every row must not overrule a column that divides the rows.
  if (marked.some(({ isOpen }) => isOpen)) return [...marked, { rules: worded.rules }];
  return [worded, { rules: [], proven: isOpen ? undefined : 'positive', isOpen }];
}

/** Settles which rows are money out: by marks, the balance, signs and descriptions, or by asking. */
export function settleSpending(evidence: SignEvidence, guesses: Guesses): IsSpending {
  const { entries, amount } = evidence;
  const isPlus = remembering(
    (cell: string) => /[^\d.,]/.test(cell) && splitAmount(cell)?.sign === 1,
  );
  const hasPlus: IsSpending = ({ source }) => isPlus(cellOf(source, amount));
  const isSigned = entries.some(({ value }) => value < 0);
  const pluses = isSigned ? 0 : countWhere(entries, hasPlus);
  const plusIsIncome = pluses > 0 && pluses < entries.length;
  const findings = entries.length ? findingsOn(evidence, hasPlus, pluses) : [];
  const proven = findings.find((finding) => finding.proven)?.proven;

  const rules = [
    ruleOf('negative', { code: 'negativeAmounts' }, ({ value }) => value < 0),
    ruleOf(
      'positive',
      { code: isSigned || proven ? 'positiveAmounts' : 'allRows' },
      (entry) => entry.value > 0 && !(plusIsIncome && hasPlus(entry)),
    ),
    ...findings.flatMap((finding) => finding.rules),
  ];
  const offered = findings.find(({ isOpen }) => isOpen)?.rules.map(({ id }) => id) ?? [];
  const bySign = isSigned || !offered.length ? ['negative', 'positive'] : ['positive'];
  const chosen = guesses.settle(
    'sign',
    { code: 'sign' },
    proven ?? 'negative',
    rules.map(({ id, label }) => [id, label]),
    !proven &&
      entries.length > 0 && {
        text: { code: 'askSign' },
        between: offered.includes('balance') ? offered : [...offered, ...bySign],
        isBeyondBalance: findings.some(({ mayBeCard }) => mayBeCard),
      },
  );
  return (rules.find(({ id }) => id === chosen) as Rule).apply(guesses);
}
