import { group } from 'd3-array';
import { countWhere } from '../common/counting';
import { fold } from '../common/fold';
import { ranked } from '../common/ranking';
import type { Entry } from '../common/reading';
import { remembering } from '../common/remembering';
import { directionInWords } from '../fields/bank-words';
import { directionOfMark } from '../fields/marks';
import { cellOf } from '../table/columns';
import type { Column } from '../table/columns';
import { WHOSE_NAME } from '../table/words';
import { partiesOf, rowsOf, shareOfRows, shopsIn, sizeOf, withoutRefunds } from './parties';
import type { Party } from './parties';
import { MOST_KINDS, oneByOne, ruleOf } from './rules';
import type { Finding, IsSpending, Rule } from './rules';

/** The rows that have one value in a column. */
interface Marked {
  /** Folded. */
  mark: string;
  rows: Entry[];
  /** -1 for money out, 1 for money in, and 0 while that is not known. */
  direction: number;
}

const SAMPLE = 150;
const MOST_MARKS = 20;
/** "D" is a debit beside "C", but a deposit beside "W". */
const LETTER_PAIRS = /^(c,d|d,k|h,s|i,o)(,|$)/;

function groupsOf(entries: Entry[], markOf: (entry: Entry) => string): Marked[] {
  const groups = ranked([...group(entries, markOf)], ([, rows]) => rows.length);
  const letters = groups.flatMap(([mark]) => (/^[a-z]$/.test(mark) ? mark : []));
  const known = letters.filter((letter) => directionOfMark(letter) || /[io]/.test(letter));
  const trustsLetters = letters.length === 1 || LETTER_PAIRS.test(known.sort().join());
  const directionOf = (mark: string): number => {
    if (!letters.includes(mark)) return directionOfMark(mark);
    if (!trustsLetters) return 0;
    return known.join() === 'i,o' ? ({ i: 1, o: -1 }[mark] ?? 0) : directionOfMark(mark);
  };
  return groups
    .slice(0, MOST_MARKS)
    .map(([mark, rows]) => ({ mark, rows, direction: directionOf(mark) }));
}

/** A second card or a way of paying is often used at the others' shops, on rows that cannot all be their refunds. */
function isLikeSecondCard(parties: Party[], others: Party[], isOften: boolean): boolean {
  const twin = (party: Party): Party | undefined => others.find(({ name }) => name === party.name);
  const couldRefund = (row: Entry, purchase: Entry): boolean =>
    purchase.day <= row.day && sizeOf(purchase) >= sizeOf(row);
  const noRefunds = parties.flatMap((party) =>
    party.rows.filter((row) => twin(party)?.rows.every((other) => !couldRefund(row, other))),
  );
  const shared = parties.filter(twin);
  return (
    isOften &&
    shared.length > 1 &&
    noRefunds.length * 5 >= rowsOf(shared).length &&
    shareOfRows(parties, (party) => !!twin(party) || party.isShop || party.isRegular) > 0.6
  );
}

/** What the descriptions of a mark's rows show of its direction. */
function directionByRows({ mark, rows }: Marked, groups: Marked[]): number {
  const inMark = directionInWords(mark);
  if (inMark) return inMark;
  const parties = partiesOf(rows.slice(0, SAMPLE));
  if (parties.every(({ says }) => says > 0)) return 1;
  const rest = groups.flatMap((other) => (other.mark === mark ? [] : other.rows.slice(0, SAMPLE)));
  const others = partiesOf(rest);
  const sampled = Math.min(rows.length, SAMPLE);
  const isMain = rows === groups[0]?.rows;
  const isShared =
    withoutRefunds(parties, others).length < parties.length ||
    parties.some(({ name }) => others.some((other) => other.name === name));
  const isOften = sampled * 2 * groups.length >= sampled + rest.length;
  if (isLikeSecondCard(parties, others, isOften)) return -1;
  // A few rows at shops that also have rows under another mark may be their refunds.
  // Friends who pay their share are regulars too, so of two marks each needs shops by name.
  const atShops = shareOfRows(
    parties,
    ({ isShop, isRegular }) => isShop || (isRegular && groups.length > 2),
  );
  return (isMain || !isShared) && shopsIn(parties) > 0 && atShops > 0.5 ? -1 : 0;
}

function answersFor(
  column: Column,
  groups: Marked[],
  markOf: (entry: Entry) => string,
  markIn: (cell: string) => string,
): Rule[] {
  const id = `${column.index}`;
  const open = groups.filter(({ direction }) => !direction);
  const out = new Set(groups.flatMap(({ mark, direction }) => (direction < 0 ? mark : [])));
  const isOut: IsSpending = (entry) => out.has(markOf(entry));
  const kinds = open.map(({ mark, rows: [first] }) => ({
    id: `${id}:${mark}`,
    mark: markIn(cellOf((first as Entry).source, column)).toLowerCase(),
    has: (entry: Entry) => markOf(entry) === mark,
  }));
  const singles = kinds.slice(0, MOST_KINDS).map(({ id, mark, has }) => {
    const label = out.size
      ? ({ code: 'alsoRowsWith', mark } as const)
      : ({ code: 'rowsWith', mark, column: column.label } as const);
    return ruleOf(id, label, (entry) => isOut(entry) || has(entry));
  });
  return [
    ...(out.size ? [ruleOf(`${id}-out`, { code: 'onlyMarkedOut' }, isOut)] : []),
    ...singles,
    ...(kinds.length > 2 ? [oneByOne(id, kinds, isOut)] : []),
  ];
}

/** Where the amounts have both signs, known marks show which sign is spending. */
function besideSigns(groups: Marked[]): Pick<Finding, 'proven' | 'isOpen'> {
  const signs = groups.flatMap(({ rows, direction }) =>
    direction ? rows.map(({ value }) => Math.sign(value) * direction) : [],
  );
  const agreeing = countWhere(signs, (sign) => sign > 0) / signs.length;
  // A few reversals go against their mark.
  if (agreeing >= 0.8) return { proven: 'negative' };
  return agreeing === 0 ? { proven: 'positive' } : { isOpen: true };
}

/** What a column with few values, such as "Debit" and "Credit", says of the rows' direction. */
export function byMarks(
  column: Column,
  entries: Entry[],
  signs: 'none' | 'one' | 'both',
  markIn = (cell: string): string => cell,
): Finding | undefined {
  const folded = remembering((cell: string) => fold(markIn(cell)));
  const markOf = ({ source }: Entry): string => folded(cellOf(source, column));
  const groups = groupsOf(entries, markOf);
  const known = groups.filter(({ direction }) => direction);
  const id = `${column.index}`;
  const moneyIn = (): Set<string> =>
    new Set(groups.flatMap(({ mark, direction }) => (direction > 0 ? mark : [])));
  const allButIn = (label: Rule['label']): Rule => {
    const marks = moneyIn();
    return ruleOf(id, label, (entry) => !marks.has(markOf(entry)));
  };
  const asItSays = (): Rule => allButIn({ code: 'asColumnSays', column: column.label });

  if (signs === 'both') {
    if (!known.length) return undefined;
    return { rules: [asItSays()], ...(known.length === groups.length && besideSigns(groups)) };
  }
  if (groups.length === 1) {
    // "Credit" on every row may be the kind of card.
    const direction = signs === 'none' ? known[0]?.direction : 0;
    return direction
      ? { rules: [asItSays()], ...(direction < 0 ? { proven: id } : { isOpen: true }) }
      : undefined;
  }
  // Some banks mark only money in.
  if (groups.every(({ mark, direction }) => (mark ? direction > 0 : signs === 'none'))) {
    return { rules: [asItSays()], proven: id };
  }
  if (known.length === groups.length) return { rules: [asItSays()], proven: id };
  const isDirection = known.some(({ direction }) => direction < 0) && moneyIn().size > 0;
  if (signs === 'one' && !isDirection) return undefined;
  const isWhose = WHOSE_NAME.test(column.name) || groups.every(({ mark }) => /\d{4}/.test(mark));
  if (!known.length && (isWhose || groups.every(({ mark }) => WHOSE_NAME.test(mark))))
    return undefined;

  // Beside words for out and in, a third word may mean neither, whatever shop its rows name.
  for (const each of groups) {
    each.direction ||= isDirection ? directionInWords(each.mark) : directionByRows(each, groups);
  }
  if (groups.every(({ direction }) => direction)) {
    return known.length || moneyIn().size ? { rules: [asItSays()], proven: id } : undefined;
  }
  // With a few unknown marks, each is offered by name, since none of them is marked as anything.
  if (!known.length && groups.length <= MOST_KINDS) for (const each of groups) each.direction = 0;
  const allOpen = moneyIn().size ? [allButIn({ code: 'allButMarkedIn' })] : [];
  return { rules: [...answersFor(column, groups, markOf, markIn), ...allOpen], isOpen: true };
}
