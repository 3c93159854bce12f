/** Corrections to one file's guesses: a setting's id and the chosen option's value. */
export type Choices = Record<string, string>;

export interface Option {
  value: string;
  label: string;
}

/** One guess about a file, with what it could be instead. */
export interface Setting {
  id: string;
  label: string;
  value: string;
  options: Option[];
}

/** Something that the file does not settle. The text names the cause. */
export interface Question {
  setting: string;
  text: string;
  /** A row of the file. Each option's label then ends with how it would read that row. */
  example?: string;
  options: Option[];
}

/** Labels by value, in the order shown. */
export type Options = [value: string | number, label: string][];

/** Why the file leaves a guess open. */
export interface Doubt {
  text: string;
  /** The values that are still possible, where those are not all the options. */
  between?: (string | number)[];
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
    label: string,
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
        const possible = options.filter(
          (option) => doubt.between?.map(String).includes(option.value) ?? true,
        );
        guesses.question ??= { setting: id, text: doubt.text, options: possible };
      }
      return value;
    },
  };
  return guesses;
}
