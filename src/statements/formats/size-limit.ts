import { MOST } from '../../domain/plan/limits';
import { decode } from '../../read/decode';

/** This much of a file shows its format. */
export const HEAD_BYTES = 8000;
export const CAMT = /^\s*<[^]*<(\w+:)?BkToCstmr/;

/** CAMT takes ten times the room of a CSV file for the same rows, and is read in pieces. */
export function mostBytes(start: Uint8Array): number {
  return CAMT.test(decode(start.subarray(0, HEAD_BYTES)))
    ? MOST.unpackedBytes
    : MOST.statementBytes;
}
