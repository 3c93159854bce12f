import type { Kind } from './plan';

export type Topic =
  | 'coffee'
  | 'lunch'
  | 'takeaway'
  | 'drinks'
  | 'gym'
  | 'screen'
  | 'music'
  | 'ride'
  | 'smoke'
  | 'snack'
  | 'hair';

/**
 * What names say in one language, all model-labelled and in lower case. A list is parted by commas.
 * A pattern is a regular expression that is tried at the start of each word.
 */
export interface NameWords {
  /** Lists. */
  kinds: Record<Kind, string>;
  /** These decide only when no word above does: "Netflix bill" is no bill. */
  weakKinds: Partial<Record<Kind, string>>;
  /** Where a name has the thing itself: "train coffee", or "café du train". German joins the words. */
  head: 'first' | 'last' | 'joined';
  /** A list of words after which a name only says where or when: "coffee on the train". */
  links: string;
  /** A list of endings by which a plural is found from its singular. */
  plurals: string;
  /** Patterns, for a habit's icon. */
  topics: Record<Topic, string>;
  /** Patterns, for what has a stand-in from home and for what comes from there already. */
  standIns: Record<'breakfast' | 'lunch' | 'coffee' | 'tea' | 'fromHome', string>;
  /** A list of names that say no more than their stand-in does. */
  plainNames: string;
  /** Lists, from the smallest size to the largest. */
  sizes: string[];
  /** A list of sizes that are a way to pay. */
  billingPeriods: string;
  /** Lists of services that are usually paid by the month, and of what may be said beside one. */
  monthlyServices: string;
  tiers: string;
}
