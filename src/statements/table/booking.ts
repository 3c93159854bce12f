import { fold } from '../common/fold';
import type { Guesses, Options } from '../common/guesses';
import { ranked } from '../common/ranking';
import { remembering } from '../common/remembering';
import type { Row } from '../common/transaction';
import { cellOf } from './columns';
import type { Column } from './columns';
import { BOOKED, NOT_BOOKED, POSTING_NAME, STATUS_NAME } from './words';

/** The state of a row whose posting date is blank. */
export const NOT_POSTED = 'pending';

export interface Status {
  /** The file's own word for a row that was not booked. */
  stateOf(row: Row): string | false;
  /** The rule is the person's own, so a balance does not overrule it. */
  isChosen: boolean;
}

interface Rule {
  id: string;
  label: string;
  stateOf: Status['stateOf'];
}

function rulesFor(column: Column, rows: Row[]): { known: Rule[]; unknown: Rule[] } {
  const { index, label, name, values, kind } = column;
  const rule = (id: string, text: string, test: (value: string) => string | false): Rule => {
    const stateOf = remembering(test);
    return { id, label: text, stateOf: (row) => stateOf(cellOf(row, column)) };
  };
  const byWord = rule(`${index}`, `As “${label}” says`, (cell) => {
    if (kind === 'date' && !cell) return POSTING_NAME.test(name) && NOT_POSTED;
    // A column called "Pending" or "Decline reason" marks a row by being filled in.
    if (/^(pending|declin|rever|cancel)/.test(name)) {
      return !/^(no?|false|0|-)?$/i.test(cell) && cell !== label && label;
    }
    return NOT_BOOKED.test(fold(cell)) && cell;
  });
  const isFew = values.length < 10 && kind !== 'number';
  // All rows are searched, since few are marked.
  const isKnown = (kind === 'date' || isFew) && rows.some(byWord.stateOf);
  const isStatus = isFew && values.length > 1 && STATUS_NAME.test(name);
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

/** Settles what marks a row as pending, declined or reverted, unless a balance will show that. */
export function settleStatus(
  columns: Column[],
  rows: Row[],
  hasProof: boolean,
  guesses: Guesses,
): Status {
  // A status is a better reason to give than a missing posting date.
  const found = ranked(columns, ({ kind }) => Number(kind !== 'date')).map((column) =>
    rulesFor(column, rows),
  );
  const known = found.flatMap(({ known }) => known);
  const unknown = found.flatMap(({ unknown }) => unknown);
  const rules = [...known, ...unknown];
  const options: Options = rules.map(({ id, label }) => [id, label]);
  if (known.length > 1) options.push(['any', 'As any of these says']);
  const guess = known.length > 1 ? 'any' : (known[0]?.id ?? 'none');
  const chosen = guesses.settle(
    'status',
    'Not booked',
    guess,
    [...options, ['none', 'No rows']],
    unknown.length > 0 &&
      !hasProof && {
        text: 'The status column has words that are not known. Which rows are pending or declined?',
      },
  );
  const inUse = chosen === 'any' ? known : rules.filter(({ id }) => id === chosen);
  return {
    stateOf: (row) =>
      inUse.reduce<string | false>((state, rule) => state || rule.stateOf(row), false),
    isChosen: chosen !== guess,
  };
}
