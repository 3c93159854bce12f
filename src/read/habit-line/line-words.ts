/**
 * How one language says a habit. Each entry is a regular expression that matches whole words, in
 * any case, with or without accents. The keys are the grammar's own terms, which are English.
 */
export interface LineWords {
  /** From one upwards, and then the tens from twenty. */
  numbers: string[];
  tens: string[];
  /** Hundreds and the like. A number that has one is not read, so that none is read by halves. */
  largeNumbers: string;
  ordinals: string[];
  /** Lengths of time, such as `week` and `morning`. */
  units: Record<string, string>;
  /** From Monday. A short form is a day only beside another, or after "every" or "on". */
  days: string[];
  shortDays: string[];
  weekdays: string;
  weekends: string;
  months: string[];
  /** Words that mean the same wherever they stand, such as `weekly`, or `sometimes`, which is asked about. */
  adverbs: Record<string, string>;
  /**
   * Idioms, which are read first. `{count}`, `{unit}` and `{time}` (a unit or a day) stand for any
   * such word, and the key takes them as `$1` and `$2`.
   */
  phrases: Record<string, string>;
  /** Each word for money, with the currencies that it can mean. */
  currencies: Record<string, string>;
  /** Small words, which count only in the right company. */
  small: Record<SmallWord, string>;
  /** What a plural ends in, with its singular. Without any, a noun after a number is counted as it is. */
  plurals: [ending: string, singular: string][];
}

export type SmallWord =
  | 'times'
  | 'per'
  | 'every'
  | 'on'
  | 'in'
  | 'of'
  | 'to'
  | 'and'
  | 'or'
  | 'between'
  | 'except'
  | 'ofTheMonth'
  | 'few'
  | 'almost'
  | 'upTo'
  | 'timeOfDay'
  | 'renews'
  | 'today'
  | 'tomorrow'
  | 'at'
  | 'for'
  | 'buy'
  | 'cents'
  /** Dropped from either end of a name. */
  | 'links'
  /** Kept at the start of a name when a capital follows, as in "Le Monde". */
  | 'articles'
  /** Kept before a place, as in "coffee at Pret". */
  | 'places';
