import type { Choices, Option, Question, Setting } from './report';

/** Thrown with a message for the person when a file cannot be read. */
export class Refusal extends Error {}

/** Labels by value, in the order shown. */
export type Options = [value: string | number, label: string][];

export interface Guesses {
  settings: Setting[];
  question: Question | null;
  /**
   * Records a guess and returns it, or the person's correction. A doubt becomes the file's
   * question unless an earlier one stands, since its answer may settle this too.
   */
  settle(
    id: string,
    label: string,
    guess: string | number,
    options: Options,
    doubt?: string | false,
  ): string;
}

export function guessesWith(choices: Choices): Guesses {
  const guesses: Guesses = {
    settings: [],
    question: null,
    settle(id, label, guess, labels, doubt) {
      const options = labels.map(([value, label]): Option => ({ value: `${value}`, label }));
      const chosen = options.find(({ value }) => value === choices[id]);
      const value = chosen?.value ?? `${guess}`;
      if (options.length > 1) guesses.settings.push({ id, label, value, options });
      if (doubt && !chosen) guesses.question ??= { setting: id, text: doubt, options };
      return value;
    },
  };
  return guesses;
}
