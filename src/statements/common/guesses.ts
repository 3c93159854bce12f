import type { IsoDate } from '../../domain/calendar';
import type { Money } from '../../domain/plan/plan';
import type { Coded, Phrase } from './phrase';

/** Corrections to one file's guesses: a setting's id and the chosen option's value. */
export type Choices = Record<string, string>;

export interface Option {
  value: string;
  label: Phrase;
}

/** One guess about a file, with what it could be instead. */
export interface Setting {
  id: string;
  label: Phrase;
  value: string;
  options: Option[];
}

/** A row of the file as one answer would read it. Money out is negative, and zero is not counted. */
export interface RowAsRead {
  line: number;
  text: string;
  date: IsoDate;
  amount: Money;
}

export interface Answer extends Option {
  /** The same row for every answer. */
  sharedRow?: RowAsRead;
  /** The row that best shows what this answer means. */
  ownRow?: RowAsRead;
}

/** Something that the file does not settle. The text names the cause. */
export interface Question extends Omit<Doubt, 'between'> {
  setting: string;
  options: Answer[];
}

/** Labels by value, in the order shown. */
export type Options = [value: string | number, label: Phrase][];

/** Why the file leaves a guess open. */
export interface Doubt {
  text: Coded;
  /** The values that are still possible, where those are not all the options. */
  between?: (string | number)[];
  /** A balance would add up under a wrong answer too, so it may not choose. */
  isBeyondBalance?: boolean;
}

/** The guesses made in one reading of a file. */
export interface Guesses {
  settings: Setting[];
  question: Question | null;
  /**
   * Records a guess and returns it, or the person's correction. A doubt becomes the file's
   * question unless an earlier one stands, since its answer may settle this too.
   */
  settle(
    id: string,
    label: Phrase,
    guess: string | number,
    options: Options,
    doubt?: Doubt | false,
  ): string;
  isChosen(id: string): boolean;
}

export function guessesWith(choices: Choices): Guesses {
  const guesses: Guesses = {
    settings: [],
    question: null,
    isChosen: (id) => id in choices,
    settle(id, label, guess, labels, doubt) {
      const options = labels.map(([value, label]): Option => ({ value: `${value}`, label }));
      const chosen = options.find(({ value }) => value === choices[id]);
      const value = chosen?.value ?? `${guess}`;
      if (options.length > 1) guesses.settings.push({ id, label, value, options });
      if (doubt && !chosen) {
        const { between = options.map(({ value }) => value), ...why } = doubt;
        const possible = between.flatMap((id) => options.filter(({ value }) => value === `${id}`));
        guesses.question ??= { ...why, setting: id, options: possible };
      }
      return value;
    },
  };
  return guesses;
}
