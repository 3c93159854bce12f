import { MOST } from '../../domain/plan/limits';
import { decode } from '../../read/decode';

/** This much of a file shows its format. */
export const HEAD_BYTES = 8000;
export const CAMT = /^\s*<[^]*<(\w+:)?BkToCstmr/;
/** With more entries than this, reading takes over half a gigabyte of memory. */
export const MOST_ENTRIES = 250_000;
/** In bytes, with an amount, its direction, a status, a date and a name. */
const SHORTEST_ENTRY = 200;
const PIECE_BYTES = 2 ** 20;

/** CAMT takes ten times the room of a CSV file for the same rows, and is read in pieces. */
export function mostBytes(start: Uint8Array): number {
  return CAMT.test(decode(start.subarray(0, HEAD_BYTES)))
    ? MOST.unpackedBytes
    : MOST.statementBytes;
}

/** Counts a large CAMT file's entries and batches' parts, which is far quicker than reading them. */
export function hasTooManyEntries(bytes: Uint8Array, encoding: string): boolean {
  if (bytes.length <= MOST_ENTRIES * SHORTEST_ENTRY) return false;
  let [entries, parts] = [0, 0];
  for (let at = 0; at < bytes.length; at += PIECE_BYTES) {
    const text = decode(bytes.subarray(at, at + PIECE_BYTES), encoding);
    entries += text.match(/<(\w+:)?Ntry>/g)?.length ?? 0;
    parts += text.match(/<(\w+:)?TxDtls>/g)?.length ?? 0;
    if (Math.max(entries, parts) > MOST_ENTRIES) return true;
  }
  return false;
}
