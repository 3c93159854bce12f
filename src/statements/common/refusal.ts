import type { Coded } from './phrase';

/** Why a file cannot be read, and what to do instead. */
export interface Refused {
  cause: Coded;
  advice:
    | 'exportInstead'
    | 'exportLess'
    | 'askForText'
    | 'downloadAgain'
    | 'typePassword'
    | 'restoreReader';
}

/** Thrown when a file cannot be read. */
export class Refusal extends Error {
  readonly refused: Refused;

  constructor(cause: Coded, advice: Refused['advice'] = 'exportInstead') {
    super(cause.code);
    this.refused = { cause, advice };
  }
}
