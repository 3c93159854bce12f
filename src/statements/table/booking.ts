import { cellOf } from './columns';
import type { Column } from './columns';
import type { Guesses, Options } from '../guesses';
import { ranked } from '../ranking';
import { remembering } from '../remembering';
import type { Row, Table } from './table';
import { fold } from '../fold';
import { BALANCE_LINE, BOOKED, NOT_BOOKED, POSTING_NAME, TOTAL_LINE } from './words';

const FOOTER_ROWS = 4;
const PENDING = 'pending';

interface Rule {
  id: string;
  label: string;
  /** The file's own word for a row that was not booked. */
  stateOf(row: Row): string | false;
}

function rulesFor(column: Column, rows: Row[]): { known: Rule[]; unknown: Rule[] } {
  const { index, label, name, values, kind } = column;
  const rule = (id: string, text: string, test: (value: string) => string | false): Rule => {
    const stateOf = remembering(test);
    return { id, label: text, stateOf: (row) => stateOf(cellOf(row, column)) };
  };
  const byWord = rule(`${index}`, `As “${label}” says`, (cell) => {
    if (kind === 'date' && !cell) return PENDING;
    // A column called "Pending" or "Decline reason" marks a row by being filled in.
    if (/^(pending|declin|rever|cancel)/.test(name)) {
      return !/^(no?|false|0|-)?$/i.test(cell) && label;
    }
    return NOT_BOOKED.test(fold(cell)) && cell;
  });
  const isFew = values.length < 10 && kind !== 'number';
  // All rows are searched, since few are marked.
  const isKnown = (kind === 'date' ? POSTING_NAME.test(name) : isFew) && rows.some(byWord.stateOf);
  const isStatus = isFew && values.length > 1 && /status|stato$|estado|^etat/.test(name);
  const strange = isStatus && !isKnown ? values.filter((value) => !BOOKED.test(value)) : [];
  return {
    known: isKnown ? [byWord] : [],
    unknown: strange.map((value) =>
      rule(
        `${index}:${value}`,
        `Rows with “${value}” in “${label}”`,
        (cell) => fold(cell) === value && cell,
      ),
    ),
  };
}

/** Settles what marks a row as pending, declined or reverted. */
function settleStatus(columns: Column[], rows: Row[], guesses: Guesses): Rule['stateOf'] {
  const found = columns.map((column) => rulesFor(column, rows));
  const known = found.flatMap(({ known }) => known);
  const unknown = found.flatMap(({ unknown }) => unknown);
  const rules = [...known, ...unknown];
  const options: Options = rules.map(({ id, label }) => [id, label]);
  if (known.length > 1) options.push(['any', 'As any of these says']);
  const chosen = guesses.settle(
    'status',
    'Not booked',
    known.length > 1 ? 'any' : (known[0]?.id ?? 'none'),
    [...options, ['none', 'No rows']],
    unknown.length > 0 &&
      'The status column has words that are not known. Which rows are pending or declined?',
  );
  const inUse = chosen === 'any' ? known : rules.filter(({ id }) => id === chosen);
  return (row) => inUse.map(({ stateOf }) => stateOf(row)).find(Boolean) ?? false;
}

/** Returns a judge of why a row is no booked transaction, to be called on the rows in order. */
export function settleBooking(
  { rows, above }: Table,
  columns: Column[],
  guesses: Guesses,
): (entry: { row: Row; day: number; description: string }) => string | undefined {
  const stateOf = settleStatus(
    // A status is a better reason to give than a missing posting date.
    ranked(columns, ({ kind }) => Number(kind !== 'date')),
    rows,
    guesses,
  );
  const opensPending = (row?: Row): boolean =>
    /^pending( transactions)?:?$/i.test(row?.cells.join('') ?? '');
  const footer = rows.slice(-FOOTER_ROWS);
  let inPending = opensPending(above.at(-1));

  return ({ row, day, description }) => {
    const text = fold(description || (row.cells.find((cell) => /\p{L}{4}/u.test(cell)) ?? ''));
    // "Total" is also a petrol station, so it counts only at the foot of the file.
    if (BALANCE_LINE.test(text) || (TOTAL_LINE.test(text) && footer.includes(row))) {
      return 'Balance or total';
    }
    if (!day) inPending = opensPending(row);
    const isPending = day && (inPending || /^\W*pending *[-:*\])]|[-([] *pending\W*$/.test(text));
    const state = isPending ? PENDING : stateOf(row);
    if (state && (day || state !== PENDING)) return `Not booked: ${state}`;
    return day ? undefined : 'No date that can be read';
  };
}
