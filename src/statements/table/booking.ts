import { extent, group } from 'd3-array';
import { textOf } from '../common/cell-text';
import { countWhere } from '../common/counting';
import { fold } from '../common/fold';
import type { Guesses, Options } from '../common/guesses';
import type { Phrase } from '../common/phrase';
import { ranked } from '../common/ranking';
import { remembering } from '../common/remembering';
import type { Row } from '../common/transaction';
import { directionInWords } from '../fields/bank-words';
import { directionOfMark, isMark, isNeutralMark } from '../fields/marks';
import { isBookedWord, isDoneWord, isNotBookedWord } from '../fields/status-words';
import { cellOf } from './columns';
import type { Column } from './columns';
import type { Dates } from './date-column';
import { LIMIT_NOTICE, POSTING_NAME, STATUS_NAME, WHOSE_NAME } from './words';

export interface Status {
  /** The file's own word for a row that was not booked, or true for a blank posting date. */
  stateOf(row: Row): string | boolean;
  /** The rule is the person's own, so a balance does not overrule it. */
  isChosen: boolean;
}

interface Rule {
  id: string;
  label: Phrase;
  stateOf: Status['stateOf'];
}

const MOST_STATES = 10;
/** A payment is pending for at most about this many days. */
const PENDING_DAYS = 7;

function knownRule(column: Column): Rule {
  const { index, label, heading, name, values, kind } = column;
  const isDirection = values.some((value) => directionOfMark(value) < 0);
  const byCell = remembering((cell: string): string | boolean => {
    if (kind === 'date' && !cell) return POSTING_NAME.test(name);
    // A column called "Pending" or "Decline reason" marks a row by being filled in.
    if (/^(pending|declin|rever|cancel)/.test(name)) {
      return !/^(no?|false|0|-)?$/i.test(cell) && cell !== heading && heading;
    }
    return (isNotBookedWord(cell) || (isDirection && isNeutralMark(cell))) && cell;
  });
  const isStrange = remembering((cell: string) => !isMark(cell) && !directionInWords(cell));
  const stateOf = (row: Row): string | boolean => {
    const cell = cellOf(row, column);
    return (
      byCell(cell) ||
      (isDirection && isStrange(cell) && LIMIT_NOTICE.test(fold(textOf(row))) && cell)
    );
  };
  return { id: `${index}`, label: { code: 'asColumnSays', column: label }, stateOf };
}

/** Under any heading, a value that only the newest visits to the usual shops have may mean "pending". */
function marksNewestRows([usual = [], newest = []]: Row[][], dates: Dates): boolean {
  const [first = 0, last = 0] = extent(usual, dates.dayOf);
  if (last - first <= PENDING_DAYS || !newest.every((row) => dates.dayOf(row) >= last - 1))
    return false;
  const texts = new Set(usual.slice(0, 200).flatMap(({ cells }) => cells));
  return newest.some(({ cells }) =>
    cells.some((cell) => /\p{L}{4}/u.test(cell) && texts.has(cell)),
  );
}

/** A rule for each value of a status column that is not known to mean booked or not booked. */
function unknownRules(column: Column, rows: Row[], dates: Dates): Rule[] {
  const { index, label, name, cells, filled } = column;
  const isNamed = STATUS_NAME.test(name);
  const isStatus = isNamed || countWhere(cells, isDoneWord) * 2 > filled;
  if (!isStatus && (WHOSE_NAME.test(name) || column.values.length !== 2)) return [];
  const byCell = group(rows, (row) => cellOf(row, column));
  const isDated = (row: Row): boolean => !!dates.dayOf(row);
  const groups = ranked(
    [...byCell].filter(([cell, same]) => cell && same.some(isDated)),
    ([, same]) => same.length,
  );
  const strange = groups.filter(
    ([cell]) => !isBookedWord(cell) && !isNotBookedWord(cell) && !isMark(cell),
  );
  const unmarked = groups.filter(([cell]) => !isNotBookedWord(cell));
  const hasBlanks = !!byCell.get('')?.some(isDated);
  // If every row that may count has one word, that word means booked.
  if (unmarked.length + Number(hasBlanks) < 2) return [];
  const ofRows = groups.map(([, same]) => same);
  if (!isStatus && (strange.length < 2 || !marksNewestRows(ofRows, dates))) return [];

  const folded = remembering(fold);
  const rule = (id: string, label: Phrase, test: (cell: string) => boolean): Rule => ({
    id: `${index}:${id}`,
    label,
    stateOf: (row) => test(cellOf(row, column)) && cellOf(row, column),
  });
  const singles = strange
    .slice(isStatus ? 0 : 1)
    .map(([word]) =>
      rule(
        fold(word),
        { code: 'rowsWith', mark: word.toLowerCase(), column: label },
        (cell) => folded(cell) === folded(word),
      ),
    );
  const [usual = ''] = groups[0] ?? [];
  const others = rule(
    `not ${fold(usual)}`,
    { code: 'rowsWithout', mark: usual.toLowerCase(), column: label },
    (cell) => folded(cell) !== folded(usual) && !isBookedWord(cell),
  );
  return strange.length && unmarked.length > 2 ? [...singles, others] : singles;
}

/** Settles what marks a row as pending, declined or reverted, unless a balance will show that. */
export function settleStatus(
  columns: Column[],
  { rows, dates, hasProof }: { rows: Row[]; dates: Dates; hasProof: boolean },
  guesses: Guesses,
): Status {
  const isLabels = ({ kind, values }: Column): boolean =>
    kind !== 'number' && kind !== 'date' && values.length < MOST_STATES;
  const labels = columns.filter(isLabels);
  // A status is a better reason to give than a missing posting date.
  const known = [...labels, ...columns.filter(({ kind }) => kind === 'date')]
    .map(knownRule)
    .filter(({ stateOf }) => rows.some(stateOf));
  const unknown = labels.flatMap((column) => unknownRules(column, rows, dates));
  const options: Options = [...known, ...unknown].map(({ id, label }) => [id, label]);
  if (known.length > 1) options.push(['any', { code: 'asAnySays' }]);
  const guess = known.length > 1 ? 'any' : (known[0]?.id ?? 'none');
  const chosen = guesses.settle(
    'status',
    { code: 'status' },
    guess,
    [...options, ['none', { code: 'noRows' }]],
    unknown.length > 0 &&
      !hasProof && {
        text: { code: 'askStatus' },
        between: [guess, ...unknown.map(({ id }) => id)],
      },
  );
  const answered = unknown.filter(({ id }) => id === chosen);
  const inUse =
    chosen === 'any' || answered.length
      ? [...known, ...answered]
      : known.filter(({ id }) => id === chosen);
  return {
    stateOf: (row) =>
      inUse.reduce<string | boolean>((state, rule) => state || rule.stateOf(row), false),
    isChosen: chosen !== guess,
  };
}
