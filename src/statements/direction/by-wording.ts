import { group, max } from 'd3-array';
import { countWhere, distinct } from '../common/counting';
import { ranked } from '../common/ranking';
import type { Entry } from '../common/reading';
import { remembering } from '../common/remembering';
import { shortKey } from '../common/short-key';
import { directionInWords, nameWords } from '../fields/bank-words';
import { ENDINGS, TOWNS } from '../merchants/words';
import { partiesOf, rowsOf, shareOfRows, sizeOf, usualSize, wordsSay } from './parties';
import type { Party } from './parties';
import { MOST_KINDS, oneByOne, ruleOf } from './rules';
import type { Finding, Kind, Rule } from './rules';

const SAMPLE = 1000;
const UNSPACED = /\p{sc=Han}/u;
const MOST_ASKED = 12;
const ENDS: (0 | -1)[] = [0, -1];

/** The first or last word of a description, and the rest of it. */
type Cut = (payee: string) => [word: string, rest: string];

function cutAt(end: 0 | -1): Cut {
  return remembering((payee: string) => {
    // A card reader's name, as in "SQ *", is no word of the bank's.
    const words: string[] = payee.replace(/^.{1,8}\*/, '').match(/[\p{L}\p{M}]{2,}/gu) ?? [];
    // Chinese and Japanese have no spaces, and such a word is mostly two characters.
    const [only = ''] = words.length === 1 && UNSPACED.test(payee) ? words : [];
    if (only.length > 3) words.splice(0, 1, only.slice(0, end ? -2 : 2), only.slice(end ? -2 : 2));
    const [word = ''] = words.splice(end, 1);
    return [word.toLowerCase(), words.join('').toLowerCase()];
  });
}

/**
 * Looks for words that the bank may have put beside the names to say "purchase" or "refund": one
 * that stands beside most names but not all, or one that is added to a name that also stands alone.
 */
function byAddedWords(entries: Entry[], end: 0 | -1): Rule[] {
  const cut = cutAt(end);
  const groups = ranked(
    [...group(entries, ({ payee }) => cut(payee)[0])],
    ([, rows]) => rows.length,
  );
  const restsOf = (rows: Entry[]): string[] => distinct(rows.map(({ payee }) => cut(payee)[1]));
  const kindOf = (mark: string): Kind => ({ mark, has: ({ payee }) => cut(payee)[0] === mark });
  const isOpen = ([word, rows]: [string, Entry[]]): boolean =>
    nameWords(word).length > 0 &&
    !TOWNS.has(word) &&
    !ENDINGS.has(word) &&
    rows.some(({ payee }) => directionInWords(payee) >= 0);
  const id = (word: string): string => `word${end}:${shortKey(word)}`;

  const whole = new Set(
    entries.map(({ payee }) => (end ? cut(payee).toReversed() : cut(payee)).join('')),
  );
  const added = groups.filter(
    (each) => isOpen(each) && restsOf(each[1]).some((rest) => whole.has(rest)),
  );
  const wrappers = groups.filter(([, rows]) => restsOf(rows).filter(Boolean).length > 1);
  const wrapped = wrappers.flatMap(([, rows]) => restsOf(rows));
  const texts = groups.flatMap(([, rows]) => restsOf(rows));
  // Several names may end in one town or trade, so a last word must also change for one name.
  const changes = restsOf(entries).length < texts.length;
  const isWrapped = wrapped.length * 2 > texts.length && (!end || changes);

  if (isWrapped && groups.length > 1 && groups.some(isOpen)) {
    const kinds = groups.slice(0, MOST_ASKED).map(([word]) => kindOf(word));
    const singles = kinds
      .slice(0, MOST_KINDS - 1)
      .map(({ mark, has }) => ruleOf(id(mark), { code: 'rowsSaying', mark }, has));
    return kinds.length > 2 ? [...singles, oneByOne(`word${end}`, kinds, () => true)] : singles;
  }
  const kinds = added.slice(0, MOST_ASKED).map(([word]) => kindOf(word));
  const singles = kinds
    .slice(0, 2)
    .map(({ mark, has }) =>
      ruleOf(`not-${id(mark)}`, { code: 'allButSaying', mark }, (entry) => !has(entry)),
    );
  return kinds.length > 1 ? [...singles, oneByOne(`word${end}`, kinds, () => true)] : singles;
}

/** Sums far above any at a shop, from a party that is not known to be one, may be pay. */
function largeSums(parties: Party[]): { isLarge(entry: Entry): boolean; areFound: boolean } {
  const usual = usualSize(rowsOf(parties));
  const isPaid = ({ isShop, isRegular, rows }: Party): boolean =>
    isShop ||
    (isRegular && usualSize(rows) < usual * 25) ||
    directionInWords(rows[0]?.payee ?? '') < 0;
  const most = Math.max(3 * (max(rowsOf(parties.filter(isPaid)), sizeOf) ?? 0), 10 * usual);
  const isLarge = (entry: Entry): boolean => sizeOf(entry) > most;
  return { isLarge, areFound: rowsOf(parties.filter(({ says }) => says <= 0)).some(isLarge) };
}

/** What the descriptions say of amounts that have no sign. */
export function byWording(entries: Entry[]): Finding {
  const sample = entries.length > SAMPLE ? entries.slice(0, SAMPLE) : entries;
  const parties = partiesOf(sample);
  const isNoIncome = (entry: Entry): boolean => wordsSay(entry) <= 0;
  const hasIncome = parties.some(({ says }) => says > 0);
  const unexplained = sample.filter(isNoIncome);
  const { isLarge, areFound } = largeSums(parties);
  // The bank's words are at the end of the descriptions that has fewer different ones.
  const ends = ranked(ENDS, (end) => {
    const cut = cutAt(end);
    return -group(unexplained, ({ payee }) => cut(payee)[0]).size;
  });
  const doubts =
    ends.map((end) => byAddedWords(unexplained, end)).find(({ length }) => length) ?? [];
  // Where each kind of row can be asked about, the large sums are one of those kinds.
  if (areFound && doubts.length < MOST_KINDS) {
    const isRest = (entry: Entry): boolean => !isLarge(entry) && isNoIncome(entry);
    doubts.push(ruleOf('not-large', { code: 'allButLarge' }, isRest));
  }
  if (hasIncome) {
    const rules = [ruleOf('words', { code: 'allButIncome' }, isNoIncome), ...doubts];
    // Words settle it only if nearly every row has some, and the others name shops.
    const silent = parties.filter(({ says }) => !says);
    const isProven =
      countWhere(sample, wordsSay) >= sample.length * 0.85 &&
      silent.every(({ isShop, isRegular }) => isShop || isRegular);
    return isProven ? { rules, proven: 'words' } : { rules, isOpen: true };
  }
  const atShops = shareOfRows(
    parties,
    (party) => party.isShop || party.isRegular || party.says < 0,
  );
  return { rules: doubts, isOpen: doubts.length > 0 || atShops < 1 / 3 };
}
