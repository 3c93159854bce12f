const EXPORT_ADVICE = 'Export your transactions from your bank as CSV, OFX or QIF.';
export const SHORTEN_ADVICE = 'Export a shorter period as CSV, OFX or QIF.';

/** Thrown when a file cannot be read. Its message gives the cause and what to do instead. */
export class Refusal extends Error {
  constructor(cause: string, advice = EXPORT_ADVICE) {
    super(`${cause} ${advice}`);
  }
}
