import { MOST } from '../../../domain/plan/limits';
import { decode } from '../../../read/decode';
import type { Refused } from '../../common/refusal';

/** A run of text, in points from the top left of its page. `y` is its baseline. */
export interface Piece {
  text: string;
  x: number;
  y: number;
  width: number;
  size: number;
}

/** The text of each page, or why there is none. */
export type PdfText = { pages: Piece[][] } | { refused: Refused };

export const MOST_PAGES = 500;
/** A PDF may have this many bytes of something else ahead of its signature. */
const SIGNATURE_BYTES = 1024;

export const isPdf = (bytes: Uint8Array): boolean =>
  /^\s*%PDF|%PDF-\d/.test(decode(bytes.subarray(0, SIGNATURE_BYTES), 'windows-1252'));

/** A PDF that is too large is refused without the library. */
export const awaitsText = ({ bytes, pdf }: { bytes: Uint8Array; pdf?: PdfText }): boolean =>
  !pdf && bytes.length <= MOST.statementBytes && isPdf(bytes);
