import { countWhere } from '../common/counting';
import { entryAt } from '../common/reading';
import type { Entry } from '../common/reading';
import { judgeEntries } from '../direction/spending-side';
import type { Side, Verdict } from '../direction/spending-side';
import { nameWords, typeInWords } from '../fields/bank-words';
import { choosePayees } from '../fields/payee';
import { PARTS_PER_UNIT } from './text/figures';
import type { Moves } from './proof/items';
import type { PrintedRow } from './tables/printed';

/** This many rows show who is on each side. */
const SAMPLE = 400;

/** Codes such as "VIS" and "DD" have a column of their own. */
const isName = (text: string): boolean => text.length > 3 && nameWords(text).length > 0;

export function entryOf(
  { line, texts, below, day }: PrintedRow,
  heading: string,
  move: number,
): Entry {
  const worded = texts.filter((text) => /\p{L}/u.test(text));
  const [payee, second] = [...worded.filter((text) => text.length > 3), ...worded].filter(
    (text, at, all) => all.indexOf(text) === at,
  );
  const beside = second && isName(second) ? second : undefined;
  const memo = beside ?? below.find(isName) ?? '';
  // A cheque has only its number, and its heading says what it is.
  const isBare = !payee && !memo;
  const entry = entryAt(
    { line: line.number, cells: [line.text, ...below] },
    {
      day,
      value: move / PARTS_PER_UNIT,
      payee: isBare ? [heading, ...texts].join(' ') : payee,
      memo,
      type: isBare ? typeInWords(heading.replace(/s\b/gi, '')) : null,
    },
  );
  entry.isContinued = !beside && !!memo;
  return entry;
}

export function judgeMoves(moves: Moves): Verdict {
  const entries = [...moves]
    .slice(0, SAMPLE)
    .map(([{ row, table }, move]) => entryOf(row, table.heading, move));
  choosePayees(entries);
  return judgeEntries(entries);
}

/** Whether spending lowers the printed balance or, as on a card, raises it. Undefined if nothing shows. */
export function spendingSide(moves: Moves, isCard: boolean): Side | undefined {
  const sideSaid = (isByHeading: boolean): Side | undefined => {
    const worded = [...moves].filter(([item]) => item.says && item.isByHeading === isByHeading);
    const agreeing = countWhere(worded, ([{ says }, move]) => says * move > 0) / worded.length;
    return agreeing >= 0.9 ? 'negative' : agreeing <= 0.1 ? 'positive' : undefined;
  };
  const byColumns = sideSaid(false);
  if (byColumns) return byColumns;
  const byHeadings = sideSaid(true);
  const headed = new Set(
    [...moves.keys()].flatMap(({ says, table }) => (says ? table.heading : [])),
  );
  if (byHeadings && headed.size > 1) return byHeadings;

  const { side, mayBeCard } = judgeMoves(moves);
  const likely =
    side ?? (isCard ? (mayBeCard ? 'positive' : undefined) : mayBeCard ? undefined : 'negative');
  // One heading may be a line of something else, so it only breaks a tie.
  return likely && byHeadings && likely !== byHeadings ? undefined : (likely ?? byHeadings);
}
