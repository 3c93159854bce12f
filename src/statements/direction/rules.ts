import type { Guesses } from '../common/guesses';
import type { Phrase } from '../common/phrase';
import type { Entry } from '../common/reading';
import { shortKey } from '../common/short-key';

export type IsSpending = (entry: Entry) => boolean;

/** One way to tell which rows are money out. Its id is stored as the person's answer. */
export interface Rule {
  id: string;
  label: Phrase;
  /** A rule that was chosen may have questions of its own. */
  apply(guesses: Guesses): IsSpending;
}

/** What one kind of evidence offers. */
export interface Finding {
  rules: Rule[];
  /** The id of the rule that it bears out. */
  proven?: string;
  /** It shows that the rows are of several kinds, but not which are spending. */
  isOpen?: boolean;
}

/** Rows that share a mark or a word whose meaning is not known. */
export interface Kind {
  mark: string;
  has: IsSpending;
}

/** More answers than this cannot be taken in at a glance. */
export const MOST_KINDS = 4;

export const ruleOf = (id: string, label: Phrase, isSpending: IsSpending): Rule => ({
  id,
  label,
  apply: () => isSpending,
});

/** For a file with several kinds of spending and several of money in, which no one answer covers. */
export function oneByOne(id: string, kinds: Kind[], otherwise: IsSpending): Rule {
  const apply = (guesses: Guesses): IsSpending => {
    const answers = kinds.map(({ mark }) =>
      guesses.settle(
        `sign:${shortKey(mark)}`,
        { code: 'rowsSaying', mark },
        'out',
        [
          ['out', { code: 'spending' }],
          ['in', { code: 'notSpending' }],
        ],
        { text: { code: 'askMark', mark } },
      ),
    );
    return (entry) => {
      const answer = answers[kinds.findIndex(({ has }) => has(entry))];
      return answer ? answer === 'out' : otherwise(entry);
    };
  };
  return { id: `${id}-each`, label: { code: 'oneByOne' }, apply };
}
